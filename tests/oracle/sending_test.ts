import { assert, assertEquals } from "@std/assert";
import { loadTerminal } from "../../lib/database/mod.ts";
import {
  colorSequence,
  findCapabilities,
  lineDrawing,
  matchKey,
  parse,
} from "../../mod.ts";
import { bytesOf, inTempFolder, latin1, output, termconv } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "./needs.ts";

const corpus = () => parse(Deno.readFileSync(TERMINFO_CORPUS)).terminals;

/** Asks ncurses which key it takes some bytes for. Each terminal needs a process. */
const GETCH = `
import ctypes, json, os, sys
curses = ctypes.CDLL("libncurses.so.6")
curses.newterm.restype = ctypes.c_void_p
curses.keyname.restype = ctypes.c_char_p
libc = ctypes.CDLL(None)
libc.fopen.restype = ctypes.c_void_p
for name, sequences in json.load(sys.stdin):
    if os.fork() == 0:
        null = ctypes.c_void_p(libc.fopen(b"/dev/null", b"r+"))
        if curses.newterm(name.encode(), null, null):
            curses.keypad(ctypes.c_void_p.in_dll(curses, "stdscr"), True)
            codes = [curses.key_defined(one.encode("latin1")) for one in sequences]
            print(json.dumps([name, [(curses.keyname(code) or b"").decode() for code in codes]]), flush=True)
        os._exit(0)
    os.wait()
`;

testWith(
  ["corpus", "ncurses", "python"],
  "keys with the same bytes are named as ncurses names them",
  () =>
    inTempFolder(async (at) => {
      await termconv(["compile", TERMINFO_CORPUS, "-o", at]);
      const ties = new Map(
        corpus().map((terminal) => {
          const keys = Object.entries(terminal.strings).filter((
            [name, value],
          ) => name[0] === "k" && value && !value.includes("$<"));
          const groups = Map.groupBy(keys, ([, value]) => value);
          const shared = [...groups].filter(([bytes, same]) =>
            // ncurses cannot be asked about a NUL, nor hold a key that starts another.
            same.length > 1 && !bytes.includes("\x80") &&
            !keys.some(([, other]) =>
              other !== bytes &&
              (other.startsWith(bytes) || bytes.startsWith(other))
            )
          );
          return [terminal.names[0], {
            terminal,
            sequences: shared.map(([bytes]) => bytes),
          }];
        }),
      );
      const asked = [...ties].filter(([, { sequences }]) =>
        sequences.length > 0
      ).map(([name, { sequences }]) => [name, sequences]);
      const input = JSON.stringify(asked).replace(
        /[^ -~]/g,
        (char) => "\\u00" + char.charCodeAt(0).toString(16),
      );
      const lines = await output("python3", ["-c", GETCH], {
        input,
        env: { TERMINFO: at },
      });
      const differing = [];
      let count = 0;
      for (
        const [name, theirs] of lines.trim().split("\n").map((line) =>
          JSON.parse(line)
        )
      ) {
        const { terminal, sequences } = ties.get(name);
        sequences.forEach((bytes, at) => {
          const ours = matchKey(terminal, bytesOf(bytes)).key.name;
          const spelled =
            findCapabilities({ terminfo: ours })[0]?.longName.toUpperCase()
              .replace(/_F(\d+)/, "_F($1)") ?? ours;
          count++;
          if (
            spelled !== theirs[at] &&
            !(ours === "kbs" && theirs[at] === "KEY_LEFT")
          ) {
            differing.push(`${name}: ${ours}, not ${theirs[at]}`);
          }
        });
      }
      assert(count > 1000, `${count}`);
      assertEquals(differing, []);
    }),
);

