import { NCURSES_OPTIONS } from "../ncurses/option_table.ts";
import type { Option } from "./option.ts";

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
    help: "keep (default) or omit entries that lack a base",
  },
  "subset": {
    value: "SYSTEM",
    help: "svr1, svr4, ultrix, hp, hp11, aix, aix4, osf or bsd",
  },
  "layout": {
    value: "ORDER",
    help: "of compiled input: ncurses, hp, aix or osf",
  },
  "search-order": {
    value: "ORDER",
    help: "find terminals as ncurses or netbsd does",
  },
  "colors": {
    value: "N",
    help: "how many colours a colour string serves (256)",
  },
  "legacy": { help: "write for ncurses 5: 16-bit numbers, 4096 bytes" },
  "folders": {
    value: "STYLE",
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
