import { assert, assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { COMMANDS } from "../../lib/cli/arguments/command_table.ts";
import { OPTIONS } from "../../lib/cli/arguments/option_table.ts";
import { DIAGNOSTIC_CODES } from "../../lib/model/diagnostic_codes.ts";
import { parse } from "../../mod.ts";
import released from "../../testdata/released/0b333c9/interface.json" with {
  type: "json",
};
import written from "../../testdata/released/0b333c9/written.json" with {
  type: "json",
};
import { stdFlags } from "../../tools/std_source.ts";
import {
  inTempFolder,
  output,
  pathOf,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";

// What is in testdata/released was made by the first release, and only grows.

function assertHas(present, names, what) {
  assertEquals(
    names.split(" ").filter((name) => !present.includes(name)),
    [],
    what,
  );
}

const typeCheck = async (path) =>
  output(Deno.execPath(), ["check", "--quiet", ...await stdFlags(), path]);

Deno.test("the released exports, flags and codes are all there", async () => {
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
});

Deno.test("a program for the first release still type-checks", async () => {
  await typeCheck(pathOf("testdata/released/0b333c9/program.ts"));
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
        "from to text entryCount diagnostics diagnostics.severity diagnostics.code diagnostics.message diagnostics.file diagnostics.line diagnostics.column diagnostics.entry diagnostics.capability",
      ],
      [
        ["check", SAMPLE_TERMCAP],
        "from limit diagnostics entries.name entries.file entries.line entries.length entries.expandedLength entries.fits entries.excess entries.danger entries.wouldDrop entries.chain.name entries.chain.bytes entries.largestFields.code entries.largestFields.entry entries.largestFields.bytes",
      ],
      [
        ["compile", SAMPLE_TERMCAP, "-o", at],
        "directory entryCount files diagnostics",
      ],
      [
        ["show", "vt100"],
        "kind source text diagnostics terminal.names terminal.description terminal.booleans terminal.numbers terminal.strings",
      ],
      [
        ["diff", "vt100", "dumb"],
        "equal onlyInFirst onlyInSecond diagnostics differences.entry differences.capability differences.type differences.first differences.second",
      ],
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

Deno.test("files that the first release wrote read the same", () => {
  for (const [file, terminals] of Object.entries(written)) {
    assertEquals(
      parse(Deno.readFileSync(pathOf(`testdata/released/0b333c9/${file}`))).terminals,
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
    ["convert", SAMPLE_TERMCAP, "--from", "termcap", "--width", "1"],
    ["convert", SAMPLE_TERMINFO, "--from", "terminfo", "--limit", "4096"],
    ["convert", pathOf("testdata/released/0b333c9/written.b64"), "--from", "compiled"],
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
