import { NCURSES_OPTIONS } from "../ncurses/option_table.ts";

export interface Option {
  readonly short?: string;
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** All that its value may be. The help lists them in place of `{}`. */
  readonly choices?: readonly string[];
  readonly ignoresCase?: boolean;
  /** The value to assume where no number follows, as ncurses allows. */
  readonly implied?: string;
  readonly help: string;
}

const SYSTEMS = [
  "svr1",
  "svr4",
  "ultrix",
  "hp",
  "hp11",
  "aix",
  "aix4",
  "osf",
  "bsd",
] as const;

/** Every option of every command, by its long name. */
export const OPTIONS = {
  "to": { value: "FORMAT", help: "the format to write" },
  "from": {
    value: "FORMAT",
    choices: ["termcap", "terminfo", "compiled"],
    help: "{} (default: detected)",
  },
  "output": { short: "o", value: "PATH", help: "where to write" },
  "entries": {
    short: "e",
    value: "NAMES",
    help: "only these entries, separated by commas",
  },
  "resolve": { short: "r", help: "expand tc= and use=" },
  "no-limit": { short: "T", help: "let termcap entries have any length" },
  "limit": { value: "N", help: "the bytes a termcap entry may have (1023)" },
  "lengths": {
    help: "only measure: list every long entry, and look for no mistakes",
  },
  "baseline": {
    value: "OLD",
    help: "report only what this earlier version lacks",
  },
  "diff": { help: "print the repairs as a diff; exit 1 if any" },
  "keep": {
    value: "CAPS",
    help: "never drop these to fit, separated by commas",
  },
  "keep-layout": {
    help: "keep the text as it is; change only what is too long",
  },
  "onto": {
    value: "FILE",
    help: "write for adding to FILE, with its entries as bases",
  },
  "base": {
    value: "NAME",
    help: "write each entry as its difference from NAME",
  },
  "missing-base": {
    value: "HOW",
    choices: ["keep", "omit"],
    help: "keep (default) or omit entries that lack a base",
  },
  "subset": { value: "SYSTEM", choices: SYSTEMS, help: "{}" },
  "system": {
    short: "R",
    value: "SYSTEM",
    choices: SYSTEMS,
    ignoresCase: true,
    help: "keep what SVr1, Ultrix, HP, AIX or BSD has",
  },
  "layout": {
    value: "ORDER",
    choices: ["ncurses", "hp", "aix", "osf"],
    help: "of compiled input: {}",
  },
  "search-order": {
    value: "ORDER",
    choices: ["ncurses", "netbsd"],
    help: "find terminals as {} does",
  },
  "colors": {
    value: "N",
    help: "how many colours a colour string serves (256)",
  },
  "legacy": { help: "write for ncurses 5: 16-bit numbers, 4096 bytes" },
  "folders": {
    value: "STYLE",
    choices: ["letters", "hex"],
    help: "letters, or hex as on macOS (default: this system's)",
  },
  "dry-run": { help: "give the account, and write nothing" },
  "only-new": { help: "skip the names that are installed already" },
  "width": { short: "w", value: "N", implied: "60", help: "fill N columns" },
  "one-line": { short: "0", help: "write each entry on one line" },
  "one-column": { short: "1", help: "write each field on its own line" },
  "ignore": {
    value: "CODES",
    help: "leave out these kinds of warning, separated by commas",
  },
  "strict": { help: "exit 1 on warnings too" },
  "json": { help: "write the result and all diagnostics as JSON" },
  "verbose": { help: "list every item, not a summary" },
  "help": { short: "h", help: "show this help" },
  "version": { short: "V", help: "show the version" },
  ...NCURSES_OPTIONS,
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export function optionNamed(name: OptionName): Option {
  return OPTIONS[name];
}
