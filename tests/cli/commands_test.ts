import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
} from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { COMMANDS } from "../../lib/cli/arguments/command_table.ts";
import { lengthTable } from "../../lib/cli/commands/length_table.ts";
import { check, convert } from "../../mod.ts";
import { stdFlags } from "../../tools/std_source.ts";
import {
  exists,
  inTempFolder,
  pathOf,
  run,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";

Deno.test("convert writes the result to standard output and a summary to standard error", async () => {
  const input = Deno.readTextFileSync(SAMPLE_TERMCAP);
  for (const args of [[SAMPLE_TERMCAP], ["-"], []]) {
    const { code, out, err } = await termconv(["convert", ...args], { input });
    assertEquals([code, out], [0, convert(input).text]);
    assertMatch(err, /^Converted 5 entries to terminfo\.\n.* minor notes\.\n$/);
  }
});

Deno.test("errors give their place and exit 1; losses do under --strict", async () => {
  const broken = await termconv(["convert"], { input: "t:am:co#\x1b:\n" });
  assertEquals(broken.code, 1);
  assertStringIncludes(
    broken.err,
    '<stdin>:1:6: error: t: co: "\\x1b" is not a number [syntax-error]\n',
  );
  assertStringIncludes(broken.out, "am,");
  const status = async (...args) => (await termconv(["convert", ...args])).code;
  assertEquals([
    await status(SAMPLE_TERMINFO),
    await status(SAMPLE_TERMINFO, "--strict"),
    await status(SAMPLE_TERMCAP, "--strict"),
  ], [0, 1, 0]);
});

Deno.test("the summary is short; --verbose and --json give every item", async () => {
  const args = ["convert", SAMPLE_TERMINFO, "--limit=100"];
  const { text, diagnostics } = JSON.parse(
    (await termconv([...args, "--json"])).out,
  );
  const [brief, verbose] = [
    await termconv(args),
    await termconv([...args, "--verbose"]),
  ];
  assertEquals([text, verbose.err.match(/\]$/gm).length], [
    brief.out,
    diagnostics.length,
  ]);
  assertEquals(brief.err.match(/dropped to fit/g).length, 1);
});

Deno.test("-o replaces its file, keeps its mode, and spares it when the input is unreadable", () =>
  inTempFolder(async (at) => {
    const target = `${at}/out`;
    Deno.writeTextFileSync(target, "t:am:\n", { mode: 0o600 });
    Deno.writeTextFileSync(`${at}/junk`, "\0\0\0");
    for (const [input, status] of [["none", 2], [".", 2], ["junk", 1]]) {
      const { code, err } = await termconv([
        "convert",
        SAMPLE_TERMCAP,
        `${at}/${input}`,
        "-o",
        target,
      ]);
      assertEquals([code, Deno.readTextFileSync(target)], [status, "t:am:\n"]);
      assertNotMatch(err, /\n +at /);
    }
    await termconv(["convert", target, "-o", target]);
    assertEquals([
      Deno.readTextFileSync(target),
      Deno.statSync(target).mode & 0o777,
    ], [convert("t:am:\n").text, 0o600]);
    assertEquals(
      (await termconv(["convert", target, "-o", `${at}/none/out`])).code,
      2,
    );
  }));

Deno.test("a closed pipe ends quietly", async () => {
  const input = Array.from(
    { length: 9000 },
    (_, n) => `t${n}, cols#80, lines#24,\n`,
  ).join("");
  const command = [
    Deno.execPath(),
    "run",
    "-A",
    ...await stdFlags(),
    pathOf("cli.ts"),
    "convert",
  ];
  const { out, err } = await run("sh", [
    "-c",
    '{ "$@"; echo $? >&2; } | head -n 1',
    "sh",
    ...command,
  ], { input });
  assertEquals([out, err], [
    "t0:\\\n",
    "Converted 9000 entries to termcap.\n0\n",
  ]);
});

Deno.test("wrong usage exits 2, with a suggestion where there is one", async () => {
  const cases = [
    [["covnert"], "did you mean convert?"],
    [["convert", "--reslove"], "did you mean --resolve?"],
    [["convert", "--to", "termifno"], "did you mean terminfo?"],
    [["show", "wsvt52"], "did you mean wsvt25?"],
    [["convert", "--limit", "x"], "whole number"],
    [["convert", "-o"], "-o needs a value"],
    [["convert", "--strict=no"], "takes no value"],
    [["convert", "-T", "--limit", "9"], "cannot go together"],
    [["tic", "-xz", "f"], "-z is not supported"],
    [["infocmp", "-E"], "-E is not supported"],
    [["diff", "a"], "two terminals"],
    [["show"], "$TERM is not set"],
  ];
  for (const [args, message] of cases) {
    const { code, err } = await termconv(args);
    assertEquals(code, 2, args.join(" "));
    assertStringIncludes(err, message);
  }
});

