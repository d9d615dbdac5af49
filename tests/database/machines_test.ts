// Installing and finding terminals on models of macOS, Windows and a disk that ignores case.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { compile, parse, TermconvError } from "../../mod.ts";
import {
  install,
  listTerminalNames,
  loadTerminal,
  readFolder,
  searchPath,
} from "../../lib/database/mod.ts";
import { readFile } from "../../lib/host/files.ts";
import { codes, inTempFolder, readTree } from "../helpers.ts";
import { IGNORES_CASE, MACOS, on, termconvOn, WINDOWS } from "../machines.ts";
import { SHARED, testWith } from "../oracle/needs.ts";

const LINUX = { os: "linux" };
const filesIn = (folder) => [...readTree(folder).keys()].join(" ");
const onlyIn = (folder) => ({
  env: {},
  systemFolders: [folder],
  systemTermcaps: [],
  builtIn: false,
});
const columnsOf = (name, folder) =>
  loadTerminal(name, onlyIn(folder)).terminal.numbers.cols;
const put = (source, directory, folders?) =>
  install(compile(source).entries, { directory, folders });

/** Runs a command on the source, and hands over its result and its folder. */
const afterRunning = (machine, args, source, check) =>
  inTempFolder(async (at) => {
    Deno.writeTextFileSync(`${at}/in`, source);
    const db = `${at}/db`;
    check(await termconvOn(machine, [...args, `${at}/in`, "-o", db]), db);
  });

Deno.test("subfolders are the system's own, unless --folders or a subset says otherwise", async () => {
  const [letters, hex] = ["a/alias x/xt", "61/alias 78/xt"];
  for (
    const [machine, command, expected] of [
      [LINUX, "compile", letters],
      [LINUX, "compile --folders hex", hex],
      [MACOS, "compile", hex],
      [MACOS, "compile --folders letters", letters],
      [MACOS, "compile --subset hp", letters],
      [MACOS, "compile --subset hp --folders hex", hex],
      [MACOS, "tic", hex],
      [MACOS, "tic -R HP", letters],
      [WINDOWS, "compile", hex],
      [WINDOWS, "compile --folders letters", letters],
    ]
  ) {
    await afterRunning(
      machine,
      command.split(" "),
      "xt|alias|a test, am,",
      ({ code }, db) =>
        assertEquals([code, filesIn(db)], [0, expected], command),
    );
  }
  assertThrows(
    () => put("t, am,", "unused", "octal"),
    TermconvError,
    "folders",
  );
});

Deno.test("where the disk ignores case, the first of two names stays and the second is an error", async () => {
  const source = "ab|first one, cols#1,\naB|other|second one, cols#2,\n";
  for (const machine of [MACOS, WINDOWS, { ...IGNORES_CASE, ...LINUX }]) {
    await afterRunning(machine, ["compile"], source, ({ code, err }, db) => {
      assertEquals([code, columnsOf("ab", db), columnsOf("other", db)], [
        2,
        1,
        2,
      ]);
      assertMatch(err, /cannot install "aB": this disk ignores case.*"ab"/);
    });
  }
});

Deno.test("a disk that heeds case gets both names, on any system", () =>
  inTempFolder((db) =>
    on({ os: "darwin" }, () => {
      for (let run = 0; run < 2; run++) {
        assertEquals(codes(put("ab|aB|a test, am,", db), true), []);
        assertEquals(filesIn(db), "61/aB 61/ab");
      }
    })
  ));

Deno.test("an entry's own twin names never make a link to itself", async () => {
  for (
    const [folders, files, severities] of [
      ["hex", "41/Ab 61/ab 78/xy", ["note", "note"]],
      ["letters", "a/ab x/xy", ["warning", "warning", "warning"]],
    ]
  ) {
    await inTempFolder((db) =>
      on(MACOS, () => {
        for (let run = 0; run < 2; run++) {
          const { diagnostics } = put(
            "xy|xY|ab|aB|Ab|a test, cols#1,",
            db,
            folders,
          );
          assertEquals(
            [filesIn(db), diagnostics.map(({ severity }) => severity)],
            [files, severities],
          );
          assertEquals(["xY", "Ab"].map((name) => columnsOf(name, db)), [1, 1]);
        }
      })
    );
  }
});

Deno.test("replacing an installed name that differs in case gets one warning", () =>
  inTempFolder((db) =>
    on(MACOS, () => {
      put("aB, cols#1,", db);
      const again = () => codes(put("ab, cols#2,\naB, cols#3,", db));
      assertEquals(again(), ["duplicate-name", "cannot-install"]);
      assertEquals(again(), ["cannot-install"]);
      assertEquals([filesIn(db), columnsOf("ab", db)], ["61/ab", 2]);
    })
  ));

