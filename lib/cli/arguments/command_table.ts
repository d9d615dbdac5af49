import { NCURSES_COMMANDS } from "../ncurses/command_table.ts";
import type { Command } from "./arguments.ts";

const LAYOUT = ["width", "one-line", "one-column"] as const;
const FITTING = ["no-limit", "limit", "keep"] as const;
const SYSTEM = ["subset", "layout", "search-order"] as const;
const REPORTING = ["strict", "ignore", "json", "verbose"] as const;
const FILES = "A FILE may be a terminfo folder or a .db or .cdb database. " +
  "With - or no FILE it reads standard input; with no FILE at a " +
  "terminal, /etc/termcap.";

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ["convert", {
    summary: "translate between termcap and terminfo",
    operands: "[FILE...]",
    details: `${FILES} --to is terminfo, termcap, hex or b64; by default ` +
      "termcap for terminfo source, and terminfo for the rest.",
    options: [
      "to",
      "from",
      "output",
      "entries",
      "resolve",
      "onto",
      "base",
      "missing-base",
      "keep-layout",
      "legacy",
      ...SYSTEM,
      ...FITTING,
      ...LAYOUT,
      ...REPORTING,
    ],
    examples: [
      "convert /etc/termcap -o terminfo.src",
      "convert kitty.terminfo --to termcap --resolve --keep Ss,Se",
      "convert --keep-layout /etc/termcap -o termcap.new",
    ],
    load: () => import("../commands/convert.ts"),
  }],
  ["check", {
    summary: "measure entries against termcap's limit, and find mistakes",
    operands: "[FILE...]",
    details: `${FILES} Exits 1 if an entry is too long or has an error.`,
    options: [
      "from",
      "entries",
      "limit",
      "no-limit",
      "lengths",
      "baseline",
      "layout",
      "search-order",
      ...REPORTING,
    ],
    examples: [
      "check /etc/termcap",
      "check -T --strict my.terminfo",
      "check --strict termcap --baseline termcap.orig",
    ],
    load: () => import("../commands/check.ts"),
  }],
  ["fix", {
    summary: "repair the mistakes that have only one reading",
    operands: "[FILE]",
    details:
      "Every other byte stays as it is. With - or no FILE it reads standard " +
      "input; with no FILE at a terminal, /etc/termcap. --strict exits 1 if a mistake is left.",
    options: [
      "from",
      "output",
      "entries",
      "diff",
      "search-order",
      ...REPORTING,
    ],
    examples: [
      "fix --diff /etc/termcap",
      "fix my.terminfo -o my.terminfo",
    ],
    load: () => import("../commands/fix.ts"),
  }],
  ["compile", {
    summary: "install entries as compiled terminfo",
    operands: "[FILE...]",
    details:
      `${FILES} Installs into -o, or else $TERMINFO, or else ~/.terminfo. ` +
      "With --subset, subfolders are letters by default.",
    options: [
      "from",
      "output",
      "entries",
      "legacy",
      "folders",
      "dry-run",
      "only-new",
      ...SYSTEM,
      ...REPORTING,
    ],
    examples: [
      "compile --only-new /etc/termcap",
      "compile --legacy -e tmux -o out terminfo.src",
    ],
    load: () => import("../commands/compile.ts"),
  }],
  ["show", {
    summary: "print an installed terminal",
    operands: "[NAME]",
    details: "NAME is $TERM by default. --to is terminfo (the default), " +
      "termcap, json, hex or b64.",
    options: [
      "to",
      "onto",
      "base",
      "legacy",
      ...SYSTEM,
      ...FITTING,
      ...LAYOUT,
      ...REPORTING,
    ],
    examples: [
      "show",
      "show xterm-256color --to termcap",
      "show foot --onto termcap --base xterm-256color",
    ],
    load: () => import("../commands/show.ts"),
  }],
  ["diff", {
    summary: "compare two terminals or files by behaviour",
    operands: "A B",
    details:
      "Each is a file or folder in any format, - for standard input, or else the " +
      "name of an installed terminal. Against one terminal, a file gives only its entry of that name. Exits 1 if they differ.",
    options: ["entries", ...SYSTEM, "json", "verbose"],
    examples: ["diff vt100 vt220", "diff /etc/termcap terminfo.src"],
    load: () => import("../commands/diff.ts"),
  }],
  ["list", {
    summary: "list the installed terminals",
    operands: "",
    details: "Each line has a name, a description and any other names.",
    options: ["search-order", "json"],
    examples: ["list | grep 256"],
    load: () => import("../commands/list.ts"),
  }],
  ["translate", {
    summary: "translate one string",
    operands: "NAME=STRING",
    details:
      "STRING is spelled as in source. --to is terminfo or termcap; by " +
      "default the language that lacks NAME. Exits 1 if it has no form there.",
    options: ["to", "colors", ...REPORTING],
    examples: [
      String.raw`translate 'cm=5\E[%i%d;%dH'`,
      String.raw`translate --to termcap Ss '\E[%p1%d q'`,
    ],
    load: () => import("../commands/translate.ts"),
  }],
  ...NCURSES_COMMANDS,
]);
