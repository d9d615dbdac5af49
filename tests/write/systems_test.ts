import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  orderOf,
  SYSTEMS,
  tableOf,
} from "../../lib/model/capabilities/systems.ts";
import {
  check,
  compile,
  convert,
  decode,
  diff,
  evaluate,
  parse,
  parseEntries,
} from "../../mod.ts";
import { sampleHashFile } from "../hashed/samples.ts";
import {
  codes,
  inTempFolder,
  latin1,
  raw,
  termconv,
  terminal,
} from "../helpers.ts";
import {
  DATABASES,
  SHARED,
  TERMINFO_CORPUS,
  testWith,
} from "../oracle/needs.ts";

const vendorFile = (name) => Deno.readFileSync(`${DATABASES}/vendors/${name}`);
const toSource = (input, subset, options = {}) =>
  convert(input, { to: "terminfo", subset, ...options });
const countsOf = (bytes) => [...new Int16Array(bytes.slice(4, 10).buffer)];

testWith(
  ["corpus"],
  "the vendors' orders are those of the reference table",
  () => {
    const rows = Deno.readTextFileSync(`${SHARED}/reference/vendor-layouts.tsv`)
      .trim().split("\n").slice(1);
    const ours = ["hp", "aix", "osf"].flatMap((layout) =>
      Object.entries(orderOf(layout)).flatMap(([type, names]) =>
        names.map((name, at) => [layout, type, at, name].join("\t"))
      )
    );
    assertEquals(ours, rows.map((row) => row.split("\t", 4).join("\t")));
  },
);

testWith(
  ["corpus"],
  "each vendor's file gives the values that its system has",
  () => {
    const source = vendorFile("sample.terminfo");
    for (
      const [file, subset, layout] of [
        ["svr4", "svr4"],
        ["hp9", "hp"],
        ["aix4", "aix4"],
        ["hp11", "hp11", "hp"],
        ["osf", "osf", "osf"],
      ]
    ) {
      const bytes = vendorFile(`${file}.compiled`);
      const { terminals, diagnostics } = parse(bytes, { layout });
      assertEquals(terminals, parse(source, { subset }).terminals, file);
      assertEquals(decode(bytes, { layout }), terminals[0]);
      assertEquals(
        diagnostics.map(({ severity }) => severity),
        /hp9|aix4/.test(file) ? ["note"] : [],
      );
      const [ours] = compile(source, { subset }).entries;
      if (!layout) assertEquals(countsOf(ours.bytes), countsOf(bytes), file);
      // The other compilers also put the names into the table of strings.
      if (subset === "hp") assertEquals(latin1(ours.bytes), latin1(bytes));
    }
    assertMatch(
      parse(vendorFile("osf.compiled")).diagnostics[0].message,
      /424 strings .*--layout/,
    );
  },
);

Deno.test("a subset is compiled with its system's full counts, and read back without being told", () => {
  const source =
    raw`t|a test, am, bce, colors#8, nlab#8, acsc=qq, kf11=a, kf63=b, setf=%p1%d, colf0=c,`;
  for (const subset of Object.keys(SYSTEMS).filter(tableOf)) {
    const [{ bytes }] = compile(source, { subset }).entries;
    assertEquals(
      countsOf(bytes),
      Object.values(SYSTEMS[subset].counts),
      subset,
    );
    assertEquals(decode(bytes), parse(source, { subset }).terminals[0], subset);
  }
  assertEquals(
    decode(compile(source, { subset: "aix4" }).entries[0].bytes).strings.colf0,
    "c",
  );
});

Deno.test("ncurses's file that happens to have a vendor's counts keeps its meaning", () => {
  const last = orderOf("ncurses").string[202];
  const [{ bytes }] = compile(`t|a test, xon, lw#8, ${last}=a,`).entries;
  assertEquals([countsOf(bytes), decode(bytes).strings], [[21, 11, 203], {
    [last]: "a",
  }]);
  assertEquals([
    codes(parse(bytes)),
    codes(parse(bytes, { layout: "ncurses" })),
  ], [["vendor-layout"], []]);
  assertEquals(decode(bytes, { layout: "hp" }).strings, { kf63: "a" });
});

Deno.test("IBM's names in a compiled file become the standard ones", () => {
  const [{ bytes }] = compile(
    `t|a test, ${
      orderOf("ncurses").string[tableOf("aix").string.indexOf("kbtab")]
    }=a,`,
  ).entries;
  assertEquals(decode(bytes, { layout: "aix" }).strings, { kcbt: "a" });
});

