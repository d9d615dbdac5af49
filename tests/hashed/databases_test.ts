import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import {
  install,
  listTerminalNames,
  listTerminals,
  loadTerminal,
  readFolder,
  searchPath,
} from "../../lib/database/mod.ts";
import { readBerkeleyDb } from "../../lib/hashed/berkeley_db.ts";
import { NETBSD_ORDER } from "../../lib/hashed/netbsd_order.ts";
import {
  check,
  compile,
  convert,
  diff,
  parse,
  TermconvError,
} from "../../mod.ts";
import { codes, inTempFolder, output, termconv } from "../helpers.ts";
import { DATABASES, SHARED, testWith } from "../oracle/needs.ts";
import {
  PAGE,
  sampleBigEndian,
  sampleCdb,
  sampleHashFile,
  sampleTerminfoDb,
} from "./samples.ts";

const shared = (name) => Deno.readFileSync(`${DATABASES}/${name}`);
const namesIn = ({ terminals }) => terminals.map(({ names }) => names[0]);

testWith(
  ["corpus"],
  "terminfo.cdb and terminfo.db are equal to their source",
  () => {
    for (const name of ["terminfo.cdb", "terminfo.db"]) {
      const { equal, ok } = diff(shared(name), shared("some.terminfo"));
      assertEquals([equal, ok, parse(shared(name)).terminals.length], [
        true,
        true,
        93,
      ]);
    }
    assertEquals(namesIn(parse(shared("two.cdb"))), ["dumb", "vt52"]);
    const order = Deno.readTextFileSync(`${SHARED}/reference/netbsd-order.tsv`)
      .trim().split("\n");
    assertEquals(
      Object.values(NETBSD_ORDER).join(" ").split(/\s/),
      order.slice(1).map((row) => row.split("\t")[2]),
    );
  },
);

testWith(
  ["corpus", "db_dump185"],
  "termcap.db has the records that db_dump185 finds",
  async () => {
    const dump = await output("db_dump185", [`${DATABASES}/termcap.db`]);
    const items = dump.split("HEADER=END\n")[1].match(/^[\da-f]+$/gm)
      .map((hex) =>
        hex.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16)))
      );
    const theirs = new Map(
      items.flatMap((key, at) => at % 2 ? [] : [[key, items[at + 1]]]),
    );
    const ours = readBerkeleyDb(shared("termcap.db"), () => assert(false));
    assertEquals(new Map(ours.map(({ key, value }) => [key, value])), theirs);

    const { terminals } = parse(shared("termcap.db"));
    assertEquals(
      [terminals.length, check(shared("termcap.db")).entries.length],
      [741, 741],
    );
    for (const { names } of terminals) {
      for (const name of names) {
        assert(theirs.get(name).includes(names[0]), name);
      }
    }
  },
);

Deno.test("a cdb's wide record wins, and its user-defined names find their standard ones", () => {
  assertEquals(parse(sampleCdb()).terminals, [{
    names: ["one", "uno"],
    description: "a test",
    booleans: { am: true, bw: null, OTbs: true },
    numbers: { cols: 70000 },
    strings: { bel: "\x07", cr: null, xr: "a", meml: "b" },
  }]);
});

Deno.test("a hash file is read in either byte order, with large keys and values", () => {
  for (const bytes of [sampleHashFile(), sampleBigEndian()]) {
    const result = parse(bytes);
    assertEquals(
      [namesIn(result), codes(result), result.terminals[1].booleans],
      [["one", "two"], [], { am: true }],
    );
    assertEquals(readBerkeleyDb(bytes, () => {}).map(({ key }) => key), [
      "one",
      "two",
    ]);
  }
});

Deno.test("overflow pages that loop end, and cost nothing else", () => {
  const result = parse(sampleHashFile({ last: 1 }));
  assertEquals(namesIn(result), ["one", "two"]);
  assertMatch(
    result.diagnostics.find(({ severity }) => severity === "error").message,
    /offset 512.*form a loop/,
  );
});

Deno.test("a database that is cut short anywhere gives an error, and never throws", () => {
  for (
    const [whole, harmless] of [[sampleCdb(), 0], [sampleTerminfoDb(), PAGE]]
  ) {
    for (let size = 8; size < whole.length; size++) {
      const { ok } = parse(whole.subarray(0, size));
      assert(!ok || size >= whole.length - harmless, `${size} bytes`);
    }
  }
});

Deno.test("a later Berkeley DB file is refused by name", () => {
  const bytes = new Uint8Array(512);
  bytes.set([0x61, 0x15, 0x06, 0], 12);
  assertMatch(
    convert(bytes).diagnostics[0].message,
    /Berkeley DB file of version 2 or later.*use the source/,
  );
});

const BARE = { env: {}, systemFolders: [], systemTermcaps: [], builtIn: false };

