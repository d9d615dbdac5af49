// Makes the list of entries: how long each is, and where it stands in each editor.

import {
  check,
  convert,
  type EntryReport,
  type Language,
  parseEntries,
} from "../../mod.ts";
import type { Lengths } from "../protocol.ts";
import type { Run } from "./run.ts";
import { asSource } from "./open.ts";

type Placed = Pick<EntryReport, "name" | "line">;

function entriesIn(text: string, from: Language): Placed[] {
  return parseEntries(text, { from }).entries.map(({ names, line }) => ({
    // As in reports, an old two-letter name comes second.
    name: names.find(({ length }) => length > 2) ?? names[0],
    line,
  }));
}

/** Gives the line of an entry. Asked again for a name, it gives the next entry of that name. */
function lineFinder(
  entries: readonly Placed[],
): (name: string) => number | undefined {
  const lines = new Map<string, Placed["line"][]>();
  for (const { name, line } of entries) {
    if (!lines.get(name)?.push(line)) lines.set(name, [line]);
  }
  return (name) => lines.get(name)?.shift();
}

/** As `check` measures the source; or the termcap before fitting, where options reshape it. */
function measured(
  { input, settings: { limit, resolve, subset } }: Run,
  ofSource: readonly EntryReport[],
): readonly EntryReport[] {
  if (!resolve && !subset) return ofSource;
  const options = { to: "termcap", limit: Infinity, resolve, subset } as const;
  return check(convert(input, options).bytes, { from: "termcap", limit })
    .entries;
}

export function lengthsOf(
  run: Run,
  ofSource: readonly EntryReport[],
): Lengths[] {
  const { input, language, isBinary, settings, result } = run;
  const inSource = lineFinder(
    isBinary ? entriesIn(asSource(input, language), language) : ofSource,
  );
  const inResult = lineFinder(entriesIn(result.text, settings.to));
  const longer = ({ length, expandedLength }: Lengths): number =>
    Math.max(length, expandedLength);
  return measured(run, ofSource)
    .map(({ name, length, expandedLength, excess, chain }) => ({
      name,
      line: inSource(name),
      resultLine: inResult(name),
      length,
      expandedLength,
      excess,
      chain,
    }))
    .sort((a, b) => longer(b) - longer(a));
}
