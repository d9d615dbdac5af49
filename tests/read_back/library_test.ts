import { assert, assertEquals } from "@std/assert";
import { convert } from "../../mod.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { faultsInCorpus } from "./corpus.ts";
import {
  faultsIn,
  OPTION_NAMES,
  seeded,
  seededResults,
  SEEDS,
} from "./jobs.ts";
import { LIBRARY_VALUES, singlesOf } from "./options.ts";
import { unreported } from "./unreported.ts";

Deno.test("every option of convert and compile has values to be tried with", () => {
  const names = Object.values(OPTION_NAMES).flat();
  assertEquals(names.filter((name) => !LIBRARY_VALUES[name]?.length), []);
});

Deno.test("reading back finds a loss, a changed value and a lost entry that nothing tells of", () => {
  const source = seeded("terminfo 1");
  const { text, diagnostics } = convert(source.input, {
    to: "terminfo",
    findBase: source.findBase,
  });
  const faultsWith = (old, replacement) =>
    unreported(source, {
      output: text.replace(old, replacement),
      to: "terminfo",
      diagnostics,
    }, {}).length;
  assertEquals(faultsWith("", ""), 0);
  for (const change of [["mir,", ""], [/(?<=kf14=)/, "x"], ["last-2|", ""]]) {
    assert(faultsWith(...change) > 0, String(change));
  }
});

Deno.test("under every pair of options, each difference has a diagnostic", () => {
  const results = [...seededResults(SEEDS)];
  assert(results.length > 4000);
  assertEquals(results.flatMap((result) => faultsIn(...result)), []);
});

// The whole table takes some minutes: deno task read-back.
testWith(
  ["corpus"],
  "under each option once, each difference in the corpus has a diagnostic",
  () => {
    const [bsd, freebsd, gnu, unisoft] = TERMCAP_CORPUS;
    const singles = new Map(
      singlesOf(LIBRARY_VALUES, OPTION_NAMES.convert).map((
        [one],
      ) => [one[0], one]),
    );
    const runs = [
      [
        TERMINFO_CORPUS,
        "terminfo",
        "width longNames hexNumbers obsolete constants",
      ],
      [TERMINFO_CORPUS, "termcap", "preferredWidth keep resolve"],
      [freebsd, "termcap", "keepLayout from ignore"],
      [
        freebsd,
        "terminfo",
        "splitConditions breakStrings comments commentedOut sortBy",
      ],
      [bsd, "termcap", "limit extensions"],
      [bsd, "hex", "to legacy layout derive"],
      [gnu, "terminfo", "entries keepBases"],
      [unisoft, "termcap", "onto base"],
      [unisoft, "terminfo", "subset missingBase findBase"],
    ];
    assertEquals(
      runs.flatMap(([, , names]) => names.split(" ")).sort(),
      [...singles.keys()].sort(),
    );
    for (const [path, to, names] of runs) {
      assertEquals(
        faultsInCorpus(
          path,
          to,
          names.split(" ").map((name) => singles.get(name)),
        ),
        [],
      );
    }
  },
);
