// Prints the times as JSON: sending.ts FOLDER RUNS
import { assertEquals } from "@std/assert";
import { install, loadTerminal } from "../../lib/database/mod.ts";
import { compile, expand, prepare } from "../../mod.ts";
import { latin1, output, pathOf } from "../helpers.ts";
import { median } from "./stages.ts";

const CALLS = 300_000;

// The arguments of call n, as in tiparm.c. Like a real caller's, each list is new.
const ARGUMENTS = {
  cup: (n) => [n & 63, n & 127],
  setaf: (n) => [n & 255],
  sgr: (n) => [n & 1, n & 2, n & 4, n & 8, n & 16, n & 32, n & 64, 0, n & 128],
};

/** blessed reads only 16-bit numbers, so it gets the entry as for ncurses 5. */
async function loadBlessed(terminal, directory) {
  const [terminfoFile] =
    install(compile(terminal, { legacy: true }).entries, { directory }).files;
  // Not a static import, or every task would download it.
  const { default: blessed } = await import(
    ["npm:blessed", "0.1.81"].join("@")
  );
  return blessed.tput({ terminal: terminal.names[0], terminfoFile });
}

const results = new Array(64);

function nanoseconds(call) {
  const start = performance.now();
  // A result that is kept cannot be optimized away.
  for (let n = 0; n < CALLS; n++) results[n & 63] = call(n);
  return (performance.now() - start) * 1e6 / CALLS;
}

/** Median nanoseconds a call, for each capability and each way of sending it. */
async function timeSending(folder, runs) {
  const program = `${folder}/tiparm`;
  await output("cc", [
    "-O2",
    pathOf("tests/benchmark/tiparm.c"),
    "-o",
    program,
    "-ltinfo",
  ]);
  const { terminal } = loadTerminal("xterm-256color");
  const blessed = await loadBlessed(terminal, `${folder}/legacy`);
  const frame = new Uint8Array(4096);
  const times = {};
  for (const [name, argsOf] of Object.entries(ARGUMENTS)) {
    const prepared = prepare(terminal, name);
    const sizes = Array.from(
      { length: 256 },
      (_, n) => prepared.bytes(argsOf(n)).length,
    );
    assertEquals(
      blessed[name](...argsOf(201)),
      latin1(prepared.bytes(argsOf(201))),
    );
    const ways = {
      libtinfo: async () =>
        Number(await output(program, [name, String(CALLS)])),
      writeInto: () =>
        nanoseconds((n) => prepared.writeInto(frame, n & 1023, argsOf(n))),
      blessed: () => nanoseconds((n) => blessed[name](...argsOf(n))),
      expand: () => nanoseconds((n) => expand(terminal, name, argsOf(n))),
      array: () => nanoseconds((n) => new Uint8Array(sizes[n & 255])),
    };
    const rounds = Object.fromEntries(
      Object.keys(ways).map((way) => [way, []]),
    );
    for (let round = 0; round < runs + 2; round++) {
      for (const way in ways) rounds[way].push(await ways[way]());
    }
    times[name] = Object.fromEntries(
      Object.keys(ways).map((way) => [way, median(rounds[way].slice(2))]),
    );
  }
  return times;
}

console.log(
  JSON.stringify(await timeSending(Deno.args[0], Number(Deno.args[1]))),
);
