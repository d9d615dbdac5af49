import type { Option } from "../arguments/option.ts";

/** The options that only the stand-ins for ncurses's commands have. */
export const NCURSES_OPTIONS = {
  "terminfo": { short: "I", help: "write terminfo source" },
  "long-names": { short: "L", help: "write terminfo source with long names" },
  "short-names": { short: "l", help: "write terminfo source with short names" },
  "termcap": { short: "C", help: "write termcap source" },
  "bsd": { short: "K", help: "strict termcap, which -C always writes" },
  "all-codes": { short: "r", help: "with -C, also codes that 4.4BSD lacks" },
  "literal": { short: "N", help: "as -U, and keep obsolete codes" },
  "no-defaults": { short: "U", help: "derive no capability from others" },
  "extended": { short: "x", help: "keep user-defined capabilities" },
  "commented": { short: "a", help: "as -x, and keep commented-out fields" },
  "no-commented": { short: "t", help: "leave commented-out fields out" },
  "system": {
    short: "R",
    value: "SYSTEM",
    help: "keep what SVr1, Ultrix, HP, AIX or BSD has",
  },
  "decimal": { short: "g", help: "write constants as %{65}" },
  "quoted": { short: "G", help: "write constants as %'A'" },
  "break-strings": {
    short: "W",
    help: "break long terminfo strings at the width",
  },
  "summary": {
    short: "s",
    help: "say how many entries were written, and where",
  },
  "trace": {
    short: "v",
    value: "N",
    implied: "1",
    help: "as --verbose; N is ignored",
  },
  "sort": {
    short: "s",
    value: "BY",
    help: "d: stored, i: terminfo, l: long, c: termcap",
  },
  "terminal": {
    short: "T",
    value: "NAME",
    help: "the terminal (default: $TERM)",
  },
  "from-input": {
    short: "S",
    help: "read the names from standard input, by lines",
  },
  "keep-scrollback": { short: "x", help: "with clear, leave the scrollback" },
  "all": { short: "a", help: "list every database, not just the first" },
  "headings": { short: "h", help: "name each database above its terminals" },
  "check": { short: "c", help: "only check; with -C, the lengths too" },
  "split": { short: "f", help: "lay conditions out over several lines" },
  "quiet": { short: "q", help: "leave out comments and headings" },
  "encoded": {
    short: "Q",
    value: "N",
    implied: "1",
    help: "write compiled text: 1 hex, 2 base64, 3 both",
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
  "neither": { short: "n", help: "list the capabilities that none has" },
  "relative": { short: "u", help: "write the first in terms of the others" },
} as const satisfies Record<string, Option>;
