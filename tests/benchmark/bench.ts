// Times whole processes, ours and ncurses's in turn: deno task bench [RUNS]
import { installCommand } from "../../tools/install.ts";
import {
  commandWords,
  denoRun,
  exists,
  inTempFolder,
  pathOf,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS } from "../oracle/needs.ts";
import { median, timeEdits, timeFormatting, timeStages } from "./stages.ts";

const RUNS = Number(Deno.args[0] ?? 15);
const GNU = TERMCAP_CORPUS[2];
const GNU_TIME = "/usr/bin/time";

if (
  ![
    TERMINFO_CORPUS,
    GNU_TIME,
    "/usr/bin/tic",
    "/usr/bin/cc",
    "/usr/include/term.h",
  ].every(exists)
) {
  console.error(
    "The benchmark needs ../shared/corpus, ncurses's tic and headers, cc and GNU time.",
  );
  Deno.exit(2);
}

/** One run, with its output thrown away: milliseconds, and the peak in MB. */
function measure(command, at) {
  if (exists(`${at}/db`)) Deno.removeSync(`${at}/db`, { recursive: true });
  const args = ["-f", "%M", "-o", `${at}/peak`, ...command];
  const start = performance.now();
  const { code } = new Deno.Command(GNU_TIME, {
    args,
    stdout: "null",
    stderr: "null",
  }).outputSync();
  const time = performance.now() - start;
  // check fails for the long entries, and GNU time then says so above the peak.
  if (code !== Number(command.includes("check"))) {
    throw new Error(`${command.join(" ")} ended with status ${code}`);
  }
  return {
    time,
    peak:
      Number(Deno.readTextFileSync(`${at}/peak`).trim().split("\n").at(-1)) /
      1024,
  };
}

/** Runs the commands in turn, so that a busy moment touches them all alike. */
function race(commands, at) {
  const rounds = Array.from(
    { length: RUNS + 2 },
    () => commands.map((command) => measure(command, at)),
  ).slice(2);
  return commands.map((_, index) => ({
    time: median(rounds.map((round) => round[index].time)),
    peak: Math.max(...rounds.map((round) => round[index].peak)),
  }));
}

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

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

await inTempFolder(async (at) => {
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

  row("job", "against", "goal", "from source", "installed");
  row(...Array(5).fill("---"));
  for (const [name, args, rival, goal] of jobs) {
    const results = race(
      ways.flatMap((
        way,
      ) => [Array.isArray(args) ? [...way, ...args] : args(way), rival(way)]),
      at,
    );
    const cost = ({ time, peak }) =>
      `${time.toFixed(0)} ms, ${peak.toFixed(0)} MB`;
    const ratio = (index) =>
      `${(results[index].time / results[index + 1].time).toFixed(2)}× (${
        cost(results[index])
      })`;
    row(name, cost(results[1]), `${goal}×`, ratio(0), ratio(2));
  }
});

const stages = [
  timeStages(Deno.readFileSync(TERMINFO_CORPUS), "inTermcap"),
  timeStages(Deno.readFileSync(GNU), "inTerminfo"),
];
console.log();
row("warm, in process", "terminfo.src", "gnu.termcap");
row(...Array(3).fill("---"));
for (const name in stages[0]) {
  row(
    name,
    ...stages.map((times) => `${times[name].toFixed(0)} ms`),
  );
}

console.log();
row("formatDiagnostic in a loop", "time");
row("---", "---");
for (const count of [1000, 10_000]) {
  row(`${count} errors`, `${timeFormatting(count).toFixed(0)} ms`);
}

console.log();
row("keepLayout, for N", "10 N blanks in a long entry", "N names in one set");
row("---", "---", "---");
for (const size of [1200, 12_000]) {
  row(size, ...timeEdits(size).map((time) => `${time.toFixed(0)} ms`));
}

// In a process of its own: the heap that the rows above leave would slow blessed.
await inTempFolder(async (at) => {
  const script = [pathOf("tests/benchmark/sending.ts"), at, String(RUNS)];
  const { code, out, err } = await denoRun(["-A"], script);
  if (code !== 0) throw new Error(err);
  console.log();
  row("ns a call", "libtinfo", "writeInto", "blessed", "expand", "a new array");
  row(...Array(6).fill("---"));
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
});
