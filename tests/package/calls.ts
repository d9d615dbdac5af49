import * as database from "../../lib/database/mod.ts";
import * as library from "../../mod.ts";
import { raw, terminal } from "../helpers.ts";

export const FUNCTIONS = { ...library, ...database };
export const t = terminal(
  raw`t|Télétel, cols#80, cup=\E[%i%p1%d;%p2%dH, Cs=%p1%s,`,
);
export const [entry] = library.parseEntries("t:am:").entries;
export const result = library.convert("t:co#x:");
export const [diagnostic] = result.diagnostics;

const READ = {
  from: "termcap",
  entries: ["t"],
  findBase() {},
  derive: true,
  extensions: true,
  subset: "bsd",
};
const SEND = {
  language: "terminfo",
  baudRate: 1,
  lines: 1,
  onPause() {},
  variables: {},
};
const SEARCH = {
  env: {},
  systemFolders: [],
  systemTermcaps: [],
  builtIn: true,
  order: "ncurses",
};
const CHANGES = {
  set: {},
  remove: ["am"],
  cancel: ["am"],
  names: ["t"],
  description: "a",
  language: "termcap",
};

/** One right call of each function, with a value for its options. */
export const callsIn = (directory) => ({
  convert: ["t:am:", {
    ...READ,
    to: "termcap",
    resolve: true,
    limit: 99,
    keep: ["am"],
    width: 9,
    keepLayout: false,
    comments: true,
    longNames: true,
  }],
  check: ["t:am:", { ...READ, limit: 99, ignore: ["wrong-type"] }],
  compile: ["t:am:", { ...READ, legacy: true, commentedOut: true }],
  parse: ["t:am:", READ],
  fix: ["t:co=80:", { from: "termcap", findBase() {}, ignore: ["wrong-type"] }],
  parseEntries: ["t:am:", { from: "termcap" }],
  diff: ["t:am:", "t:am:", { findBase() {}, subset: "bsd" }],
  translate: ["a", { capability: "cl", to: "terminfo", colors: 8 }],
  editEntry: [entry, CHANGES],
  editTerminal: [t, CHANGES, { language: "termcap" }],
  relativeEntry: [t, [t]],
  descriptionOf: [t],
  formatTerminal: [t, { width: 9 }],
  formatDiagnostic: [diagnostic, { input: "t:co#x:" }],
  formatDiagnostics: [[diagnostic], { input: "t:co#x:", all: true }],
  formatAccount: [result, {
    all: true,
    only: "summary",
    output: "f",
    strict: true,
  }],
  findCapabilities: [{
    terminfo: "cup",
    termcap: "cm",
    longName: "a",
    type: "string",
  }],
  decode: [library.encode(t), { layout: "ncurses" }],
  encode: [t],
  encodeText: [t, { to: "hex" }],
  escapeString: ["a", { language: "termcap" }],
  unescapeString: ["a", { language: "termcap" }],
  evaluate: ["a", [1], { language: "termcap", variables: {} }],
  expand: [t, "cup", [1, 2], SEND],
  prepare: [t, "cup", SEND],
  flagOf: [t, "am", { language: "termcap" }],
  numberOf: [t, "co", { language: "termcap" }],
  stringOf: [t, "cm", { language: "termcap" }],
  colorSequence: [t, 1, { background: true, nearest: true, baudRate: 1 }],
  matchKey: [t, new Uint8Array(1)],
  lineDrawing: [t, { utf8: true }],
  initSequence: [t, { columns: 9, baudRate: 1 }],
  resetSequence: [t, { columns: 9, onPause() {} }],
  withCommandCharacter: [t, "a"],
  install: [library.compile("t:am:").entries, {
    directory,
    folders: "letters",
    env: { HOME: directory },
  }],
  readFolder: [directory],
  loadTerminal: ["dumb", SEARCH],
  loadCompiled: ["dumb", SEARCH],
  listTerminals: [SEARCH],
  listTerminalNames: [SEARCH],
  searchPath: [SEARCH],
  baseFinder: [SEARCH],
});
