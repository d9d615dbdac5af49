// Flags that clash, odd input and names that are taken, side by side with ncurses.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { inTempFolder, output, readTree, run, termconv } from "../helpers.ts";
import { termconvOn } from "../machines.ts";
import { testWith } from "./needs.ts";
import { agree, body, real, values } from "./side_by_side.ts";

/** What kind of output it is, whatever the details. */
const shape = (text) =>
  [
    /^comparing/,
    /^\t\w+= /m,
    /^\t!/m,
    /\w_\w/,
    /:\\$/m,
    /use=|tc=/,
    /\bcols\b|\bcub1\b/,
  ]
    .map((sign) => sign.test(body(text)));

const pairsOf = (flags) =>
  flags.flatMap((a) => flags.filter((b) => b !== a).map((b) => [a, b]));

testWith(
  ["ncurses"],
  "of two flags that clash, the last wins",
  () =>
    inTempFolder(async (at) => {
      const file = `${at}/one.ti`;
      Deno.writeTextFileSync(
        file,
        "one|a test, cols#1, .bel=a, cup=%p1%{65}%+%c%p2%'B'%+%c,\n",
      );
      const lineCount = (text) =>
        [3, 10, 30].findLast((least) => body(text).split("\n").length >= least);
      for (
        const [[command, ...rest], flags, view] of [
          [["infocmp", "vt100", "vt52"], ["-c", "-d", "-n", "-u"], shape],
          [["infocmp", "vt52"], ["-C", "-I", "-K", "-L", "-l"], shape],
          [["infocmp", "-n", "vt100", "vt52"], ["-C", "-I", "-L"], shape],
          [["infocmp", "vt52"], ["-0", "-1", "-w200", "-w0"], lineCount],
          [["tic", file], ["-C", "-I", "-L"], shape],
          [
            ["tic", "-I", file],
            ["-g", "-G"],
            (text) => text.match(/cup=.*c/)[0],
          ],
          [["tic", "-I", file], ["-a", "-t"], (text) => text.includes(".bel")],
        ]
      ) {
        for (const pair of pairsOf(flags)) {
          const args = [...pair, ...rest];
          const { out } = await termconvOn({}, [command, ...args]);
          assertEquals(
            view(out),
            view(await real(command, args)),
            `${command} ${args.join(" ")}`,
          );
        }
      }
    }),
);

testWith(
  ["ncurses"],
  "a comparison lists meml and memu only under -x",
  async () => {
    const hasThem = (text) => /\tmem[lu]/.test(text);
    for (const line of ["xterm vt100", "-c xterm xterm-256color"]) {
      assertEquals([
        await agree(`infocmp ${line}`, hasThem),
        await agree(`infocmp -x ${line}`, hasThem),
      ], [false, true]);
    }
  },
);

testWith(
  ["ncurses", "emulators"],
  "infocmp -C -u ends in tc=, however long the base",
  async () => {
    for (const flags of ["-C", "-Cr"]) {
      assertEquals(
        await agree(
          `infocmp ${flags} -u foot xterm-256color`,
          (text) => text.split(":").at(-2),
        ),
        "tc=xterm-256color",
      );
    }
  },
);

testWith(
  ["ncurses"],
  "with no file, tic -I reads $TERMCAP, unless text is piped in",
  async () => {
    const env = { TERM: "mine", TERMCAP: "mine|my terminal:co#3:" };
    assertEquals((await agree("tic -I", values, { env }))[0].numbers, {
      cols: 3,
    });
    assertMatch(
      (await termconv(["tic", "-I"], { env, input: "piped|a test:am:" })).out,
      /^piped/,
    );
  },
);

testWith(
  ["ncurses"],
  "tic leaves another terminal's name alone when it is only an alias",
  () =>
    inTempFolder(async (at) => {
      const warnings = [];
      for (
        const [folder, tic] of [["ours", (args, options) =>
          termconv(["tic", ...args], options)], ["theirs", (args, options) =>
          run("tic", args, options)]]
      ) {
        const args = ["-o", `${at}/${folder}`, "-"];
        await tic(args, { input: "mine|my own terminal, cols#99,\n" });
        // The real one takes a file of this second for its own.
        Deno.utimeSync(`${at}/${folder}/m/mine`, 1, 1);
        const { code, err } = await tic(args, {
          input: "new|mine|new terminal, cols#80,\n",
        });
        warnings.push([code, /\bmine\b/.test(err)]);
      }
      assertEquals(warnings, [[0, true], [0, true]]);
      assertEquals(readTree(`${at}/ours`), readTree(`${at}/theirs`));
      assertEquals(
        await output("tput", ["-Tmine", "cols"], {
          env: { TERMINFO: `${at}/ours` },
        }),
        "99\n",
      );
    }),
);

testWith(
  ["ncurses"],
  "toe names a missing folder, and lists the others",
  async () => {
    const { code, out, err } = await termconv([
      "toe",
      "/no/such/folder",
      "/lib/terminfo",
    ]);
    assertEquals([code, /^dumb\s/m.test(out)], [2, true]);
    assertMatch(err, /\/no\/such\/folder/);
  },
);

Deno.test("an empty name is not blamed on $TERM", async () => {
  const { code, err } = await termconvOn({}, ["infocmp", ""], {
    TERM: "vt100",
  });
  assertEquals(code, 2);
  assert(err.startsWith('termconv: terminal "" is not found\n'), err);
});
