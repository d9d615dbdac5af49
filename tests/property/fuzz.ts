// Mutates inputs to every parser and decoder, and reads conversions back:
// deno task fuzz [SECONDS] [SEED]
import { compile, convert } from "../../mod.ts";
import {
  bytesOf,
  latin1,
  pathOf,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
} from "../helpers.ts";
import {
  sampleBigEndian,
  sampleCdb,
  sampleHashFile,
  sampleTerminfoDb,
} from "../hashed/samples.ts";
import { faultsIn, seededResults } from "../read_back/jobs.ts";
import { exercise } from "./targets.ts";

const [seconds = 60, seed = Date.now() % 2 ** 31] = Deno.args.map(Number);

let state = seed;
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor(state / 2 ** 32 * bound);
}
const pick = (items) => items[below(items.length)];

const TEXTS = [SAMPLE_TERMCAP, SAMPLE_TERMINFO].map((path) =>
  Deno.readTextFileSync(path)
);
const SEEDS = TEXTS.flatMap((text) => [
  text,
  text,
  ...text.split("\n\n"),
  latin1(compile(text).entries.at(-1).bytes),
  convert(text, { to: "b64" }).text,
]).concat(
  Deno.readTextFileSync(pathOf("testdata/vendor.termcap")),
  [sampleCdb, sampleHashFile, sampleBigEndian, sampleTerminfoDb].flatMap((
    make,
  ) => Array(2).fill(latin1(make()))),
);
const TOKENS = [
  ..."\\^:,|#@=.%$<>*\n\r\t \0\x1a\x1b\xff\x9b",
  ..."\\\n \n\t %p1 %? %t %e %; %{ %' %PA %gA %i %> %+ %a %B $<5> tc= use= desk modern 0x 99999999999 __proto__ ../ hex:"
    .split(" "),
];

function mutate(text) {
  const at = below(text.length + 1);
  const end = at + below(pick([2, 8, 200]));
  const other = pick(SEEDS);
  const from = below(other.length);
  const replacement = pick([
    () => "",
    // Binary formats get past their first checks only with every offset kept.
    () =>
      text.slice(at, end).replace(
        /[^]/,
        String.fromCharCode(below(pick([5, 256]))),
      ),
    () => pick(TOKENS),
    () => pick(TOKENS) + text.slice(at, end),
    () => String.fromCharCode(below(256)).repeat(end - at),
    () => text.slice(at, end).repeat(2 + below(4)),
    () => other.slice(from, from + below(60)),
  ])();
  return text.slice(0, at) + replacement + text.slice(end);
}

function failureOf(text) {
  try {
    exercise(bytesOf(text));
  } catch (error) {
    return error.message.replace(/"[^]*"/, "...");
  }
}

/** Cuts away whatever the failure does not need. */
function shrink(text, failure) {
  for (let size = text.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < text.length;) {
      const shorter = text.slice(0, at) + text.slice(at + size);
      if (failureOf(shorter) === failure) text = shorter;
      else at += size;
    }
  }
  return text;
}

const findings = new Set();
let runs = 0;

/** Endless seeded files, under each pair of options in turn. */
function* results() {
  for (;;) {
    yield* seededResults(Array.from({ length: 41 }, () => below(2 ** 31)));
  }
}
const converted = results();
for (const end = Date.now() + seconds * 1000; Date.now() < end; runs++) {
  for (const fault of faultsIn(...converted.next().value)) {
    findings.add(fault);
    console.log(JSON.stringify({ unreported: fault }));
  }
  let text = pick(SEEDS);
  for (let count = 1 + below(6); count > 0; count--) text = mutate(text);
  const failure = failureOf(text);
  if (failure === undefined || findings.has(failure)) continue;
  findings.add(failure);
  console.log(JSON.stringify({ failure, input: shrink(text, failure) }));
}
console.log(`${runs} inputs from seed ${seed}: ${findings.size} findings`);
Deno.exit(findings.size > 0 ? 1 : 0);