Deno.test("a name in the subfolder of its other case is found here, and reported for a copy", () =>
  inTempFolder((db) =>
    on(MACOS, () => {
      assertEquals(codes(put("xa, am,\nXb, am,", db, "letters")), [
        "unportable-install",
      ]);
      assertEquals(
        listTerminalNames(onlyIn(db)).terminals.map(({ name }) => name),
        ["Xb", "xa"],
      );
    })
  ));

testWith(
  ["corpus"],
  "no name of a real termcap file finds another entry without an error",
  async () => {
    for (const file of ["bsd44", "unisoft"]) {
      const all =
        compile(Deno.readFileSync(`${SHARED}/corpus/${file}.termcap`)).entries;
      const folded = all.flatMap(({ names }) =>
        names.map((name) => name.toLowerCase())
      );
      const hasTwin = (name) =>
        folded.indexOf(name.toLowerCase()) !==
          folded.lastIndexOf(name.toLowerCase());
      const entries = all.map(({ names, bytes }) => ({
        names: names.filter(hasTwin),
        bytes,
      }));
      await inTempFolder((directory) =>
        on({ ...IGNORES_CASE, ...LINUX }, () => {
          const result = install(entries, { directory });
          const wrong = entries.flatMap(({ names, bytes }) =>
            names.filter((name) =>
              String(readFile(`${directory}/${name[0]}/${name}`, 32768)) !==
                String(bytes)
            )
          );
          assert(result.diagnostics.length > 0);
          assertEquals(codes(result), wrong.map(() => "cannot-install"));
        })
      );
    }
  },
);

Deno.test("the system's own style of subfolder hides the other", async () => {
  for (const [machine, columns] of [[LINUX, 1], [MACOS, 2], [WINDOWS, 2]]) {
    await inTempFolder(async (db) => {
      put("xt|one, cols#1,", db, "letters");
      put("xt|two, cols#2,", db, "hex");
      await on(machine, () => {
        assertEquals(columnsOf("xt", db), columns);
        assertEquals(
          listTerminalNames(onlyIn(db)).terminals.map(({ source }) => source),
          [loadTerminal("xt", onlyIn(db)).source],
        );
        const { terminals } = parse(readFolder(db), { entries: ["xt"] });
        assertEquals(terminals.map(({ numbers }) => numbers.cols), [columns]);
      });
    });
  }
});

Deno.test("an entry that macOS cannot read gets a warning that names --legacy", async () => {
  const wide = "t|a test, cols#65536,";
  const long = `t|a test, ${"123".replace(/./g, `U$&=${"x".repeat(1500)},`)}`;
  for (
    const [machine, command, source, isTold] of [
      [MACOS, "compile", wide, true],
      [MACOS, "compile", long, true],
      [MACOS, "tic", wide, true],
      [LINUX, "compile --folders hex", wide, true],
      [MACOS, "compile", "t|a test, cols#32767,", false],
      [MACOS, "compile --legacy", wide, false],
      [MACOS, "compile --legacy", long, false],
      [MACOS, "compile --folders letters", wide, false],
      [LINUX, "compile", wide, false],
      [WINDOWS, "compile", wide, false],
    ]
  ) {
    await afterRunning(
      machine,
      command.split(" "),
      source,
      ({ code, err }) =>
        assertEquals([code, /warning: .*macOS.*compile --legacy/.test(err)], [
          0,
          isTold,
        ], command),
    );
  }
});

Deno.test("on Windows, USERPROFILE stands in for a missing HOME", () =>
  inTempFolder(async (USERPROFILE) => {
    const env = { USERPROFILE };
    await on(WINDOWS, () => {
      const { directory } = install(compile("mine, am,").entries, { env });
      assertEquals(directory, `${USERPROFILE}/.terminfo`);
      assertEquals(
        loadTerminal("mine", { env }).source,
        `${directory}/6d/mine`,
      );
      assertEquals(
        searchPath({ env: { ...env, HOME: "/h" } })[0].name,
        "/h/.terminfo",
      );
    });
    await on(
      LINUX,
      () =>
        assertThrows(() => install([], { env }), TermconvError, "no folder"),
    );
  }));

Deno.test("a name that Windows reserves is an error there, and costs only itself", async () => {
  const source = "aux|CON|nul.x|com1|lpt9|a*b|dot.|auxiliary|com10|a test, am,";
  await afterRunning(WINDOWS, ["compile"], source, ({ code, err }, db) => {
    assertEquals([code, filesIn(db)], [2, "61/auxiliary 63/com10"]);
    assertEquals(
      err.match(/(?<=on Windows ")[^"]+(?=" is reserved)/g).sort(),
      ["*", ".", "CON", "aux", "com1", "lpt9", "nul"],
    );
  });
  await afterRunning(
    LINUX,
    ["compile"],
    source,
    ({ code }) => assertEquals(code, 0),
  );
});
