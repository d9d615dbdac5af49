import {
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { BUILT_IN } from "../../lib/database/built_in.ts";
import {
  check,
  compile,
  convert,
  expand,
  parse,
  TermconvError,
} from "../../mod.ts";
import {
  install,
  listTerminals,
  loadTerminal,
  searchPath,
} from "../../lib/database/mod.ts";
import { codes, denoRun, inTempFolder, latin1, pathOf } from "../helpers.ts";

const BARE = { env: {}, systemFolders: [], systemTermcaps: [] };
const put = (directory, source) =>
  install(compile(source).entries, { directory });

Deno.test("each place is searched in its turn", () =>
  inTempFolder((at) => {
    const places = [
      "terminfo",
      ".terminfo",
      "dirs",
      "system",
      "termcap",
      "path",
      ".termcap",
      "etc",
    ];
    places.forEach((place, n) => {
      if (n < 4) put(`${at}/${place}`, `xterm, cols#${n},`);
      else Deno.writeTextFileSync(`${at}/${place}`, `xterm:co#${n}:\n`);
    });
    const options = {
      env: {
        HOME: at,
        TERMINFO: `${at}/terminfo`,
        TERMINFO_DIRS: `${at}/dirs`,
        TERMCAP: `${at}/termcap`,
        TERMPATH: `/none ${at}/path`,
      },
      systemFolders: [`${at}/system`],
      systemTermcaps: [`${at}/etc`],
    };
    places.forEach((place, n) => {
      const { terminal, source } = loadTerminal("xterm", options);
      assertEquals([terminal.numbers.cols, source.split("/x/")[0]], [
        n,
        `${at}/${place}`,
      ]);
      Deno.removeSync(`${at}/${place}`, { recursive: true });
    });
    assertEquals(loadTerminal("xterm", options).kind, "built-in");
  }));

Deno.test("an empty element of $TERMINFO_DIRS is the system location", () => {
  const path = searchPath({
    ...BARE,
    env: { TERMINFO_DIRS: "a::b" },
    systemFolders: ["s"],
  });
  assertEquals(path.map(({ name }) => name), ["a", "s", "b", "built in"]);
});

Deno.test("a variable may hold the entry itself", () => {
  const source = "t|mine, cols#99, use=vt100,";
  const envs = [
    { TERMINFO: source },
    { TERMCAP: "t|mine:co#99:tc=vt100:" },
    ...["hex", "b64"].map((to) => ({
      TERMINFO: convert("t, cols#99, lines#24,", { to }).text,
    })),
  ];
  for (const env of envs) {
    const { terminal, kind } = loadTerminal("t", { ...BARE, env });
    assertEquals([terminal.numbers.cols, terminal.numbers.lines, kind], [
      99,
      24,
      "variable",
    ]);
    assertEquals(loadTerminal("dumb", { ...BARE, env }).kind, "built-in");
  }
});

Deno.test("hexadecimal subfolders are searched, and no name leaves the folder", () =>
  inTempFolder((at) => {
    put(at, "test|alias|a test, cols#1,");
    Deno.renameSync(`${at}/t`, `${at}/74`);
    const options = { ...BARE, systemFolders: [at], builtIn: false };
    assertEquals(loadTerminal("test", options).source, `${at}/74/test`);
    assertEquals(listTerminals(options).map(({ terminal }) => terminal.names), [
      ["test", "alias"],
    ]);
    assertThrows(
      () => loadTerminal("./74/test", options),
      TermconvError,
      "not found",
    );
  }));

Deno.test("not found lists the places, what was passed over, and a near name", () =>
  inTempFolder((at) => {
    Deno.writeTextFileSync(`${at}/terminfo.cdb`, "x");
    Deno.mkdirSync(`${at}/bad/v`, { recursive: true });
    Deno.writeFileSync(`${at}/bad/v/vt10o`, new Uint8Array([26, 1, 0]));
    const options = { ...BARE, systemFolders: [`${at}/terminfo`, `${at}/bad`] };
    const { code, message } = assertThrows(
      () => loadTerminal("vt10o", options),
      TermconvError,
    );
    assertEquals(code, "not-found");
    assertStringIncludes(message, "did you mean vt100?");
    assertMatch(message, /terminfo\.cdb \(.*not a database of terminals/);
    assertMatch(message, /bad \(.*header at offset 2/);
    assertEquals(codes(loadTerminal("vt100", options)), ["unreadable-input"]);
  }));

Deno.test("the built-in descriptions are sound, and marked", () => {
  const all = listTerminals(BARE).map(({ terminal }) => terminal);
  assertEquals(
    all.map(({ names }) => names[0]).join(" "),
    "ansi dumb linux screen screen-256color tmux tmux-256color vt100 vt220 wsvt25 xterm xterm-256color",
  );
  assertEquals(codes(check(all)), []);
  assertEquals(codes(parse(BUILT_IN)), []);
  for (const { description } of all) {
    assertStringIncludes(description, "built in");
  }
  assertEquals(latin1(expand(all.at(-1), "cup", [5, 10])), "\x1b[6;11H");
});

Deno.test("an empty element of $TERMINFO_DIRS is the first system folder alone", () =>
  inTempFolder((at) => {
    Deno.mkdirSync(`${at}/first`);
    for (const name of ["second", "mine"]) {
      install(compile("vt100, am,").entries, { directory: `${at}/${name}` });
    }
    const { source } = loadTerminal("vt100", {
      env: { TERMINFO_DIRS: `:${at}/mine` },
      systemFolders: ["none", "first", "second"].map((name) => `${at}/${name}`),
    });
    assertEquals(source, `${at}/mine/v/vt100`);
  }));

Deno.test("a search reads a variable only when it gets that far", () =>
  inTempFolder((at) => {
    install(compile("mine, am,").entries, { directory: at });
    const asked = [];
    const env = new Proxy({ TERMINFO: at }, {
      get: (values, name) => (asked.push(name), values[name]),
    });
    loadTerminal("mine", { env });
    assertEquals([...new Set(asked)], ["TERMINFO"]);
  }));

Deno.test("a denied place is passed over, and the manual's flags deny none", () =>
  inTempFolder(async (at) => {
    install(compile("mine, am,").entries, { directory: at });
    const show = (flags, name) =>
      denoRun(flags, [pathOf("cli.ts"), "show", name], {
        env: { TERMINFO_DIRS: at },
      });
    const narrow = await show([
      `--allow-read=${at}`,
      "--allow-env=TERMINFO_DIRS",
    ], "mine");
    assertEquals(narrow.code, 0);
    assertMatch(narrow.err, /\$HOME: warning: passed over/);
    assertEquals((await show(["-R", "-E"], "mine")).err, "");
  }));

Deno.test("a missing permission names the flag to add", async () => {
  const show = [pathOf("cli.ts"), "show", "not-built-in"];
  assertMatch(
    (await denoRun([], show)).err,
    /^termconv: .*run Deno with --allow-env=TERM,/,
  );
  assertMatch(
    (await denoRun(["--allow-env"], show)).err,
    /^termconv: .*run Deno with --allow-read\n$/,
  );
  const compiling = [pathOf("cli.ts"), "compile", "-o", pathOf("dist/none")];
  assertMatch(
    (await denoRun(["--allow-read"], compiling, { input: "t, am," })).err,
    /--allow-write\n$/,
  );
});
