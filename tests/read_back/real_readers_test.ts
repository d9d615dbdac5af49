// The same results, read by tic and by the judge. Each gets them all as one file.
import { assert, assertEquals } from "@std/assert";
import { readFolder } from "../../lib/database/mod.ts";
import { diff } from "../../mod.ts";
import { bytesOf, inTempFolder, latin1, output } from "../helpers.ts";
import { SHARED, testWith } from "../oracle/needs.ts";
import { seededResults, SEEDS } from "./jobs.ts";
import { NAMES, OUTSIDE } from "./seeds.ts";
import { accountsFor } from "./unreported.ts";

const numbered = (text, at) => text.replace(NAMES, `$&${at}n`);

/** The distinct results that hold all that they need from their input. */
function resultsIn(to, from?) {
  const results = [...seededResults(SEEDS, [to])].filter(([source, result]) =>
    result.to === to && (from ?? source.from) === source.from &&
    !result.options.keepBases && !result.options.onto
  );
  return [
    ...new Map(results.map((one) => [latin1(one[1].output), one])).values(),
  ];
}

testWith(
  ["ncurses"],
  "under every pair of options, tic reads our terminfo as we do",
  () =>
    inTempFolder(async (at) => {
      // What keepLayout keeps is the user's own text, and box1 is for AIX's tic or has a warning,
      // as has a cancelled user-defined flag.
      const results = resultsIn("terminfo").filter((
        [, { options, diagnostics }],
      ) =>
        !options.keepLayout &&
        !/aix|osf/.test(options.subset) &&
        !diagnostics.some(({ kind }) => /^(box1|cancelled-flag)$/.test(kind))
      );
      assert(results.length > 500);
      const all = OUTSIDE +
        results.map(([, { output }], index) => numbered(latin1(output), index))
          .join("");
      Deno.writeFileSync(`${at}/all`, bytesOf(all));
      await output("tic", ["-x", "-o", `${at}/db`, `${at}/all`]);
      const { differences, onlyInFirst } = diff(
        bytesOf(all),
        readFolder(`${at}/db`),
      );
      assertEquals([differences.slice(0, 9), onlyInFirst], [[], []]);
    }),
);

for (const [from, to] of [["terminfo", "termcap"], ["termcap", "terminfo"]]) {
  testWith(
    ["corpus", "ncurses", "python"],
    `under each option, the judge finds nothing untold in our ${to}`,
    () =>
      inTempFolder(async (at) => {
        // The judge takes each file as it is, with all its capabilities.
        const results = resultsIn(to, from).filter(([, { options }]) =>
          Object.keys(options).length <= 3 && options.derive !== false &&
          !options.entries
        );
        assert(results.length > 20);
        const said = new Map();
        const [inputs, outputs] = [[], []];
        results.forEach(([source, { output, diagnostics }], index) => {
          const outside = diagnostics.filter(({ code }) =>
            /^(missing|external)-base$/.test(code)
          )
            .flatMap(({ entry }) => [entry, ...source.heirsOf(entry)]);
          const inside = (text) =>
            numbered(
              text.split(/^(?=[^\t])/m).filter((entry) =>
                !outside.includes(entry.split("|")[0])
              ).join(""),
              index,
            );
          inputs.push(inside(source.input));
          outputs.push(inside(latin1(output)));
          for (const name of source.input.match(NAMES)) {
            const chain = [name, ...source.ancestorsOf(name)];
            said.set(
              numbered(name, index),
              diagnostics.filter(({ entry }) => chain.includes(entry)),
            );
          }
        });
        Deno.writeFileSync(`${at}/in`, bytesOf(inputs.join("")));
        Deno.writeFileSync(`${at}/out`, bytesOf(outputs.join("")));
        const lines = (await output("python3", [
          `${SHARED}/tools/judge`,
          `to-${to}`,
          `${at}/in`,
          `${at}/out`,
          "-v",
        ])).trim().split("\n");
        const { same, entries_lost } = JSON.parse(lines.pop());
        assert(same > 1000);
        const untold = lines.filter((line) => {
          const [verdict, entry, capability] = line.split("\t");
          const difference = {
            capability,
            first: verdict === "extra" ? null : true,
          };
          return /wrong|extra|dropped|invalid/.test(verdict) &&
            !said.get(entry).some((one) => accountsFor(one, difference));
        });
        assertEquals([entries_lost, untold], [0, []]);
      }),
  );
}
