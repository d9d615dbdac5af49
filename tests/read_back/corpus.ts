// Converts the whole corpus under every option, and reads it back: deno task read-back
import { memoize } from "../../lib/support/memoize.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS } from "../oracle/needs.ts";
import { faultsIn, OPTION_NAMES, resultOf } from "./jobs.ts";
import { FORMATS, LIBRARY_VALUES, singlesOf } from "./options.ts";
import { findHere as findBase } from "./seeds.ts";
import { original } from "./unreported.ts";

const read = memoize((path) => original(Deno.readFileSync(path), findBase));

/** Undefined where the options do not suit the file. */
export function faultsInCorpus(path, to, chosen) {
  const result = resultOf(read(path), to, [["findBase", findBase], ...chosen]);
  return result && faultsIn(read(path), result, path.split("/").at(-1));
}

if (import.meta.main) {
  let [runs, count] = [0, 0];
  for (
    const path of Deno.args.length > 0
      ? Deno.args
      : [...TERMCAP_CORPUS, TERMINFO_CORPUS]
  ) {
    for (const to of [...FORMATS, "compile"]) {
      for (
        const chosen of [
          [],
          ...singlesOf(
            LIBRARY_VALUES,
            OPTION_NAMES[to] ?? OPTION_NAMES.convert,
          ),
        ]
      ) {
        const faults = faultsInCorpus(path, to, chosen);
        if (!faults) continue;
        runs++;
        count += faults.length;
        for (const fault of faults) console.log(fault);
      }
    }
  }
  console.log(`${runs} conversions: ${count} unreported differences`);
  Deno.exit(count > 0 ? 1 : 0);
}
