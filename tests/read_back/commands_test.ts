import { assert, assertEquals } from "@std/assert";
import { COMMANDS } from "../../lib/cli/arguments/command_table.ts";
import { main } from "../../lib/cli/main.ts";
import { install, readFolder } from "../../lib/database/mod.ts";
import { host } from "../../lib/host/current.ts";
import { compile, parse } from "../../mod.ts";
import { exists, inTempFolder } from "../helpers.ts";
import { ontoFor, seeded, SEEDS } from "./jobs.ts";
import { FLAG_VALUES, FORMATS, pairsOf } from "./options.ts";
import { findThere } from "./seeds.ts";
import { original, unreported } from "./unreported.ts";

/** Runs the command in this process, since thousands of new ones would take minutes. */
async function command(args, env) {
  const usual = { ...host };
  const chunks = [];
  const stream = (keep) => ({
    write: (bytes) => (keep(bytes.slice()), bytes.length),
    isTerminal: () => false,
  });
  Object.assign(host, {
    stdout: stream((bytes) => chunks.push(bytes)),
    stderr: stream(() => {}),
    variable: (name) => env[name],
    // This machine's terminals stay out of it.
    stat: (path) => usual.stat(path.startsWith(env.HOME) ? path : ""),
  });
  try {
    return {
      status: await main(args),
      out: Uint8Array.from(chunks.flatMap((chunk) => [...chunk])),
    };
  } finally {
    Object.assign(host, usual);
  }
}

/** One run, or undefined if the flags cannot go together or ask for no output. */
async function resultOf(start, chosen, language, HOME) {
  const place = `${HOME}/result`;
  const flags = chosen.flatMap(([name, [value]]) =>
    [
      `--${name}`,
      { from: language, output: place, onto: `${HOME}/onto` }[name] ?? value,
    ].filter(
      Boolean,
    )
  );
  const env = {
    HOME,
    TERMINFO: start[0] === "compile" ? place : undefined,
    TERMINFO_DIRS: `${HOME}/db`,
  };
  if (flags.includes("netbsd") && start[0] === "compile") {
    [env.TERMINFO, start] = [undefined, [...start, "-o", place]];
  }
  const plain = await command([...start, ...flags], env);
  if (plain.status === 2) return undefined;
  const { out } = await command([...start, ...flags, "--json"], env);
  const { text, diagnostics } = JSON.parse(new TextDecoder().decode(out));
  if (flags.includes("--dry-run")) return void assert(!exists(place));
  let output = flags.includes("--json") ? text : plain.out;
  if (exists(place)) {
    output = start[0] === "compile"
      ? readFolder(place)
      : Deno.readFileSync(place);
    Deno.removeSync(place, { recursive: true });
  } else if (start[0] === "compile") output = [];
  return { output, diagnostics, flags };
}

for (const name of ["convert", "compile", "show"]) {
  Deno.test(`under every pair of its flags, ${name} tells of each difference`, () =>
    inTempFolder(async (at) => {
      const { options: flags } = COMMANDS.get(name);
      assertEquals(flags.filter((flag) => !FLAG_VALUES[flag]?.length), []);
      const directory = `${at}/db`;
      install(compile(findThere("outer")).entries, { directory });
      const faults = [];
      let [turn, runs] = [0, 0];
      for (const to of name === "compile" ? ["compile"] : FORMATS) {
        for (const chosen of pairsOf(FLAG_VALUES, flags)) {
          const options = Object.assign(
            { to },
            ...chosen.map(([, [, options]]) => options),
          );
          if (chosen.some(([flag]) => flag === "one-line")) {
            options.width = Infinity;
          }
          const language = options.keepLayout && to !== "hex"
            ? to
            : turn % 2
            ? "termcap"
            : "terminfo";
          const label = `${language} ${SEEDS[turn++ % SEEDS.length]}`;
          let source = seeded(label);
          if (chosen.some(([flag]) => flag === "onto")) {
            options.onto = ontoFor(source, to);
            Deno.writeTextFileSync(`${at}/onto`, options.onto);
          }
          if (name === "show") {
            const { entries } = compile(source.input, {
              findBase: findThere,
              entries: ["heir"],
            });
            install(entries, { directory });
            source = original(parse(entries[0].bytes).terminals, findThere);
          } else Deno.writeTextFileSync(`${at}/input`, source.input);
          const start = [
            name,
            name === "show" ? "heir" : `${at}/input`,
            ...to === name ? [] : ["--to", to],
          ];
          const result = await resultOf(start, chosen, language, at);
          if (!result) continue;
          runs++;
          for (
            const fault of unreported(
              source,
              { ...result, to: options.to },
              options,
            )
          ) {
            faults.push(
              `${label} to ${to} ${result.flags.join(" ")}: ${fault}`,
            );
          }
        }
      }
      assert(runs > 50, `${runs}`);
      assertEquals(faults, []);
    }));
}
