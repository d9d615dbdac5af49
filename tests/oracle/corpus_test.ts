import { assert, assertEquals } from "@std/assert";
import { check, convert, diff, findCapabilities } from "../../mod.ts";
import { inTempFolder, output, readTree, termconv } from "../helpers.ts";
import {
  judge,
  SHARED,
  TERMCAP_CORPUS,
  TERMINFO_CORPUS,
  testWith,
} from "./needs.ts";

const JUDGED = ["corpus", "ncurses", "python"];
const pick = (score, names) => names.split(" ").map((name) => score[name]);

testWith(["corpus"], "the capability table is the reference's", () => {
  const rows = Deno.readTextFileSync(`${SHARED}/reference/capabilities.tsv`)
    .trim().split("\n").slice(1)
    .map((row) => row.split("\t")).sort((a, b) =>
      a[0].localeCompare(b[0]) || a[1] - b[1]
    );
  assertEquals(
    findCapabilities().map((
      one,
    ) => [
      one.longName,
      one.terminfo,
      one.termcap,
      `${one.parameters ?? "free"}`,
    ]),
    rows.map((row) => row.slice(2, 6)),
  );
});

for (const path of TERMCAP_CORPUS) {
  const name = path.split("/").at(-1);
  testWith(
    JUDGED,
    `${name} becomes terminfo that tic compiles, with nothing lost`,
    () =>
      inTempFolder(async (at) => {
        await termconv(["convert", path, "-o", `${at}/out`]);
        await output("tic", ["-x", "-o", `${at}/db`, `${at}/out`]);
        const score = await judge("to-terminfo", path, `${at}/out`);
        console.log(name, JSON.stringify(score));
        assertEquals(pick(score, "entries_lost wrong extra dropped"), [
          0,
          0,
          0,
          0,
        ]);
      }),
  );

  testWith(
    ["corpus"],
    `${name} behaves the same after a trip through terminfo`,
    () => {
      const source = Deno.readFileSync(path);
      const there = convert(source);
      assertEquals(diff(source, there.bytes).differences, []);
      const back = convert(there.bytes, { limit: Infinity });
      const told = Map.groupBy(
        back.diagnostics.filter(({ severity }) => severity === "warning"),
        ({ entry, capability }) => `${entry} ${capability}`,
      );
      const { differences, onlyInFirst } = diff(source, back.bytes);
      const causes = differences.map(({ entry, capability, first }) => {
        const [{ code, message } = {}] = told.get(`${entry} ${capability}`) ??
          [];
        // These are the changes that the rules of writing termcap demand.
        if (
          code === "double-insert" || code === "charset-reset-removed"
        ) return code;
        if (
          code === "untranslatable-parameters" && first.includes("%s")
        ) return "GNU's %s";
        if (message?.includes("ncurses takes")) return "mistaken by ncurses";
        if (
          code === "no-equivalent" && capability.length > 2
        ) return "a long code";
        return `unexpected: ${entry} ${capability} ${code}`;
      });
      const counts = [...Map.groupBy(causes, String)].map(([cause, all]) =>
        `${cause} ${all.length}`
      );
      console.log(name, counts.join(", "));
      assertEquals([
        counts.filter((count) => count.startsWith("unexpected")),
        onlyInFirst.filter((name) => !name.includes(" ")),
      ], [[], []]);
    },
  );
}

for (const resolve of [false, true]) {
  for (const limit of [Infinity, 1023]) {
    testWith(
      JUDGED,
      `terminfo.src becomes right termcap: resolve ${resolve}, limit ${limit}`,
      () =>
        inTempFolder(async (at) => {
          const { bytes, text } = convert(Deno.readFileSync(TERMINFO_CORPUS), {
            resolve,
            limit,
          });
          Deno.writeFileSync(`${at}/out`, bytes);
          const score = await judge("to-termcap", TERMINFO_CORPUS, `${at}/out`);
          const references = text.match(/^[^#\n]*:tc=/gm)?.length ?? 0;
          console.log(JSON.stringify({ resolve, limit, references, ...score }));
          assertEquals(pick(score, "entries_lost wrong extra invalid"), [
            0,
            0,
            0,
            0,
          ]);
          assert(score.color_kept >= 419);
          if (limit === Infinity) {
            assert(score.dropped <= 1950);
            assert(resolve ? references === 0 : references >= 1000);
          } else {
            assertEquals(score.over_1023, 0);
            assert(score.same + score.delay + score.adapted >= 119500);
            assertEquals((await termconv(["check", `${at}/out`])).code, 0);
          }
        }),
    );
  }
}

testWith(
  ["corpus"],
  "every change that fitting terminfo.src makes is reported",
  () => {
    const source = Deno.readFileSync(TERMINFO_CORPUS);
    const { bytes, diagnostics } = convert(source);
    const told = new Set(
      diagnostics.map(({ entry, capability }) => `${entry} ${capability}`),
    );
    const { differences } = diff(source, bytes);
    assert(differences.length > 0);
    assertEquals(
      differences.filter(({ entry, capability }) =>
        !told.has(`${entry} ${capability}`)
      ),
      [],
    );
  },
);

testWith(
  ["corpus"],
  "check passes the lengths of every fitted termcap file",
  () => {
    for (const path of TERMCAP_CORPUS) {
      const { entries } = check(
        convert(Deno.readFileSync(path), { to: "termcap" }).bytes,
      );
      assertEquals(
        [entries.length > 200, entries.filter(({ fits }) => !fits)],
        [true, []],
      );
    }
  },
);

testWith(
  ["corpus", "ncurses"],
  "compile writes terminfo.src as tic -x does, but cancels a flag that 6.4 cannot",
  () =>
    inTempFolder(async (at) => {
      await output("tic", ["-x", "-o", `${at}/theirs`, TERMINFO_CORPUS]);
      await termconv(["compile", TERMINFO_CORPUS, "-o", `${at}/ours`]);
      const [ours, theirs] = [readTree(`${at}/ours`), readTree(`${at}/theirs`)];
      assertEquals([ours.size, theirs.size], [2926, 2926]);
      assertEquals(
        [...theirs.keys()].filter((file) =>
          ours.get(file) !== theirs.get(file)
        ),
        ["w/warp"],
      );
    }),
);

testWith(
  ["corpus", "ncurses"],
  "tput drives terminals from a compiled freebsd.termcap",
  () =>
    inTempFolder(async (TERMINFO) => {
      await termconv(["compile", TERMCAP_CORPUS[1], "-o", TERMINFO]);
      const tput = (...args) =>
        output("tput", ["-T", ...args], { env: { TERMINFO } });
      assertEquals(await tput("cons25", "cup", "5", "10"), "\x1b[6;11H");
      assertEquals(await tput("cons25", "clear"), "\x1b[H\x1b[J");
      assertEquals(await tput("adm3a", "cup", "5", "10"), "\x1b=%*");
      assertEquals(await tput("annarbor", "cup", "21", "25"), "\x0f\x25a");
    }),
);