Deno.test("every command has help with examples, and the version is the package's", async () => {
  for (const name of COMMANDS.keys()) {
    assertMatch(
      (await termconv([name, "--help"])).out,
      new RegExp(`^Usage: .*Examples:\n  termconv ${name}`, "s"),
    );
  }
  assertEquals(
    (await termconv(["--version"])).out,
    `termconv ${config.version}\n`,
  );
});

Deno.test("check prints the worst first, and fails on length, errors and strict warnings", async () => {
  const { code, out } = await termconv([
    "check",
    SAMPLE_TERMCAP,
    "--limit",
    "300",
  ]);
  assertEquals([code, out.match(/^[a-z-]+(?= +\d)/gm)], [1, [
    "console",
    "desk-w",
    "desk",
    "store",
    "dumb",
  ]]);
  assertMatch(out, /5 entries; 2 are over 300 bytes/);
  assertNotMatch(out, /\x1b/);
  const status = async (input, ...flags) =>
    (await termconv(["check", ...flags], { input })).code;
  assertEquals([
    await status("t:so=a:"),
    await status("t:so=a:", "--strict"),
    await status("t:tc=nonesuch:"),
  ], [0, 1, 1]);
  assertEquals(
    JSON.parse((await termconv(["check", "--json"], { input: "t:am:" })).out)
      .entries[0].length,
    5,
  );
  assertMatch(
    lengthTable(check("t:am:", { limit: 4 }), { inColor: true, isFull: false }),
    /\x1b\[31m#+\|>/,
  );
});

Deno.test("what compile installs, show, list, diff and use= find", () =>
  inTempFolder(async (at) => {
    const options = { env: { TERMINFO: `${at}/db`, TERM: "desk-w" } };
    const out = async (...args) => (await termconv(args, options)).out;
    assertMatch(
      await out("compile", SAMPLE_TERMCAP),
      /^Installed 5 entries, under 7 names, in/m,
    );
    assert(exists(`${at}/db/d/desk`));
    assertMatch(await out("show"), /^desk-w\|.*cols#132/ms);
    assertMatch(
      await out("show", "store", "--to", "termcap"),
      /:cm=\\E=%\+ %\+ :/,
    );
    assertEquals(
      JSON.parse(await out("show", "--to", "json")).numbers.cols,
      132,
    );
    assertMatch(await out("list"), /^desk +front desk terminal \(also fd\)$/m);
    assertEquals(
      await out("diff", "desk", "desk-w"),
      "desk: cols: 80 -> 132\ndesk: is2: (none) -> \\E[?3h\n",
    );
    const hex = (await out("show", "--to", "hex")).trim();
    const status = async (...args) =>
      (await termconv(["diff", ...args], options)).code;
    assertEquals([await status("desk-w", hex), await status("desk", hex)], [
      0,
      1,
    ]);
    const derived = await termconv(["convert", "-r"], {
      ...options,
      input: "t, am, use=desk-w,",
    });
    assertMatch(derived.out, /:co#132:/);
  }));

Deno.test("--keep protects a capability under any of its names", async () => {
  const input = `t|a terminal, am, kcbt=${"b".repeat(40)}, el=${
    "u".repeat(40)
  },\n`;
  const fit = (...flags) =>
    termconv(["convert", "--to", "termcap", "--limit", "70", ...flags], {
      input,
    });
  assertNotMatch((await fit()).out, /:kB=/);
  for (const name of ["kB", "kcbt", "key_btab", "kbtab"]) {
    assertMatch((await fit("--keep", name)).out, /:kB=b{40}:/, name);
  }
});

Deno.test("a wrong name for --keep is refused before any input is read", async () => {
  for (const command of ["convert", "show"]) {
    const { code, out, err } = await termconv([
      command,
      "absent",
      "--keep",
      "nosuch",
    ]);
    assertEquals([code, out], [2, ""]);
    assertMatch(err, /keep must be .* terminfo names, not "nosuch"\n/);
  }
});
