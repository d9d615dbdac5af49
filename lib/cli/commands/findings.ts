// What check and fix both say of the mistakes in a file.
import {
  MOST_ONE_BY_ONE,
  summary,
} from "../../jobs/messages/format_diagnostics.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { groupBy } from "../../support/group_by.ts";
import { counted } from "../../support/printable.ts";
import type { Arguments } from "../arguments/arguments.ts";
import { countBySeverity } from "../io/report.ts";
import { printError } from "../io/streams.ts";

/** So that the whole report of a large file fits one screen. */
const MOST_KINDS = 5;

/** What is counted apart, each with its name for one and for many. */
export const CLASSES: readonly {
  holds: (one: Diagnostic) => boolean;
  names: readonly [string, string];
}[] = [
  {
    holds: ({ severity, misreadBy }) => severity !== "note" && !misreadBy,
    names: ["mistake", "mistakes"],
  },
  {
    holds: ({ misreadBy }) => !!misreadBy,
    names: [
      "thing that only some libraries misread",
      "things that only some libraries misread",
    ],
  },
  {
    holds: ({ likelyMistake }) => !!likelyMistake,
    names: ["likely mistake", "likely mistakes"],
  },
];

function libraryLines(misread: readonly Diagnostic[]): string[] {
  const libraries = new Set(misread.flatMap(({ misreadBy }) => misreadBy!));
  return [...libraries].sort().map((library) => {
    const own = misread.filter(({ misreadBy }) => misreadBy!.includes(library));
    const entries = new Set(own.map(({ entry }) => entry)).size;
    const [[{ code }]] = [...groupBy(own, ({ code }) => code).values()].sort((
      a,
      b,
    ) => b.length - a.length);
    return `${library} misreads ${counted(own.length, "thing")} in ${
      counted(entries, "entry", "entries")
    }, ` +
      `most often [${code}]\n`;
  });
}

/** Where there are many, what is right and only misread gets a line for each library. */
export function listFindings(
  diagnostics: readonly Diagnostic[],
  args: Arguments,
): void {
  const all = args.has("verbose");
  const isFew = countBySeverity(diagnostics).warning <= MOST_ONE_BY_ONE;
  const isSummed = ({ misreadBy }: Diagnostic): boolean =>
    !all && !isFew && !!misreadBy;
  printError(
    summary(diagnostics.filter((one) => !isSummed(one)), { all }, MOST_KINDS) +
      libraryLines(diagnostics.filter(isSummed)).join(""),
  );
}
