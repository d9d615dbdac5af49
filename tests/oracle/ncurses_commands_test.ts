import { assert, assertEquals, assertMatch } from "@std/assert";
import { decode, expand } from "../../mod.ts";
import {
  exists,
  inTempFolder,
  output,
  readTree,
  run,
  SAMPLE_TERMINFO,
  termconv,
} from "../helpers.ts";
import { testWith } from "./needs.ts";
import {
  agree,
  body,
  both,
  data,
  fieldNames,
  values,
  widest,
} from "./side_by_side.ts";

testWith(
  ["ncurses"],
  "infocmp prints the same terminals under -I -L -x -1 -0 -w -f -q -T -U",
  async () => {
    for (
      const flags of [
        "-I",
        "-x",
        "-1",
        "-1x",
        "-0",
        "-w72",
        "-w 200",
        "-f",
        "-q",
        "-T",
        "-U",
        "-a",
      ]
    ) {
      assertEquals(
        (await agree(`infocmp ${flags} xterm-256color`, values)).length,
        1,
      );
    }
    await agree("infocmp -L vt100", values);
    await agree("infocmp", data, { env: { TERM: "vt220" } });
    for (
      const flags of ["-1", "-0", "-q", "-L1", "-w24", "-w100"]
    ) await agree(`infocmp ${flags} dumb`, body);
    assertEquals(
      await agree("infocmp -q dumb", (text) => text.includes("#\t")),
      false,
    );
    assert(
      (await both("infocmp -w72 vt100")).every((text) => widest(text) > 62),
    );
    assertEquals(
      await agree("infocmp -f xterm", (text) => /^\t+%\?/m.test(text)),
      true,
    );
  },
);

testWith(
  ["ncurses"],
  "ncurses's wrapped strings are read as they were",
  async () => {
    for (
      const name of ["xterm-256color", "wy350", "d220", "tek4205", "hp2397a"]
    ) {
      const plain = data(await output("infocmp", ["-x", name]));
      for (const flags of ["-xf", "-xW", "-xfW"]) {
        assertEquals(
          data(await output("infocmp", [flags, "-w40", name])),
          plain,
          `${flags} ${name}`,
        );
      }
    }
  },
);

testWith(
  ["ncurses"],
  "infocmp writes the same termcap under -C -K -r -T",
  async () => {
    const facts = (text) => {
      const [{ strings, numbers }] = data(text);
      return [strings.cup, strings.kf1, strings.kend, numbers.colors];
    };
    const results = [];
    for (const flags of ["-C", "-K", "-CrT", "-C -r -T -0"]) {
      results.push(
        await agree(`infocmp ${flags} xterm`, facts),
      );
    }
    assertEquals(results.map(([, , , colors]) => colors), [
      undefined,
      undefined,
      8,
      8,
    ]);
    assertEquals(
      await agree("infocmp -Cr0 xterm", (text) => body(text).length <= 1024),
      true,
    );
  },
);

testWith(
  ["ncurses"],
  "infocmp compares alike under -d -c -q -u -A -B",
  () =>
    inTempFolder(async (at) => {
      for (
        const flags of [
          "vt100 vt102",
          "-d vt100 vt102",
          "-q vt100 vt102",
          "-c vt52 dumb",
          "-cq vt52 dumb",
        ]
      ) {
        await agree(`infocmp ${flags}`, String);
      }
      await agree(
        "infocmp -dx xterm linux",
        (text) => text.match(/^\t\w+/gm).sort(),
      );
      for (const names of ["vt102 vt100", "vt100 vt102", "vt102 vt52 vt100"]) {
        await agree(
          `infocmp -1u ${names}`,
          (text) => text.match(/^\t(use=.*|\w+@?)/gm).sort(),
        );
      }
      await run("tic", ["-o", `${at}/a`, "-"], {
        input: "t|a test,\n\tcols#1,\n",
      });
      await run("tic", ["-o", `${at}/b`, "-"], {
        input: "t|a test,\n\tcols#2,\n",
      });
      assertMatch(
        await agree(`infocmp -A ${at}/a -B ${at}/b t t`, String),
        /cols: 1, 2\./,
      );
    }),
);

