import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  compile,
  convert,
  decode,
  findCapabilities,
  parse,
} from "../../mod.ts";
import {
  codes,
  exists,
  inTempFolder,
  output,
  run,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "./needs.ts";
import {
  agree,
  body,
  both,
  data,
  fieldNames,
  real,
  values,
} from "./side_by_side.ts";

const SUBSETS = ["SVr1", "Ultrix", "HP", "AIX", "BSD"];
const EVERYTHING = "all|all of them,\n" +
  findCapabilities().filter(({ terminfo }) => terminfo !== "box1")
    .map(({ terminfo, type }) =>
      `\t${terminfo}${{ boolean: "", number: "#1", string: "=a" }[type]},\n`
    ).join("");

testWith(
  ["ncurses"],
  "-R keeps the capabilities that the real tic keeps",
  async () => {
    for (const subset of SUBSETS) {
      for (const flags of ["-I", "-Ix"]) {
        // AIX's table has these, and ncurses drops them all the same.
        const common = (text) =>
          values(
            subset === "AIX"
              ? text.replace(/\b(kbtab|kcmd|kend|khlp|ksel|font\d)=a,/g, "")
              : text,
          );
        await agree(`tic ${flags} -T -R ${subset} -`, common, {
          input: EVERYTHING,
        });
      }
      // ncurses keeps the / of a delay, which the early libraries print.
      await agree(
        `infocmp -R${subset} vt220`,
        (text) =>
          values(
            text.replaceAll("/>", ">").replace(/\b(khlp|ksel)=[^,]*,/g, ""),
          ),
      );
    }
  },
);

testWith(
  ["corpus", "ncurses"],
  "a subset of terminfo.src installs, and each drop is reported",
  () =>
    inTempFolder(async (at) => {
      const source = Deno.readFileSync(TERMINFO_CORPUS);
      const { bytes, diagnostics } = convert(source, {
        to: "terminfo",
        subset: "aix",
      });
      Deno.writeFileSync(`${at}/aix`, bytes);
      await output("tic", ["-o", `${at}/db`, `${at}/aix`]);
      const told = new Set(
        diagnostics.map(({ entry, capability }) => `${entry} ${capability}`),
      );
      const kept = parse(bytes).terminals;
      const untold = parse(source).terminals.flatMap(
        ({ names, strings }, index) => {
          const entry = names.find((name) => name.length > 2) ?? names[0];
          return Object.keys(strings).filter((name) =>
            (strings[name] ?? null) !== (kept[index].strings[name] ?? null) &&
            strings[name] !== null && !name.startsWith("OT") &&
            !told.has(`${entry} ${name}`)
          ).map((name) => `${entry} ${name}`);
        },
      );
      assertEquals(untold, []);
    }),
);

Deno.test("a subset applies to compiling, to termcap, and to what is read", () => {
  const source = "t, am, bce, XT, cols#70000, kf11=a, rs2=b, smacs=c, rmacs=d,";
  const svr1 = compile(source, { subset: "svr1" });
  const { booleans, numbers, strings } = decode(svr1.entries[0].bytes);
  assertEquals([booleans, numbers, strings], [{ am: true }, { cols: 32767 }, {
    smacs: "c",
    rmacs: "d",
    rs2: "b",
  }]);
  assertEquals(svr1.diagnostics.map(({ capability }) => capability), [
    "bce",
    "XT",
    "kf11",
    "cols",
  ]);
  assertEquals(
    convert(source, { subset: "bsd", width: Infinity }).text,
    "t:am:co#70000:ae=d:as=c:r2=b:rs=b:\n",
  );

  const [{ bytes }] = compile("t, am, kf11=a,").entries;
  assertEquals(parse(bytes, { subset: "svr1" }).terminals[0].strings, {});
  assertEquals(codes(parse(bytes, { subset: "hp" })), ["vendor-layout"]);
});

testWith(
  ["ncurses"],
  "tic takes -s, -v and -t as build scripts use them",
  () =>
    inTempFolder(async (at) => {
      const args = ["-sx", "-o", at, SAMPLE_TERMINFO];
      const last = ({ err }) => err.split("\n").at(-2);
      assertEquals(
        last(await termconv(["tic", ...args])),
        last(await run("tic", args)),
      );
      for (const flags of ["-v", "-v3", "-xv1"]) {
        await agree(`tic ${flags} -o ${at} TI`, String);
      }
      assertEquals(
        await agree("tic -Iat TI", (text) => text.includes(".blink")),
        false,
      );
      await agree("infocmp -Ct vt52", (text) => values(text)[0].strings.cup);
    }),
);

testWith(
  ["ncurses"],
  "-g and -G spell constants as the real tools do, and -W breaks strings",
  async () => {
    const constants = (text) => text.match(/%\{\d+\}|%'.'/g);
    const input = "t|a test,\n\tcup=%p1%{32}%+%c%p2%'A'%+%c%{10}%{92}%c,\n";
    for (const flag of ["-g", "-G"]) {
      await agree(`tic -I ${flag} -`, constants, { input });
      await agree(`infocmp ${flag} wy50`, constants);
    }
    for (
      const line of [
        "infocmp -W -w40 -x xterm-256color",
        "infocmp -W -w40 wy350",
        "tic -IW -w40 TI",
      ]
    ) {
      const [ours, theirs] = await both(line);
      assertEquals(values(ours), values(theirs));
      assert(
        body(ours).match(/^\t.*/gm).every((text) => text.length <= 40),
        ours,
      );
      assertEquals(
        data(await real("tic", ["-Ix", "-"], { input: ours })),
        data(await real("tic", ["-Ix", "-"], { input: theirs })),
      );
    }
  },
);

testWith(
  ["ncurses"],
  "infocmp lists and sorts alike under -l and -s",
  async () => {
    const order = (text) =>
      body(text).match(/(?<=\t)(?!OT|backspaces)\w+(?=[=#,])/g);
    for (
      const flags of ["-l", "-sd", "-s i", "-sl", "-sc", "-Lsd"]
    ) await agree(`infocmp -1 ${flags} vt102`, order);
    await agree("infocmp -lx xterm", fieldNames);
  },
);

testWith(
  ["ncurses"],
  "infocmp compares alike under -n, -L and -s, and with flags that differ",
  async () => {
    for (
      const flags of [
        "",
        "-q ",
        "-n ",
        "-nq ",
        "-nx ",
        "-L ",
        "-cL ",
        "-l ",
        "-sd ",
        "-Cd ",
      ]
    ) {
      await agree(`infocmp ${flags}vt52 dumb`, String);
    }
    assertMatch(
      await agree("infocmp vt100 vt220", (text) => text.match(/^\tmir.*/m)[0]),
      /mir: F:T\./,
    );
  },
);

testWith(["ncurses"], "toe lists what the real one lists", async () => {
  const lines = (text) => [...new Set(text.split("\n"))].sort();
  assert((await agree("toe -a", lines)).length > 1500);
  await agree("toe /lib/terminfo", lines);
  await agree("toe", lines);
});

Deno.test("tic goes to ~/.terminfo when $TERMINFO cannot be written, and says where", () =>
  inTempFolder(async (HOME) => {
    Deno.writeTextFileSync(`${HOME}/file`, "");
    const tic = (TERMINFO, ...args) =>
      termconv(["tic", ...args, "-"], {
        env: { HOME, TERMINFO },
        input: "t, am,",
      });
    const { code, err } = await tic(`${HOME}/file/terminfo`);
    assertEquals([code, exists(`${HOME}/.terminfo/t/t`)], [0, true]);
    assertMatch(
      err,
      /written to .*\.terminfo, since \$TERMINFO cannot be written/,
    );
    assertEquals((await tic("", "-o", `${HOME}/file/terminfo`)).code, 2);
    assertEquals(
      (await tic(`${HOME}/db`)).err,
      Deno.uid() === 0 ? `1 entry written to ${HOME}/db\n` : "",
    );
    assertEquals((await tic("", "-o", `${HOME}/db`)).err, "");
  }));
