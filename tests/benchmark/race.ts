import { exists } from "../helpers.ts";
import { median } from "./stages.ts";

export const GNU_TIME = "/usr/bin/time";

/** One run, with its output thrown away: milliseconds, and the peak in MB. */
function measure(command, at) {
  if (exists(`${at}/db`)) Deno.removeSync(`${at}/db`, { recursive: true });
  const args = ["-f", "%M %U %S", "-o", `${at}/usage`, ...command];
  const start = performance.now();
  // Some releases of tic hang on some inputs.
  const { code } = new Deno.Command("timeout", {
    args: ["600", GNU_TIME, ...args],
    stdout: "null",
    stderr: "null",
  }).outputSync();
  const time = performance.now() - start;
  // check fails for the long entries, and GNU time then says so above the figures.
  if (code !== Number(command.includes("check"))) {
    throw new Error(`${command.join(" ")} ended with status ${code}`);
  }
  const [peak, user, system] = Deno.readTextFileSync(`${at}/usage`).trim()
    .split("\n").at(-1).split(" ").map(Number);
  return { time, cpu: 1000 * (user + system), peak: peak / 1024 };
}

/** Runs the commands in turn, so that a busy moment touches them all alike. */
export function race(commands, runs, at) {
  const rounds = Array.from(
    { length: runs + 2 },
    () => commands.map((command) => measure(command, at)),
  ).slice(2);
  return commands.map((_, index) => ({
    time: median(rounds.map((round) => round[index].time)),
    cpu: median(rounds.map((round) => round[index].cpu)),
    peak: Math.max(...rounds.map((round) => round[index].peak)),
  }));
}

export const cost = ({ time, peak }) =>
  `${time.toFixed(0)} ms, ${peak.toFixed(0)} MB`;

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