Deno.test("every subset caps numbers, escapes %^ and leaves out a commented-out use=", () => {
  const source =
    "t|a test, cols#65536, hpa=%p1%{96}%^%c, cup=%p1%p2%^%c, .use=gone, .bel=^G,";
  for (const subset of Object.keys(SYSTEMS)) {
    const result = toSource(source, subset);
    assertMatch(result.text, /cols#32767,[^]*cup=%p1%p2%\\\^%c,[^]*\.bel/);
    assert(
      !result.text.includes("use=") && codes(result).includes("number-capped"),
      subset,
    );
    assertEquals(terminal(result.text).strings.cup, "%p1%p2%^%c");
  }
});

Deno.test("a system without %A and %O gets the same bytes by other operators", () => {
  const cup = "%%A%p1%p2%A%d%?%p1%p2%O%tyes%e%'A'%c%;";
  const rewritten =
    terminal(toSource(`t, cup=${cup},`, "ultrix").text).strings.cup;
  assertEquals(rewritten.match(/%[AO]/g).length, 1);
  for (const a of [0, 1, 2, -1, 65536]) {
    for (const b of [0, 1, 4, 65536]) {
      assertEquals(evaluate(rewritten, [a, b]), evaluate(cup, [a, b]));
    }
  }
  assertEquals(
    terminal(toSource(`t, cup=${cup},`, "svr4").text).strings.cup,
    cup,
  );
});

Deno.test("strings are fitted into HP-UX's table by their worth, and names into Ultrix's", () => {
  const source = `tv|a test, clear=${"c".repeat(1000)}, kf1=${
    "a".repeat(22)
  }, kf13=b,`;
  const lost = (options) =>
    toSource(source, "hp", options).diagnostics.map(({ code, capability }) =>
      `${code} ${capability}`
    );
  assertEquals([lost({}), lost({ keep: ["kf13"] })], [["dropped-to-fit kf13"], [
    "dropped-to-fit kf1",
  ]]);
  assertEquals(codes(toSource(source, "hp11")), []);
  const named = toSource(`tv|${"word ".repeat(60)}end, am,`, "ultrix");
  assert(
    named.text.indexOf(",") <= 127 && codes(named).includes("text-changed"),
  );
});

testWith(
  ["corpus"],
  "no entry of terminfo.src overruns HP-UX's table, and each loss is reported",
  () => {
    const source = Deno.readFileSync(TERMINFO_CORPUS);
    for (const resolve of [false, true]) {
      const { bytes, diagnostics } = toSource(source, "hp", { resolve });
      const sizeOf = (values) =>
        values.filter((one) => typeof one === "string").join("\0").length + 1;
      assert(
        parseEntries(bytes).entries.every(({ fields, bases }) =>
          sizeOf([...fields.map(({ value }) => value), ...bases]) <= 1024
        ),
      );
      assert(
        parse(bytes).terminals.every(({ strings }) =>
          sizeOf(Object.values(strings)) <= 1024
        ),
      );
      const told = new Set(
        diagnostics.map(({ entry, capability }) => `${entry} ${capability}`),
      );
      const silent = diff(source, bytes).differences.filter((
        { entry, capability },
      ) => capability !== "acsc" && !told.has(`${entry} ${capability}`));
      assertEquals(silent, []);
    }
  },
);

Deno.test("the command takes --layout, and --legacy for compiled text", () =>
  inTempFolder(async (cwd) => {
    const input = "t|a test, pairs#65536, kf11=a,\n";
    await termconv(["compile", "-o", "db"], { cwd, input });
    const env = { TERMINFO: `${cwd}/db` };
    for (const command of [["convert"], ["show", "t"]]) {
      const { out } = await termconv([...command, "--to", "b64", "--legacy"], {
        input,
        env,
      });
      assertEquals(decode(out).numbers.pairs, 32767);
    }
    for (const command of [["convert", "db"], ["show", "t"]]) {
      const { out } = await termconv([...command, "--layout", "hp"], {
        cwd,
        env,
      });
      assert(
        out.includes(
          `${
            orderOf("hp").string[orderOf("ncurses").string.indexOf("kf11")]
          }=a`,
        ),
      );
    }
  }));

Deno.test("what ncurses misreads in termcap is reported by the writer and by check", () => {
  const cases = [
    ["cup=%p1%c%p2%{10}%/%{16}%*%p2%{10}%m%+%c", "unportable-parameters"],
    ["hpa=a%?%p1%{5}%>%t%p1%{2}%+%e%p1%;%c", "unportable-parameters"],
    ["lf1=1", "unportable-parameters"],
    ["CO#8", "unportable-code"],
    ["xr=a", "unportable-code"],
  ];
  for (const [field, code] of cases) {
    const result = convert(`t, am, ${field},`);
    assertEquals(
      [codes(result), codes(check(result.text))],
      [[code], [code]],
      field,
    );
  }
});

Deno.test("terminfo is written so that NetBSD can read it", () => {
  assertMatch(convert(raw`t:is=\E%\014^N:`).text, /is2=\\E%\\014\\016,/);
  assertMatch(convert("#old:\\\n#\t:am:\nt:am:").text, /^#old:\\ #\n/);
  const { booleans, strings } = terminal(convert("t:bs=^H:tc=b:\nb:bs:").text);
  assertEquals([booleans.OTbs, strings.bs, strings.TCbs], [
    true,
    undefined,
    "\b",
  ]);
  assertEquals(codes(toSource("t, OTbs, bs=^H,")), ["unportable-code"]);
});

Deno.test("OpenBSD's old terminfo.db is refused by name", () => {
  const { terminals, diagnostics } = parse(
    sampleHashFile({ value: raw`two|a test:cols#132:ed=\E[J:` }),
  );
  assertEquals(terminals, []);
  assertMatch(diagnostics[0].message, /OpenBSD/);
});