testWith(
  ["corpus"],
  "every terminal with colour gets a colour, and a direct one the right one",
  () => {
    let direct = 0;
    for (const terminal of corpus()) {
      const {
        names: [name],
        numbers: { colors, CO },
        strings: { setaf, setf },
      } = terminal;
      if (!colors || !(setaf || setf)) continue;
      const sent = (color) =>
        latin1(colorSequence(terminal, color, { nearest: true }));
      assert(sent({ red: 255, green: 128, blue: 0 }) && sent(196), name);
      if (colors !== 0x1000000) continue;
      direct++;
      const isRgb = (color, ...levels) =>
        new RegExp(`2[:;]+${levels.join("[:;]")}m$`).test(sent(color));
      assert(
        CO === 256 ? /5[:;]196m/.test(sent(196)) : isRgb(196, 255, 0, 0),
        name,
      );
      assert(isRgb({ red: 0, green: 0, blue: 1 }, 0, 1, 1), name);
      assert(isRgb({ red: 0, green: 0, blue: 9 }, 0, "[01]", 9), name);
    }
    assert(direct > 10);
  },
);

testWith(
  ["corpus"],
  "in a UTF-8 locale every terminal's shapes are UTF-8, and none is a letter under U8",
  () => {
    const decoder = new TextDecoder("utf-8", { fatal: true });
    for (const terminal of corpus()) {
      for (
        const { bytes, isAlternate, unicode } of Object.values(
          lineDrawing(terminal, { utf8: true }),
        )
      ) {
        assert(
          decoder.decode(bytes) === unicode ||
            (isAlternate && !terminal.numbers.U8),
          terminal.names[0],
        );
      }
    }
  },
);

testWith(
  ["ncurses"],
  "each value of the emulators' built-in descriptions is the installed one",
  () => {
    for (
      const name of [
        "xterm-256color",
        "screen",
        "screen-256color",
        "tmux",
        "tmux-256color",
        "linux",
      ]
    ) {
      const installed =
        loadTerminal(name, { env: {}, builtIn: false }).terminal;
      const { terminal } = loadTerminal(name, {
        env: {},
        systemFolders: [],
        systemTermcaps: [],
      });
      assert(Object.keys(terminal.strings).length > 60);
      for (const group of ["booleans", "numbers", "strings"]) {
        assertEquals(
          { ...installed[group], ...terminal[group] },
          installed[group],
          name,
        );
      }
    }
  },
);

testWith(
  ["ncurses"],
  "tput takes spare numbers and termcap codes",
  async () => {
    const tput = (line) =>
      termconv(["tput", "-T", "xterm", ...line.split(" ")]);
    const results = await Promise.all(
      ["setaf 1 0 0 bold", "AF 1", "Co", "co", "ut", "rs", "dl 2"].map(tput),
    );
    assertEquals(results.map(({ code }) => code), Array(7).fill(0));
    assertEquals(results.map(({ out }) => out), [
      "\x1b[31m\x1b[1m",
      "\x1b[31m",
      "8\n",
      "80\n",
      "",
      loadTerminal("xterm", { env: {} }).terminal.strings.rs2,
      "\x1b[2M",
    ]);
  },
);

Deno.test("toe lists a folder once where a link leads to it too, and -h names it", () =>
  inTempFolder(async (at) => {
    await termconv(["compile", "-o", `${at}/real`], {
      input: "only-here|a test, am,\n",
    });
    Deno.symlinkSync("real", `${at}/link`);
    const { out } = await termconv(["toe", "-ah"], {
      env: { HOME: at, TERMINFO_DIRS: `${at}/real:${at}/link` },
    });
    assert(out.startsWith(`#\n#${at}/real:\n#\nonly-here `));
    assertEquals(out.match(/only-here/g).length, 1);
  }));

Deno.test("captoinfo reads a $TERMCAP that is a relative path", () =>
  inTempFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/my.tc`, "mine:co#99:\n");
    assert(
      (await termconv(["captoinfo"], { cwd, env: { TERMCAP: "my.tc" } })).out
        .includes("cols#99"),
    );
  }));
