export interface Option {
  readonly short?: string;
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** The value to assume where no number follows, as ncurses allows. */
  readonly implied?: string;
  readonly help: string;
}

/** Every option of every command, by its long name. */
export const OPTIONS = {
  "to": { value: "FORMAT", help: "the format to write" },
  "from": {
    value: "FORMAT",
    help: "termcap, terminfo or compiled (default: detected)",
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
  "keep": {
    value: "CAPS",
    help: "never drop these to fit, separated by commas",
  },
  "missing-base": {
    value: "HOW",
    help: "keep (default) or omit entries that lack a base",
  },
  "legacy": { help: "write for ncurses 5: 16-bit numbers, 4096 bytes" },
  "width": { short: "w", value: "N", implied: "60", help: "fill N columns" },
  "one-line": { short: "0", help: "write each entry on one line" },
  "one-column": { short: "1", help: "write each field on its own line" },
  "strict": { help: "exit 1 on warnings too" },
  "json": { help: "write the result and all diagnostics as JSON" },
  "verbose": { help: "list every item, not a summary" },
  "help": { short: "h", help: "show this help" },
  "version": { short: "V", help: "show the version" },

  // These belong to the stand-ins for ncurses's commands.
  "terminfo": { short: "I", help: "write terminfo source" },
  "long-names": { short: "L", help: "write terminfo source with long names" },
  "termcap": { short: "C", help: "write termcap source" },
  "bsd": { short: "K", help: "strict termcap, which -C always writes" },
  "all-codes": { short: "r", help: "with -C, also codes that 4.4BSD lacks" },
  "literal": { short: "N", help: "as -U, and keep obsolete codes" },
  "no-defaults": { short: "U", help: "derive no capability from others" },
  "extended": { short: "x", help: "keep user-defined capabilities" },
  "commented": { short: "a", help: "as -x, and keep commented-out fields" },
  "check": { short: "c", help: "only check; with -C, the lengths too" },
  "split": { short: "f", help: "lay conditions out over several lines" },
  "quiet": { short: "q", help: "leave out comments and headings" },
  "encoded": {
    short: "Q",
    value: "N",
    implied: "1",
    help: "write compiled entries: 1 as hex, 2 as base64, 3 as both",
  },
  "locations": { short: "D", help: "list the database folders" },
  "first-folder": {
    short: "A",
    value: "DIR",
    help: "where the first terminal is",
  },
  "other-folder": { short: "B", value: "DIR", help: "where the others are" },
  "differences": { short: "d", help: "list the capabilities that differ" },
  "common": { short: "c", help: "list the capabilities that are the same" },
  "relative": { short: "u", help: "write the first in terms of the others" },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;