Deno.test("the search tries .cdb and .db after a place's name", () =>
  inTempFolder(async (at) => {
    Deno.mkdirSync(`${at}/a`);
    Deno.writeFileSync(`${at}/a.cdb`, sampleCdb());
    Deno.writeFileSync(`${at}/b.db`, sampleTerminfoDb());
    Deno.writeFileSync(`${at}/termcap.db`, sampleHashFile());
    const sourceOf = (name, options) =>
      loadTerminal(name, { ...BARE, ...options }).source;
    const systemFolders = [`${at}/a`, `${at}/b`];
    assertEquals(sourceOf("uno", { systemFolders }), `${at}/a.cdb`);
    assertEquals(sourceOf("two", { systemFolders }), `${at}/b.db`);
    assertEquals(
      sourceOf("two", { systemTermcaps: [`${at}/termcap`] }),
      `${at}/termcap.db`,
    );
    assertEquals(
      sourceOf("one", { env: { TERMINFO: `${at}/a.cdb` } }),
      `${at}/a.cdb`,
    );
    // A database hides the folders after it from the command's quick search too.
    install(compile("one, bw,").entries, { directory: `${at}/later` });
    const { out } = await termconv(["show", "one"], {
      env: { TERMINFO_DIRS: `${at}/a:${at}/later` },
    });
    assertMatch(out, /cols#70000/);
  }));

Deno.test("NetBSD's order is that of its library, in which most variables stand alone", () => {
  const names = (env) =>
    searchPath({ order: "netbsd", env: { HOME: "/h", ...env } }).map((
      { name },
    ) => name);
  assertEquals(names({ TERMCAP: "t:am:", TERMINFO: "t, am," }), [
    "$TERMINFO",
    "/h/.terminfo",
    "/usr/share/misc/terminfo",
    "built in",
  ]);
  assertEquals(
    names({ TERMCAP: "/file", TERMINFO: "/only", TERMINFO_DIRS: "/d" }),
    ["/only", "built in"],
  );
  assertEquals(names({ TERMINFO_DIRS: "/d", TERMCAP: "t:am:" }), [
    "$TERMCAP",
    "/d",
    "built in",
  ]);
});

Deno.test("the variables take lists, compiled text and continued lines", () => {
  const [hex, b64] = [["one", "hex"], ["two", "b64"]]
    .map(([name, to]) =>
      convert(`${name}, am,`, { to }).text.trim().replace(/.{10}/g, "$&\\\n\t")
    );
  for (const variable of ["TERMINFO", "TERMINFO_DIRS"]) {
    const options = {
      ...BARE,
      env: { [variable]: `/none:${hex}:${b64}:/last` },
    };
    assertEquals(
      ["one", "two"].map((name) => loadTerminal(name, options).source),
      Array(2).fill(`$${variable}`),
    );
    assertEquals(searchPath(options).map(({ name }) => name), [
      "/none",
      `$${variable}`,
      "/last",
    ]);
  }
});

Deno.test("a folder gives each entry once, under the names of its files", () =>
  inTempFolder(async (at) => {
    const file = (source) => compile(source).entries[0].bytes;
    const files = {
      "a/aaa": file("aaa|bbb|stale|a test, am,"),
      "b/bbb": file("aaa|bbb|stale|a test, am,"),
      "e/extra": file("aaa|bbb|stale|a test, am,"),
      "s/stale": file("stale|its own, bw,"),
      "README": new Uint8Array(1),
    };
    for (const folder of "abes") Deno.mkdirSync(`${at}/${folder}`);
    for (const [path, bytes] of Object.entries(files)) {
      Deno.writeFileSync(`${at}/${path}`, bytes);
    }
    const { code, out, err } = await termconv(["convert", "-0", at]);
    assertEquals([code, out, err], [
      0,
      "aaa|bbb|extra|a test,am,\nstale|its own,bw,\n",
      "Converted 2 entries to terminfo.\n",
    ]);
    assertEquals(diff(readFolder(at), out).equal, true);
  }));

testWith(["ncurses"], "reading only the names lists the same terminals", () => {
  const brief = (
    { names, description },
    source,
  ) => [names, description, source];
  const listed = listTerminalNames({ env: {} }).terminals;
  assert(listed.length > 1500);
  assertEquals(
    listed.map((one) => brief(one, one.source)),
    listTerminals({ env: {} }).map(({ terminal, source }) =>
      brief(terminal, source)
    ),
  );
});

Deno.test("a database with too many records is refused", () => {
  const bytes = new Uint8Array(600_000);
  bytes.set(sampleCdb().subarray(0, 40));
  new DataView(bytes.buffer).setUint32(28, 500_001, true);
  assertEquals(
    assertThrows(() => parse(bytes), TermconvError, "records").code,
    "limit-exceeded",
  );
});