testWith(
  ["ncurses"],
  "-Q gives the same compiled text, and -D and -V answer",
  () =>
    inTempFolder(async (TERMINFO) => {
      for (
        const line of [
          "infocmp -0qQ1 vt100",
          "infocmp -0 -q -Q 2 -x xterm",
          "infocmp -0qQ3 dumb",
          "tic -0qx -Q1 -e modern -r -I TI",
        ]
      ) {
        await agree(line, (text) =>
          text.trim().split(/\s*(?=hex:|b64:)/).map((one) =>
            decode(one)
          ));
      }
      for (const command of ["tic", "infocmp"]) {
        assertEquals(
          await agree(`${command} -D`, (text) => text.split("\n")[0], {
            env: { TERMINFO },
          }),
          TERMINFO,
        );
        await agree(`${command} -V`, (text) => /^\w+ \d[\d.]+\n$/.test(text));
      }
    }),
);

testWith(
  ["ncurses"],
  "tic compiles the same files under -o -x -a -e",
  async () => {
    for (
      const flags of [[], ["-K"], ["-x"], ["-a"], ["-xe", "mod,modern+keys"]]
    ) {
      await inTempFolder(async (at) => {
        await output("tic", [...flags, "-o", `${at}/theirs`, SAMPLE_TERMINFO]);
        await termconv(["tic", ...flags, `-o${at}/ours`, SAMPLE_TERMINFO]);
        assertEquals(
          readTree(`${at}/ours`),
          readTree(`${at}/theirs`),
          flags.join(),
        );
      });
    }
  },
);

testWith(
  ["ncurses"],
  "tic translates terminfo alike under -I -L -r -x -a -q -e -1 -0 -w -f",
  async () => {
    for (
      const flags of [
        "-I",
        "-Ix",
        "-Ir",
        "-I1",
        "-I -0",
        "-I -w72",
        "-If",
        "-L",
      ]
    ) {
      await agree(`tic ${flags} TI`, values);
      await agree(`tic ${flags} TI`, (text) => text.match(/use=[^,]+/g));
    }
    await agree("tic -I -e modern TI", fieldNames);
    await agree("tic -Ia TI", (text) => text.match(/\.blink=[^,]+/g));
    for (const flags of ["-I", "-Iq"]) {
      await agree(`tic ${flags} TI`, (text) => text.match(/^#.*/gm));
    }
  },
);

testWith(
  ["ncurses"],
  "captoinfo adds the same capabilities, and none under -N and -U",
  async () => {
    for (
      const line of [
        "captoinfo -e store TC",
        "captoinfo -x -e dumb TC",
        "tic -IN -e store TC",
        "tic -IU -e store TC",
      ]
    ) {
      await agree(line, (text) => fieldNames(text.replace(/^[^\t].*\n/gm, "")));
    }
    await agree(
      "captoinfo -r TC",
      (text) =>
        data(text).map((one) => [expand(one, "cup", [5, 10]), one.strings.el]),
    );
    await agree("captoinfo", values, {
      env: { TERMCAP: "test|a test:co#80:bs:", TERM: "test" },
    });
  },
);

testWith(
  ["ncurses"],
  "infotocap and tic -C -K write the same codes, and -T lifts the limit",
  async () => {
    const facts = (text) => {
      const { strings, numbers } = data(text).at(-1);
      return [strings.cup, strings.kf12, strings.Se, numbers.colors];
    };
    for (
      const line of [
        "infotocap -r TI",
        "tic -Cr TI",
        "tic -CKr TI",
        "tic -Crx TI",
      ]
    ) await agree(line, facts);
    const input = await output("infocmp", ["xterm"]);
    const isLong = (text) => body(text).replaceAll("\\\n", "").length > 1024;
    assertEquals([
      await agree("tic -C -", isLong, { input }),
      await agree("tic -CT -", isLong, { input }),
    ], [false, true]);
  },
);

testWith(
  ["ncurses"],
  "tic -c reports the same fault and writes nothing",
  () =>
    inTempFolder(async (at) => {
      const options = {
        input: "t|a test,\n\tAX=a,\n",
        env: { TERMINFO: `${at}/db` },
      };
      const results = [
        await termconv(["tic", "-cx", "-"], options),
        await run("tic", ["-cx", "-o", `${at}/db`, "-"], options),
      ];
      assertEquals(
        results.map((
          { code, out, err },
        ) => [code, out, /boolean.*string/.test(err)]),
        Array(2).fill([0, "", true]),
      );
      assert(!exists(`${at}/db/t`));
    }),
);
