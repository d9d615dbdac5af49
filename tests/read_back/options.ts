// The values that each option is tried with. A test fails if an option has no row.
import { SYSTEMS } from "../../lib/model/capabilities/systems.ts";

export const FORMATS = ["termcap", "terminfo", "hex"];

/** For `convert` and `compile`. `from` gets the input's language, `to` each of FORMATS, and `onto` a file in that. */
export const LIBRARY_VALUES = {
  to: ["b64"],
  from: ["(its own)"],
  layout: ["ncurses"],
  entries: [["heir", "last", "vt100", "vt220", "xterm"]],
  findBase: [undefined],
  // Any other code would hide what it accounts for, as the user asked.
  ignore: [["base-inlined"]],
  derive: [false],
  extensions: [false],
  subset: Object.keys(SYSTEMS),
  resolve: [true],
  limit: [300, Infinity],
  keep: [["kf13", "Ss"]],
  width: [1, 40, Infinity],
  preferredWidth: [60],
  missingBase: ["omit"],
  keepBases: [true],
  comments: [false],
  commentedOut: [true, false],
  sortBy: ["terminfo", "termcap", "longName", "compiled"],
  keepLayout: [true],
  onto: ["(a seeded file)"],
  base: ["outer"],
  legacy: [true],
  longNames: [true],
  hexNumbers: [true],
  splitConditions: [true],
  breakStrings: [true],
  constants: ["quoted", "decimal"],
  obsolete: [false],
};

/** For the commands: each flag's uses, with the library options that they stand for. */
export const FLAG_VALUES = {
  "to": [["b64", { to: "b64" }]],
  "from": [["(its own)"]],
  "output": [["result"]],
  "entries": [["heir,last", { entries: ["heir", "last"] }]],
  "resolve": [[]],
  "missing-base": [["omit"]],
  "keep-layout": [[undefined, { keepLayout: true }]],
  "onto": [["(a seeded file)"]],
  "base": [["outer", { base: "outer" }]],
  "legacy": [[]],
  "dry-run": [[]],
  "only-new": [[]],
  "folders": [["hex"]],
  "subset": ["hp", "svr4", "bsd"].map((subset) => [subset, { subset }]),
  "layout": [["ncurses"]],
  "search-order": [["netbsd"]],
  "no-limit": [[undefined, { limit: Infinity }]],
  "limit": [["300", { limit: 300 }]],
  "keep": [["kf13,Ss"]],
  "width": [["40", { width: 40 }]],
  "one-line": [[undefined, { width: Infinity }]],
  "one-column": [[undefined, { width: 1 }]],
  "strict": [[]],
  // Any other code would hide what it accounts for, as the user asked.
  "ignore": [["base-inlined"]],
  "json": [[]],
  "verbose": [[]],
};

/** Each value alone, as a list of one [name, value]. */
export function singlesOf(table, names) {
  return names.flatMap((name) => table[name].map((value) => [[name, value]]));
}

/** No option, each alone, and each two values of different options. */
export function pairsOf(table, names) {
  const singles = singlesOf(table, names);
  const pairs = singles.flatMap(([one], at) =>
    singles.slice(at).filter(([other]) => other[0] !== one[0]).map((
      [other],
    ) => [one, other])
  );
  return [[], ...singles, ...pairs];
}
