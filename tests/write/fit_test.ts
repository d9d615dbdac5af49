import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { check, convert, findCapabilities, TermconvError } from "../../mod.ts";
import {
  bothWays,
  MARGINS,
  MODES,
  ONE_WAY,
  TERMINFO_MODES,
} from "../../lib/model/capabilities/pairs.ts";
import { WORTH } from "../../lib/write/fit/worth.ts";
import { codes, pathOf, raw, SAMPLE_TERMINFO, terminal } from "../helpers.ts";

const SAMPLE = Deno.readTextFileSync(SAMPLE_TERMINFO);
const fit = (limit, options = {}) =>
  convert(SAMPLE, { limit, entries: ["modern"], ...options });
const dropped = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === "dropped-to-fit").map((
    { capability },
  ) => capability);

Deno.test("layout is tightened before anything is dropped", () => {
  const [{ length }] = check(fit(Infinity, { width: Infinity }).text).entries;
  assertEquals(fit(length).text, fit(Infinity, { width: Infinity }).text);
  // A commented-out field can move above the entry.
  assertEquals(dropped(fit(length - 1)), []);
  assertMatch(fit(length - 1).text, /^# \.mb=/m);
  assertEquals(dropped(fit(length - ":.mb=\\E[5m".length - 1)), ["kf13"]);
});

Deno.test("what matters least goes first, and a comment names it", () => {
  const result = fit(390);
  assertEquals(dropped(result).sort(), ["Se", "Ss", "flash", "kLFT", "kf13"]);
  assertMatch(
    result.text,
    /^# Dropped to fit in 390 bytes: vb Se Ss #4 F3\nmodern\|/m,
  );
});

Deno.test("at every limit entries fit, groups hold, and each loss is told", () => {
  const whole = terminal(fit(Infinity).text);
  const groups = [["smso", "rmso"], ["smcup", "rmcup"], [
    "smkx",
    "rmkx",
    "kcuu1",
  ], ["setaf", "setab", "op"]];
  for (let limit = 40; limit < 500; limit += 3) {
    const result = convert(SAMPLE, { limit });
    assert(
      check(result.text, { limit }).entries.every(({ fits }) => fits),
      `${limit}`,
    );
    const { strings } = terminal(result.text, "modern");
    for (const group of groups) {
      assertEquals(new Set(group.map((name) => name in strings)).size, 1);
    }
    const told = dropped({
      diagnostics: result.diagnostics.filter(({ entry }) => entry === "modern"),
    });
    for (
      const name of ["cup", "kf12", "kf13", "bold", "Ss", ...groups.flat()]
    ) {
      assert(
        strings[name] === whole.strings[name] || told.includes(name),
        `${name} at ${limit}`,
      );
    }
  }
});

Deno.test("no limit parts two capabilities that go together", () => {
  const codeOf = (terminfo) =>
    findCapabilities({ terminfo })[0]?.termcap ?? terminfo;
  const pairs = [...MODES, ...TERMINFO_MODES, ...ONE_WAY, ...MARGINS]
    .map((pair) => pair.map(codeOf))
    .concat([["BE", "PS"], ["XR", "xr"], ["S0", "E0"], ["st", "ct"], [
      "ML",
      "MC",
    ]])
    .filter((pair) => pair.every((code) => code.length === 2));
  assert(pairs.length > 35);
  for (const [long, short] of bothWays(pairs)) {
    const input = `t:${long}=${"x".repeat(30)}:${short}=y:`;
    const { text } = convert(input, { to: "termcap", limit: 20 });
    assertNotMatch(text, /=y/, input);
  }
});

Deno.test("what works only with a capability that termcap cannot hold goes with it", () => {
  const paste = raw`t, am, BE=\E[?2004h, BD=\E[?2004l, PS=\E[200~, PE=\E[201~,`;
  const lost = (input, options) =>
    convert(input, options).diagnostics.filter(({ message }) =>
      /^dropped/.test(message)
    )
      .map(({ capability }) => capability).sort();
  assertEquals(lost(paste), ["BD", "BE", "PE", "PS"]);
  assertEquals(convert(paste, { width: Infinity }).text, "t:am:\n");
  assertEquals(lost(paste, { keep: ["BE"] }), ["PS"]);

  const status = raw`t, hs, tsl=\E%p1%x, fsl=^G, dsl=\Ed,`;
  assertEquals(lost(status), ["fsl", "hs", "tsl"]);
  assertEquals(lost(status + raw` TS=\E]2;,`), ["tsl"]);
  const palette = raw`t, ccc, initc=\E%p1%x%p2%x%p3%x%p4%x,`;
  assertEquals(lost(palette), ["ccc", "initc"]);
  assertEquals(lost("t, hs, ccc, fsl=^G,"), []);
  // Vim knows what the terminal sends for focus, and reads only fe and fd.
  const focus = raw`t, fe=\E[?1004h, fd=\E[?1004l, kxIN=\E[I, kxOUT=\E[O,`;
  assertEquals(lost(focus), ["kxIN", "kxOUT"]);
});

Deno.test("keepLayout leaves an entry that is long on purpose", () => {
  const long = (name) => `${name}|a long one:am:is=${"x".repeat(1100)}:\n`;
  const accepted = "# termconv-ignore unportable-length\n" + long("first");
  const result = convert(accepted + long("second"), { keepLayout: true });
  assert(result.text.startsWith(accepted));
  assertEquals(
    result.diagnostics.map(({ entry, code }) => [entry, code]),
    [["second", "dropped-to-fit"]],
  );
  assert(check(result.text).ok);
});

Deno.test("keepLayout fails where a limit is passed", () => {
  const chain = Array.from(
    { length: 1001 },
    (_, at) => `t${at + 1}, use=t${at},\n`,
  );
  const text = "t0, am,\n" + chain.join("");
  const result = convert(text, { keepLayout: true });
  assertEquals([result.ok, result.text], [false, text]);
  assertEquals(result.diagnostics.map(({ code }) => code), ["limit-exceeded"]);
});

Deno.test("an entry keeps what its fitted base had no room for", () => {
  const keys = `kf13=${"a".repeat(40)}, clear=${"b".repeat(40)}`;
  const { text } = convert(`b, ${keys},\nt, clear@, use=b,\n`, { limit: 60 });
  assertEquals([
    terminal(text, "b").strings.kf13,
    terminal(text, "t").strings.kf13,
  ], [undefined, "a".repeat(40)]);
});

Deno.test("keep protects capabilities by either name, with what they need", () => {
  for (const name of ["F3", "kf13"]) {
    assertMatch(fit(150, { keep: [name] }).text, /:F3=.*:ke=.*:ks=/s);
  }
  const result = fit(60, { keep: ["AF"] });
  assertEquals(result.entryCount, 0);
  assertStringIncludes(
    result.diagnostics.find(({ code }) => code === "cannot-fit").message,
    "AF must be kept",
  );
  assertThrows(
    () => fit(60, { keep: ["nonsense"] }),
    TermconvError,
    "nonsense",
  );
});

Deno.test("a second spelling goes before anything of worth", () => {
  const result = convert("t, rs2=abcdef, kf13=a,", { limit: 18 });
  assertEquals(codes(result), []);
  assertNotMatch(result.text, /r2=/);
});

Deno.test("the order of worth names each code once, and the manual lists its tiers", () => {
  const all = WORTH.flatMap(({ groups }) => groups.split(/[ +]/));
  assertEquals(all.length, new Set(all).size);
  const unknown = all.filter((termcap) =>
    termcap[0] !== "(" && findCapabilities({ termcap }).length === 0
  );
  assertEquals(
    unknown.join(" "),
    "TS AX XM xm GS GE S0 E0 CS CE Z0 Z1 Ss Se Cs Cr BE BD PS PE fe fd RV rv XR xr=",
  );
  const manual = Deno.readTextFileSync(pathOf("docs/length.md")).toLowerCase()
    .split("### what is dropped first")[1];
  const names = [...new Set(WORTH.map(({ name }) => name.toLowerCase()))];
  assertEquals(
    [...manual.matchAll(/^\d+\. ([^:\n]+)/gm)].map((match) => match[1]),
    names,
  );
});
