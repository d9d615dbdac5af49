import { assert, assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { COMMANDS } from "../../lib/cli/arguments/command_table.ts";
import { OPTIONS } from "../../lib/cli/arguments/option_table.ts";
import { DIAGNOSTIC_CODES } from "../../lib/model/diagnostic_codes.ts";
import { evaluate, expand, parse, prepare } from "../../mod.ts";
import { stdFlags } from "../../tools/std_source.ts";
import {
  denoRun,
  inTempFolder,
  latin1,
  output,
  pathOf,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";
import { callsIn, FUNCTIONS } from "./calls.ts";
import { equalCalls, outcomeOf } from "./plain_javascript.ts";

// Each folder of testdata/released was made by that release, and never changes.
const RELEASES = ["0b333c9", "9c502da", "22c71d8", "d6faedf", "7d81bba"];
const fileOf = (release, name) =>
  pathOf(`testdata/released/${release}/${name}`);
const dataOf = (release, name) =>
  JSON.parse(Deno.readTextFileSync(fileOf(release, name)));

function testEachRelease(name, test) {
  for (const release of RELEASES) {
    Deno.test(`${release}: ${name}`, () => test(release));
  }
}

function assertHas(present, names, what) {
  assertEquals(
    names.split(" ").filter((name) => !present.includes(name)),
    [],
    what,
  );
}

const typeCheck = async (path) =>
  output(Deno.execPath(), ["check", "--quiet", ...await stdFlags(), path]);

testEachRelease(
  "its exports, flags and codes are all there",
  async (release) => {
    const released = dataOf(release, "interface.json");
    for (const [name, names] of Object.entries(released.exports)) {
      assertHas(
        Object.keys(await import(`../../${config.exports[name]}`)),
        names,
        name,
      );
    }
    for (const [command, flags] of Object.entries(released.flags)) {
      const spelled = COMMANDS.get(command).options.map((name) => {
        const { short, value } = OPTIONS[name];
        return `--${name}${short ? "/-" + short : ""}${value ? "=" : ""}`;
      });
      assertHas(spelled, flags, command);
      const letters = spelled.flatMap((flag) => flag.match(/\/-./) ?? []);
      assertEquals(new Set(letters).size, letters.length, command);
    }
    const declared = (path) =>
      Deno.readTextFileSync(pathOf(path)).match(/(?<=\| ")[a-z\d-]+/g);
    assertHas(
      DIAGNOSTIC_CODES,
      released.diagnosticCodes,
      "diagnostics",
    );
    assertHas(declared("lib/support/error.ts"), released.errorCodes, "errors");
  },
);

testEachRelease(
  "a program for it still type-checks",
  (release) => typeCheck(fileOf(release, "program.ts")),
);

Deno.test("every function takes what plain JavaScript passes, and answers the same", () =>
  inTempFolder((directory) => {
    // Without its options, install would write to the home folder.
    const calls = callsIn(directory);
    FUNCTIONS.install(new Set(calls.install[0]), { directory, env: null });
    calls.install[0] = [];
    const cases = Object.entries(calls).flatMap(([name, args]) =>
      [...equalCalls(name, args)].map(([what, ...calls]) => [
        `${name}: ${what}`,
        ...calls.map((call) => outcomeOf(FUNCTIONS[name], call)),
      ])
    );
    assert(cases.length > 200);
    assertEquals(cases.filter(([, typed, untyped]) => typed !== untyped), []);
  }));

Deno.test("a string's arguments may be flags, holes or undefined", () => {
  const terminal = { strings: { sgr: "%p1%d%p2%d%p3%d%p4%d%p5%d%p6%d" } };
  // deno-lint-ignore no-sparse-arrays
  const args = [true, false, , undefined, null, 7];
  const sgr = prepare(terminal, "sgr");
  const buffer = new Array(6);
  sgr.writeInto(buffer, 0, args);
  assertEquals(
    [
      expand(terminal, "sgr", args),
      evaluate(terminal.strings.sgr, args),
      sgr.bytes(args),
      buffer,
    ].map(latin1),
    Array(4).fill("100007"),
  );
});

Deno.test("with no permissions, listTerminals throws and loadTerminal warns", async () => {
  const input = `import { listTerminals, loadTerminal } from "${new URL(
    `file://${pathOf("lib/database/mod.ts")}`,
  )}";
    try { listTerminals(); } catch ({ code }) { console.log(code); }
    const { kind, diagnostics } = loadTerminal("vt100");
    console.log(kind, diagnostics[0].severity);`;
  const { out } = await denoRun(["--no-prompt"], ["-"], { input });
  assertEquals(out, "permission-denied\nbuilt-in warning\n");
});

Deno.test("bytes suit a Blob and a Response, and names may be any string", () =>
  inTempFolder(async (at) => {
    Deno.writeTextFileSync(
      `${at}/script.ts`,
      `import * as t from "${new URL(`file://${pathOf("mod.ts")}`)}";
      declare const one: t.Terminal, name: string;
      const all = [t.convert(one).bytes, t.compile(one).entries[0].bytes, t.encode(one),
        t.evaluate(""), t.expand(one, name)!, t.prepare(one, "cup")!.bytes(),
        t.formatTerminal(one).bytes, t.initSequence(one).bytes, t.colorSequence(one, 1)!];
      new Blob(all);
      new Response(all[0]);
      t.editTerminal(one, { set: { cols: 1, Mine: "a" }, remove: [name] });
      // @ts-expect-error: the standard names are known, with their types.
      t.editTerminal(one, { set: { cols: "a" } });
      const offered: Extract<Parameters<typeof t.expand>[1], "cup"> = "cup";`,
    );
    await typeCheck(`${at}/script.ts`);
  }));

Deno.test("the released JSON fields are all there", () =>
  inTempFolder(async (at) => {
    const cases = [
      [
        ["convert", SAMPLE_TERMCAP],
        "ok omittedCount missingBases from to text entryCount diagnostics diagnostics.severity diagnostics.code diagnostics.message diagnostics.file diagnostics.line diagnostics.column diagnostics.entry diagnostics.capability",
      ],
      [
        ["check", SAMPLE_TERMCAP],
        "ok entries.namesLength entries.canFit from limit diagnostics entries.name entries.file entries.line entries.length entries.expandedLength entries.fits entries.excess entries.danger entries.wouldDrop entries.chain.name entries.chain.bytes entries.largestFields.code entries.largestFields.entry entries.largestFields.bytes",
      ],
      [
        ["compile", SAMPLE_TERMCAP, "-o", at],
        "ok directory entryCount files diagnostics",
      ],
      [
        ["show", "vt100"],
        "kind source text diagnostics terminal.names terminal.description terminal.booleans terminal.numbers terminal.strings",
      ],
      [
        ["diff", "vt100", "dumb"],
        "ok equal onlyInFirst onlyInSecond diagnostics differences.entry differences.capability differences.type differences.first differences.second",
      ],
      [["translate", "cl=a"], "ok capability text diagnostics"],
      [
        ["list"],
        "terminals.name terminals.names terminals.description terminals.kind terminals.source",
      ],
    ];
    for (const [args, paths] of cases) {
      const json = JSON.parse((await termconv([...args, "--json"])).out);
      for (const path of paths.split(" ")) {
        const value = path.split(".").reduce(
          (at, field) => (Array.isArray(at) ? at[0] : at)[field],
          json,
        );
        assert(value !== undefined, `${args[0]}: ${path}`);
      }
    }
  }));

testEachRelease("the files that it wrote read the same", (release) => {
  for (
    const [file, terminals] of Object.entries(dataOf(release, "written.json"))
  ) {
    assertEquals(
      parse(Deno.readFileSync(fileOf(release, file))).terminals,
      terminals,
      terminals,
    );
  }
});

Deno.test("the released flags still take their released values", async () => {
  const lines = [
    ...["terminfo", "termcap", "hex", "b64"].map((
      to,
    ) => ["convert", SAMPLE_TERMCAP, "--to", to]),
    ...["terminfo", "termcap", "json", "hex", "b64"].map((
      to,
    ) => ["show", "vt100", "--to", to]),
    ...["svr1", "ultrix", "hp", "aix", "bsd"].map((
      subset,
    ) => ["show", "vt100", "--subset", subset]),
    ...["keep", "omit"].map((
      how,
    ) => ["convert", SAMPLE_TERMCAP, "--missing-base", how]),
    ...["ncurses", "netbsd"].map((order) => ["list", "--search-order", order]),
    ["convert", SAMPLE_TERMCAP, "--from", "termcap", "--width", "1"],
    ["convert", SAMPLE_TERMINFO, "--from", "terminfo", "--limit", "4096"],
    [
      "convert",
      pathOf("testdata/released/0b333c9/written.b64"),
      "--from",
      "compiled",
    ],
    ["convert", SAMPLE_TERMINFO, "--keep", "cm,cup cursor_address,kbtab,Ss"],
  ];
  const results = await Promise.all(lines.map((line) => termconv(line)));
  results.forEach(({ code, out, err }, at) =>
    assertEquals(
      [code, out !== ""],
      [0, true],
      `${lines[at].join(" ")}: ${err}`,
    )
  );
});
