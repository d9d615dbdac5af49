import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import {
  check,
  convert,
  formatAccount,
  formatDiagnostic,
  formatDiagnostics,
} from "../../mod.ts";
import {
  codes,
  inTempFolder,
  raw,
  SAMPLE_TERMCAP,
  screen,
  termconv,
} from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";

Deno.test("clashes of two-letter names are counted apart", () => {
  const clashes = Array.from({ length: 20 }, (_, at) => `aa|name${at}:am:\n`)
    .join("");
  const { diagnostics } = check(`${clashes}name1:am:\n`);
  assertMatch(
    formatDiagnostics(diagnostics),
    /^Mistakes:\n +19 .*two-letter.*\n +1 +with a name that another entry has/,
  );
});

Deno.test("an error shows its line with a caret, cut to a screen and with controls escaped", () => {
  const input = `t:is=${"\x1b".repeat(200)}:co#x:rs=${"é".repeat(200)}:`;
  const [, line, caret] = formatDiagnostic(check(input).diagnostics[0], {
    input,
  }).split("\n");
  assertEquals(line.slice(caret.indexOf("^")).slice(0, 4), "co#x");
  assert(line.length <= 80);
  assertMatch(line, /^ {2}1 \| \.\.\..*\\x1b:co#x:rs=é+\.\.\.$/);
});

Deno.test("for one terminal, every loss is named, and the most important first", () => {
  const keys = Array.from({ length: 20 }, (_, at) => `kXY${at}=a,`).join("");
  const report = formatAccount(
    convert(
      raw`t, ${keys} Ms=%p1%s%p2%s, rep=%p1%d%p1%d%p2%d, sgr=%?%p1%ta%;,`,
    ),
  );
  assertEquals(new Set(report.match(/\bkXY\d+/g)).size, 20);
  assertMatch(report, /Lost +23 capabilities: t sgr, t Ms, t rep, t kXY0/);
});

Deno.test("a result that tic will refuse ends with what to do", async () => {
  const input = "odd|odd terminal:tc=gone:\n";
  assertMatch(
    await screen(["convert"], { input }),
    /tic will refuse the whole file.*\(gone\).*\n.*--missing-base omit\.\n$/,
  );
  assertNotMatch(
    await screen(["convert", "--missing-base", "omit"], { input }),
    /refuse/,
  );
});

testWith(
  ["ncurses"],
  "infocmp -C says that colour is lost, and names -r",
  async () => {
    assertMatch(
      (await termconv(["infocmp", "-C", "xterm-256color"])).err,
      /all colour is lost; add -r.*\n$/,
    );
    assertNotMatch(
      (await termconv(["infocmp", "-Cr", "xterm-256color"])).err,
      /add -r/,
    );
  },
);

Deno.test("check takes -e and -T", async () => {
  const one = await termconv([
    "check",
    SAMPLE_TERMCAP,
    "-e",
    "console",
    "--json",
  ]);
  assertEquals(
    JSON.parse(one.out).entries.map((
      { name, expandedLength },
    ) => [name, expandedLength]),
    [["console", 373]],
  );
  const input = `t, khlp=, is2=${"x".repeat(2000)},`;
  const { code, out, err } = await termconv(["check", "-T"], { input });
  assertEquals([code, out], [
    0,
    "Checked 1 entry.\n  Mistakes    1 in the input; termconv fix repairs 1\n" +
    "Passed, but --strict would fail.\n",
  ]);
  assertMatch(err, /khlp.*empty-key/);
  assertEquals(codes(check("t:k1=:im=:ei=:")), ["empty-key"]);
});

Deno.test("check does not promise to fit an entry whose names are too long", async () => {
  const { out } = await termconv(["check"], {
    input: `t|${"long words ".repeat(100)}:am:`,
  });
  assertMatch(out, /its names alone take 1103 bytes/);
  assertNotMatch(out, /lay it out|makes entries fit/);
});

Deno.test("diff names both sides, and ends with a count", async () => {
  const lines = (await screen(["diff", "dumb", "-"], {
    input: "t, am, cols#1, bel=^G, cr=\\r, cud1=\\n, ind=\\n,",
  })).split("\n");
  assertEquals([lines[0], lines.at(-2)], [
    "termconv: comparing dumb -> -",
    "Compared 1 pair of entries: 1 difference.",
  ]);
});

Deno.test("a name in place of a file, or the reverse, is pointed out", () =>
  inTempFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/kitty.ti`, "t, am,");
    assertMatch(
      await screen(["check", "xterm"], { cwd }),
      /xterm is a terminal's name.*takes a file/,
    );
    assertMatch(
      await screen(["show", "kitty.ti"], { cwd }),
      /kitty.ti is a file.*takes a terminal's name/,
    );
  }));

Deno.test("translate converts one string, and fails where there is no form", async () => {
  const result = async (...args) => {
    const { code, out } = await termconv(["translate", ...args]);
    return [code, out];
  };
  assertEquals(await result(raw`cm=5\E=%.%.`), [
    0,
    raw`cup=\E=%p1%c%p2%c$<5/>` + "\n",
  ]);
  assertEquals(await result("--to", "termcap", "dl", "%p1%dM"), [
    0,
    "DL=0*%dM\n",
  ]);
  assertEquals([await result("hpa=%p1%x"), await result("dl=a")], [[1, ""], [
    2,
    "",
  ]]);
});
