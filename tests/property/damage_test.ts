import { assert, assertEquals } from "@std/assert";
import { check, compile, fix } from "../../mod.ts";
import { SAMPLE_TERMINFO, seeded } from "../helpers.ts";
import { damagedFile, KINDS, tryDamage } from "../jobs/line_damage.ts";
import { soundEntries, withSlip } from "../jobs/typing_slips.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === "error")
    .map(({ code, line }) => `${code} ${line}`);

/** Returns the errors of compile, which check must have too. */
function assertForetold(text, options) {
  const errors = errorsOf(compile(text, options));
  const foretold = errorsOf(check(text, options));
  assertEquals(
    errors.filter((one) => !foretold.includes(one)),
    [],
    text.slice(0, 500),
  );
  return errors;
}

/** Damage to lines, and then a few slips. */
function* damagedFiles(from, count) {
  const entries = soundEntries(Deno.readTextFileSync(SAMPLE_TERMINFO), from);
  const choices = seeded(39);
  for (let at = 0; at < count; at++) {
    let { typed } = damagedFile(entries, KINDS[at % KINDS.length], choices);
    for (let slips = choices.below(8); slips > 0; slips--) {
      typed = withSlip(typed, choices).typed;
    }
    yield typed;
  }
}

for (const from of ["termcap", "terminfo"]) {
  Deno.test(`fix of its own ${from} output changes nothing`, () => {
    let repaired = 0;
    for (const typed of damagedFiles(from, 300)) {
      const { text, fixed } = fix(typed, { from });
      assertEquals(fix(text, { from }).text, text, typed);
      if (fixed.length > 0) repaired++;
    }
    assert(repaired > 50, `${repaired}`);
  });

  Deno.test(`check reports whatever makes compile fail, in damaged ${from}`, () => {
    const errors = [...damagedFiles(from, 300)].flatMap((typed) =>
      assertForetold(typed, { from })
    );
    assert(errors.some((one) => one.startsWith("invalid-name")));
  });
}

testWith(
  ["corpus"],
  "under 1 in 100 files with damaged lines is wrong and passes",
  () => {
    const [termcap, terminfo] = [
      [TERMCAP_CORPUS.find((path) => path.includes("freebsd")), "termcap"],
      [TERMINFO_CORPUS, "terminfo"],
    ].map(([path, from]) =>
      tryDamage(soundEntries(Deno.readFileSync(path), from), from, 39, 1200)
    );
    const right = termcap.right + terminfo.right;
    const wrong = termcap.wrong.length + terminfo.wrong.length;
    console.log(`of 2400 damaged files, ${right} right and ${wrong} wrong`);
    assert(wrong < 24 && right > 800);
  },
);

Deno.test("check reports whatever makes compile fail, on both sides of each limit", () => {
  const many = (count, field) =>
    Array.from({ length: count }, (_, at) => field(at)).join("");
  const shapes = [
    (n) => `t|a test, is2=${"x".repeat(n * 16)},`,
    (n) => `t|a test,${many(n * 2, (at) => ` U${at},`)}`,
    (n) =>
      `t|a test, is1=${"x".repeat(n * 8)}, use=b,\n` +
      `b|a base, is2=${"x".repeat(n * 8)},`,
    (n) => `t|a test:cm=${"%+ ".repeat(n)}:`,
    (n) => `t|a test:cm=${"%>ab".repeat(n)}%d%d:`,
    (n) => `t|a test:cm=${"%B".repeat(n)}%d%d:`,
    (n) => `t|a test:cm=${"%D%n%i%r".repeat(n)}%d%d:`,
    (n) => `t|a test, cup=${"%?%p1%t".repeat(n)}${"%;".repeat(n)},`,
  ];
  const found = new Set();
  for (const shape of shapes) {
    for (let size = 1; size < 5000; size = Math.ceil(size * 1.6)) {
      for (const subset of [undefined, "svr4", "hp"]) {
        for (const error of assertForetold(shape(size), { subset })) {
          found.add(error.split(" ")[0]);
        }
      }
    }
  }
  assert(
    found.has("too-large") && found.has("limit-exceeded"),
    `${[...found]}`,
  );
});
