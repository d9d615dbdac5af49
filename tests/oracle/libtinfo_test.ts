import { assert, assertEquals } from "@std/assert";
import { decode, encode, evaluate, expand, prepare } from "../../mod.ts";
import { loadTerminal } from "../../lib/database/mod.ts";
import { bytesOf, latin1, output, readTree } from "../helpers.ts";
import { tparm } from "./libtinfo.ts";
import { SYSTEM_FOLDERS, testWith } from "./needs.ts";

const installed = () =>
  SYSTEM_FOLDERS.flatMap((folder) => [...readTree(folder)]);

testWith(
  ["ncurses", "emulators"],
  "every installed file decodes and encodes to the same bytes",
  () => {
    const files = installed();
    console.log(`${files.length} files`);
    assert(
      ["x/xterm-kitty", "f/foot"].every((name) =>
        files.some(([file]) => file === name)
      ),
    );
    const changed = files.filter(([, content]) =>
      latin1(encode(decode(bytesOf(content)))) !== content
    );
    assertEquals(changed.map(([file]) => file), []);
  },
);

const ARGUMENTS = [
  [0, 0, 0, 0, 0, 0, 0, 0, 0],
  [1, 1, 1, 1, 1, 1, 1, 1, 1],
  [5, 10, 3, 7, 0, 1, 0, 1, 0],
  [23, 79, 1000, 500, 1, 0, 1, 0, 1],
  [9, 31, 0, 1, 0, 0, 1, 1, 0],
  [196, 132, 255, 256, 2, 3, 4, 5, 6],
];

testWith(
  ["ncurses", "python"],
  "the evaluator agrees with libtinfo's tparm on the installed database",
  async () => {
    const strings = new Set(
      installed().flatMap(([, content]) =>
        Object.values(decode(bytesOf(content)).strings)
      )
        .filter((text) => text?.includes("%")),
    );
    // libtinfo refuses text arguments unless it has loaded the string itself.
    const cases = [...strings].filter((text) => !/%[:\d.-]*[sl]/.test(text))
      .map((text) => [text, ARGUMENTS]);
    const answers = await tparm(cases);
    const frame = new Uint8Array(4096);
    const wrong = cases.flatMap(([text], at) => {
      const variables = {};
      const terminal = {
        names: ["t"],
        booleans: {},
        numbers: {},
        strings: { u0: text },
      };
      const prepared = prepare(terminal, "u0", { variables: {} });
      return ARGUMENTS.flatMap((args, call) => {
        const theirs = answers[at][call].replace(/\$<[\d.]+[*/]*>/g, "");
        const ours = latin1(evaluate(text, args, { variables }));
        const end = prepared.writeInto(frame, 3, args);
        assertEquals(latin1(frame.subarray(3, end)), ours, text);
        // A %c of 256 puts a NUL in libtinfo's result, which cuts it short.
        return ours === theirs || ours.startsWith(theirs + "\x80")
          ? []
          : [{ text, args, ours, theirs }];
      });
    });
    console.log(`${cases.length} strings`);
    assert(cases.length > 500);
    assertEquals(wrong, []);
  },
);

testWith(
  ["ncurses"],
  "text arguments come out as tput sends them",
  async () => {
    for (
      const [name, capability, ...args] of [["xterm", "Ms", "c", "aGk="], [
        "att4410",
        "pfx",
        3,
        "text",
      ], ["hp2626", "pfkey", 2, "ls"]]
    ) {
      const theirs = await output("tput", [
        "-T",
        name,
        capability,
        ...args.map(String),
      ]);
      assertEquals(
        latin1(expand(loadTerminal(name).terminal, capability, args)),
        theirs,
      );
    }
  },
);
