import { assert, assertEquals, assertThrows } from "@std/assert";
import { compile, decode } from "../../mod.ts";
import { install } from "../../lib/database/mod.ts";
import { replace } from "../../lib/host/files.ts";
import { codes, exists, inTempFolder, readTree } from "../helpers.ts";

const { entries } = compile("test|t2|alias|a test, cols#80,");

Deno.test("other names become links, and installing again replaces them", () =>
  inTempFolder((directory) => {
    install(entries, { directory });
    assertEquals(
      ["t/t2", "a/alias"].map((link) =>
        Deno.readLinkSync(`${directory}/${link}`)
      ),
      ["test", "../t/test"],
    );
    install(compile("alias, cols#1,").entries, { directory });
    const columns = (file) =>
      decode(Deno.readFileSync(`${directory}/${file}`)).numbers.cols;
    assertEquals([...readTree(directory).keys()].map(columns), [1, 80, 80]);
  }));

Deno.test("the folder is $TERMINFO, unless that holds an entry, or else ~/.terminfo", () =>
  inTempFolder((HOME) => {
    const folderFor = (TERMINFO) =>
      install(entries, { env: { HOME, TERMINFO } }).directory;
    assertEquals([`${HOME}/x`, "hex:00", undefined].map(folderFor), [
      `${HOME}/x`,
      `${HOME}/.terminfo`,
      `${HOME}/.terminfo`,
    ]);
    assert(exists(`${HOME}/.terminfo/t/test`));
  }));

Deno.test("nothing is written outside the folder or through a link", () =>
  inTempFolder((at) => {
    const directory = `${at}/db`;
    Deno.mkdirSync(`${directory}/t`, { recursive: true });
    Deno.mkdirSync(`${at}/outside`);
    Deno.writeTextFileSync(`${at}/outside/file`, "mine");
    Deno.symlinkSync(`${at}/outside/file`, `${directory}/t/test`);
    Deno.symlinkSync(`${at}/outside`, `${directory}/a`);
    const hostile = {
      names: ["../outside/x", "..", "t/../../x"],
      bytes: entries[0].bytes,
    };
    const result = install([...entries, hostile], { directory });
    assertEquals(codes(result), Array(4).fill("cannot-install"));
    assertEquals([...Deno.readDirSync(`${at}/outside`)].length, 1);
    assertEquals(Deno.readTextFileSync(`${at}/outside/file`), "mine");
    assertEquals(result.files, [`${directory}/t/test`, `${directory}/t/t2`]);
  }));

Deno.test("a write that fails half-way leaves the old file and nothing else", () =>
  inTempFolder((at) => {
    Deno.writeTextFileSync(`${at}/file`, "old");
    const interrupted = (temporary) => {
      Deno.writeTextFileSync(temporary, "ha");
      throw new RangeError("disk full");
    };
    assertThrows(() => replace(`${at}/file`, interrupted), RangeError);
    assertEquals([
      [...Deno.readDirSync(at)].length,
      Deno.readTextFileSync(`${at}/file`),
    ], [1, "old"]);
  }));
