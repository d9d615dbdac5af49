import type { Command } from "../arguments/arguments.ts";

const SHARED = [
  "width",
  "one-line",
  "one-column",
  "terminfo",
  "long-names",
  "termcap",
  "bsd",
  "no-limit",
  "no-defaults",
  "extended",
  "commented",
  "no-commented",
  "system",
  "decimal",
  "quoted",
  "break-strings",
  "trace",
  "split",
  "quiet",
  "encoded",
  "locations",
  "verbose",
  "version",
] as const;

function ticLike(name: string, ...examples: string[]): [string, Command] {
  return [name, {
    summary: `stand in for ncurses's ${name}`,
    operands: "FILE...",
    details: "The flags and defaults are those of ncurses.",
    options: [
      ...SHARED,
      "resolve",
      "literal",
      "entries",
      "output",
      "check",
      "summary",
    ],
    examples,
    load: () => import("./tic.ts"),
  }];
}

/** The stand-ins for ncurses's commands. */
export const NCURSES_COMMANDS: readonly [string, Command][] = [
  ticLike("captoinfo", "captoinfo -1 /etc/termcap"),
  ticLike("infotocap", "infotocap -r -T terminfo.src"),
  ticLike("tic", "tic -x -o out terminfo.src", "tic -Cr -w72 terminfo.src"),
  ["tput", {
    summary: "stand in for ncurses's tput",
    operands: "NAME [ARGUMENT...]",
    details:
      "NAME is a terminfo name or termcap code, longname, clear, init or reset. Exits 1 for " +
      "what is absent, 2 for wrong usage, 3 for an unknown terminal and 4 for an " +
      "unknown name. init and reset leave the tty's modes alone.",
    options: [
      "terminal",
      "from-input",
      "keep-scrollback",
      "search-order",
      "version",
    ],
    examples: ["tput setaf 1", "tput -T vt100 cup 5 10"],
    load: () => import("./tput.ts"),
  }],
  ["toe", {
    summary: "stand in for ncurses's toe",
    operands: "[FOLDER...]",
    details: "Lists each terminal's first name and description.",
    options: ["all", "headings", "version"],
    examples: ["toe -a"],
    load: () => import("./toe.ts"),
  }],
  ["infocmp", {
    summary: "stand in for ncurses's infocmp",
    operands: "[NAME...]",
    details: "The flags and defaults are those of ncurses.",
    options: [
      ...SHARED,
      "all-codes",
      "first-folder",
      "other-folder",
      "differences",
      "common",
      "neither",
      "short-names",
      "sort",
      "relative",
    ],
    examples: ["infocmp -1x xterm", "infocmp -u vt102 vt100"],
    load: () => import("./infocmp.ts"),
  }],
];
