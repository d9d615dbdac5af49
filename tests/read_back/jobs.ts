// Runs the library's jobs with chosen options, and reads their results back.
import { COMPILE_OPTIONS } from "../../lib/jobs/compile.ts";
import { CONVERT_OPTIONS } from "../../lib/jobs/convert.ts";
import { memoize } from "../../lib/support/memoize.ts";
import { compile, convert } from "../../mod.ts";
import { FORMATS, LIBRARY_VALUES, pairsOf } from "./options.ts";
import { findHere, findThere, joinedFile, seededFile } from "./seeds.ts";
import { original, unreported } from "./unreported.ts";

export const OPTION_NAMES = {
  convert: Object.keys(CONVERT_OPTIONS),
  compile: Object.keys(COMPILE_OPTIONS),
};

export const seeded = memoize((id) => {
  const [language, seed] = id.split(" ");
  const input = seededFile(Number(seed), language);
  return { ...original(input, findThere), seed: Number(seed) };
});

export function ontoFor({ seed = 0 }, to) {
  return joinedFile(seed, to === "termcap" ? to : "terminfo");
}

/** Undefined where the options cannot go together. `to` is "compile" for that job. */
export function resultOf(source, to, chosen) {
  const options = { findBase: findHere, to, ...Object.fromEntries(chosen) };
  if (options.from) options.from = source.from;
  if (options.onto) options.onto = ontoFor(source, to);
  if (to === "compile") {
    const { entries, diagnostics } = compile(source.input, options);
    return {
      options,
      to,
      output: entries.map(({ bytes }) => bytes),
      diagnostics,
    };
  }
  try {
    const { bytes, to, diagnostics } = convert(source.input, options);
    return { options, to, output: bytes, diagnostics };
  } catch (cause) {
    const mayClash = options.keepLayout || options.onto || options.base;
    const isRefusal = ["invalid-argument", "not-found"].includes(cause.code);
    if (!isRefusal || !mayClash) throw cause;
  }
}

export function faultsIn(source, result, label) {
  const { findBase: _, ...options } = result.options;
  const shown = { ...options, ...options.onto && { onto: true } };
  return unreported(source, result, options).map((fault) =>
    `${label} ${Deno.inspect(shown, { breakLength: Infinity })}: ${fault}`
  );
}

/** Every pair of options, to every format. The cases take the seeds in turn. */
export function* seededResults(seeds, formats = [...FORMATS, "compile"]) {
  let turn = 0;
  for (const to of formats) {
    for (
      const chosen of pairsOf(
        LIBRARY_VALUES,
        OPTION_NAMES[to] ?? OPTION_NAMES.convert,
      )
    ) {
      const seed = seeds[turn++ % seeds.length];
      for (const label of [`termcap ${seed}`, `terminfo ${seed}`]) {
        const result = resultOf(seeded(label), to, chosen);
        if (result) yield [seeded(label), result, label];
      }
    }
  }
}

/** A prime number of them, so that no option meets the same few. */
export const SEEDS = Array.from({ length: 41 }, (_, at) => at + 1);
