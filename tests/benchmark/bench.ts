// Takes the speed measurements: deno task bench [RUNS] [TABLE...]
import { installCommand } from "../../tools/install.ts";
import {
  commandWords,
  denoRun,
  exists,
  inTempFolder,
  pathOf,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS } from "../oracle/needs.ts";
import { againstLastRelease } from "./last_release.ts";
import { cost, GNU_TIME, heading, race, row } from "./race.ts";
import { timeEdits, timeFormatting, timeStages } from "./stages.ts";

const GNU = TERMCAP_CORPUS[2];

function tenCopies(source) {
  return Array.from(
    { length: 10 },
    (_, copy) =>
      source.replace(
        /^[^\s#].*(?=\|)/gm,
        (names) => names.split("|").map((name) => `${name}.${copy}`).join("|"),
      )
        .replace(/\buse=([^,]+)/g, `use=$1.${copy}`),
  ).join("");
}

async function againstNcurses(runs, at) {
  const ways = [
    await commandWords(),
    [await installCommand(`${at}/root`)],
  ];
  Deno.writeTextFileSync(`${at}/empty.ts`, "");
  Deno.writeTextFileSync(
    `${at}/ten.src`,
    tenCopies(Deno.readTextFileSync(TERMINFO_CORPUS)),
  );
  Deno.writeTextFileSync(
    `${at}/lines`,
    "cup 5 10\nsetaf 1\nbold\nsgr0\n".repeat(50_000),
  );
  for (const count of [4000, 40_000]) {
    const entries = Array.from(
      { length: count },
      (_, n) => `t${n}:am:tc=gone${n}:\n`,
    );
    Deno.writeTextFileSync(`${at}/missing${count}`, entries.join(""));
  }
  const withLines = (
    ...command
  ) => ["sh", "-c", `exec "$@" -T xterm -S < ${at}/lines`, "sh", ...command];
  const toTermcap = (file) => ["convert", file, "--to", "termcap", "--resolve"];
  const tic = (...args) => ["tic", "-o", `${at}/db`, ...args];
  const jobs = [
    [
      "to termcap",
      toTermcap(TERMINFO_CORPUS),
      () => tic("-CK", "-r", TERMINFO_CORPUS),
      0.5,
    ],
    [
      "compile",
      ["compile", TERMINFO_CORPUS, "-o", `${at}/db`],
      () => tic("-x", TERMINFO_CORPUS),
      0.5,
    ],
    [
      "to terminfo",
      ["convert", GNU, "--to", "terminfo"],
      () => tic("-I", "-x", GNU),
      1,
    ],
    [
      "check",
      ["check", TERMINFO_CORPUS],
      () => tic("-cC", TERMINFO_CORPUS),
      1.3,
    ],
    [
      "show",
      ["show", "xterm-256color"],
      () => [Deno.execPath(), "run", "--no-config", `${at}/empty.ts`],
      1.5,
    ],
    ["list", ["list"], (way) => [...way, "show", "vt100"], 3],
    [
      "ten copies",
      toTermcap(`${at}/ten.src`),
      (way) => [...way, ...toTermcap(TERMINFO_CORPUS)],
      10,
    ],
    [
      "missing bases",
      ["convert", `${at}/missing40000`],
      (way) => [...way, "convert", `${at}/missing4000`],
      10,
    ],
    [
      "tput -S",
      (way) => withLines(...way, "tput"),
      () => withLines("tput"),
      10,
    ],
  ];

  heading("job", "against", "goal", "from source", "installed");
  for (const [name, args, rival, goal] of jobs) {
    const results = race(
      ways.flatMap((
        way,
      ) => [Array.isArray(args) ? [...way, ...args] : args(way), rival(way)]),
      runs,
      at,
    );
    const ratio = (index) =>
      `${(results[index].time / results[index + 1].time).toFixed(2)}× (${
        cost(results[index])
      })`;
    row(name, cost(results[1]), `${goal}×`, ratio(0), ratio(2));
  }
}

function stagesInProcess() {
  const stages = [
    timeStages(Deno.readFileSync(TERMINFO_CORPUS), "inTermcap"),
    timeStages(Deno.readFileSync(GNU), "inTerminfo"),
  ];
  heading("warm, in process", "terminfo.src", "gnu.termcap");
  for (const name in stages[0]) {
    row(
      name,
      ...stages.map((times) => `${times[name].toFixed(0)} ms`),
    );
  }

  heading("formatDiagnostic in a loop", "time");
  for (const count of [1000, 10_000]) {
    row(`${count} errors`, `${timeFormatting(count).toFixed(0)} ms`);
  }

  heading(
    "keepLayout, for N",
    "10 N blanks in a long entry",
    "N names in one set",
  );
  for (const size of [1200, 12_000]) {
    row(size, ...timeEdits(size).map((time) => `${time.toFixed(0)} ms`));
  }
}

/** In a process of its own: the heap that other tables leave would slow blessed. */
async function sending(runs, at) {
  const script = [pathOf("tests/benchmark/sending.ts"), at, String(runs)];
  const { code, out, err } = await denoRun(["-A"], script);
  if (code !== 0) throw new Error(err);
  heading(
    "ns a call",
    "libtinfo",
    "writeInto",
    "blessed",
    "expand",
    "a new array",
  );
  for (const [name, times] of Object.entries(JSON.parse(out))) {
    const { libtinfo, writeInto, blessed, expand, array } = times;
    const beside = (time, rival) =>
      `${time.toFixed(0)} (${(time / rival).toFixed(2)}×)`;
    row(
      name,
      libtinfo.toFixed(0),
      beside(writeInto, libtinfo),
      blessed.toFixed(0),
      beside(expand, array),
      array.toFixed(0),
    );
  }
}

/** What prints each table, and the files that it needs beside the corpus. */
const TABLES = {
  ncurses: [againstNcurses, GNU_TIME, "/usr/bin/tic"],
  release: [againstLastRelease, GNU_TIME, pathOf(".git")],
  stages: [stagesInProcess],
  sending: [sending, "/usr/bin/cc", "/usr/include/term.h"],
};

function refuse(message) {
  console.error(message);
  Deno.exit(2);
}

const isCount = (word) => /^[1-9]\d*$/.test(word);
const runs = Number(Deno.args.find(isCount) ?? 15);
const named = Deno.args.filter((word) => !isCount(word));
const names = named.length > 0 ? named : Object.keys(TABLES);
for (const name of names) {
  if (!Object.hasOwn(TABLES, name)) {
    refuse(
      `No table is named ${name}. There are ${Object.keys(TABLES).join(", ")}.`,
    );
  }
  const missing = [TERMINFO_CORPUS, ...TABLES[name].slice(1)].find((path) =>
    !exists(path)
  );
  if (missing) refuse(`The table ${name} needs ${missing}.`);
}
for (const name of names) await inTempFolder((at) => TABLES[name][0](runs, at));
