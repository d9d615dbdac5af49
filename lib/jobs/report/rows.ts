// The one place that groups diagnostics, for every report.
import type { Diagnostic } from "../../model/diagnostic.ts";
import { counted, printable } from "../../support/printable.ts";
import type { AccountCause, AccountRow, AccountTopic } from "./account.ts";
import { type Cause, causeOf } from "./causes.ts";
import { mostImportant } from "./importance.ts";

const ENTRY = ["entry", "entries"] as const;
const CAPABILITY = ["capability", "capabilities"] as const;
const NAME = ["name", "names"] as const;
const FINDING = ["finding", "findings"] as const;

/** Each topic's label, and what it counts if the label does not say. In an account's order. */
const TOPICS: Record<
  AccountTopic,
  readonly [label: string, one?: string, many?: string]
> = {
  "repaired": ["Repaired", "mistake", "mistakes"],
  "only-in-first": ["Only first", ...ENTRY],
  "only-in-second": ["Only second", ...ENTRY],
  "not-compared": ["Unchecked", ...ENTRY],
  "left-out": ["Left out", ...ENTRY],
  "lost": ["Lost", ...CAPABILITY],
  "lost-names": ["Lost", ...NAME],
  "changed": ["Changed", ...CAPABILITY],
  "not-installed": ["Failed", ...NAME],
  "replaced": ["Replaced", ...NAME],
  "hiding": ["Hidden", ...NAME],
  "hidden": ["Not in use", ...NAME],
  "skipped": ["Skipped", ...NAME],
  "too-long": ["Too long", ...ENTRY],
  "errors": ["Errors"],
  "warnings": ["Warnings"],
  "mistakes": ["Mistakes"],
  "misread": ["Misread", "place", "places"],
  "guesses": ["Guesses", "likely mistake", "likely mistakes"],
  "options": ["Unknown", "option", "options"],
  "notes": ["Notes"],
  "accepted": ["Accepted", ...FINDING],
  "known": ["Old", ...FINDING],
  "gone": ["Gone", ...FINDING],
};

const ORDER = Object.keys(TOPICS);
export const MOST_EXAMPLES = 10;

/** What was found in the input, and not done by a job. These are told by place. */
export const FOUND: readonly AccountTopic[] = [
  "errors",
  "mistakes",
  "misread",
  "guesses",
];

export function inOrder(rows: readonly AccountRow[]): AccountRow[] {
  return rows.filter(({ count }) => count > 0).sort((a, b) =>
    ORDER.indexOf(a.topic) - ORDER.indexOf(b.topic)
  );
}

/** A row with a count alone. `more` goes on after "3 entries". */
export function rowOf(
  topic: AccountTopic,
  count: number,
  more = "",
  examples: readonly string[] = [],
): AccountRow {
  const [label, one, many] = TOPICS[topic];
  return {
    topic,
    count,
    label,
    text: (one ? counted(count, one, many) : count) + more,
    examples: examples.slice(0, MOST_EXAMPLES),
    causes: [],
  };
}

/** A row that sums up its causes, and gives the words of an only one. */
export function rowFrom(
  topic: AccountTopic,
  causes: readonly AccountCause[],
  examples = causes.flatMap(({ examples }) => examples),
): AccountRow {
  const count = causes.reduce((sum, { count }) => sum + count, 0);
  const words = causes.length === 1 ? ` ${causes[0].words}` : "";
  return {
    ...rowOf(topic, count, words, examples),
    causes: causes.toSorted((a, b) => b.count - a.count),
  };
}

function nameOf(one: Diagnostic, topic: AccountTopic): string {
  const { entry, capability, line, file, outputName } = one;
  const [, unit] = TOPICS[topic];
  if (unit === "name" && outputName) return outputName;
  const place = line && unit !== "entry" && `line ${line}`;
  return [entry, capability ?? place].filter(Boolean).join(" ") || (file ?? "");
}

function isCost(topic: AccountTopic): boolean {
  return topic === "lost" || topic === "changed";
}

function foremost(
  all: readonly Diagnostic[],
  topic: AccountTopic,
): Diagnostic[] {
  return isCost(topic)
    ? mostImportant(all, MOST_EXAMPLES)
    : all.slice(0, MOST_EXAMPLES);
}

function namesOf(some: readonly Diagnostic[], topic: AccountTopic): string[] {
  const names = some.map((one) => printable(nameOf(one, topic)));
  return [...new Set(names)].filter(Boolean);
}

interface Tally {
  readonly counted: Diagnostic[];
  readonly diagnostics: Diagnostic[];
}

/** The diagnostics of one topic, by the words for their cause. */
type Tallies = Map<string, Tally>;

function add(tallies: Tallies, words: string, one: Diagnostic): Tally {
  let tally = tallies.get(words);
  if (!tally) tallies.set(words, tally = { counted: [], diagnostics: [] });
  tally.counted.push(one);
  tally.diagnostics.push(one);
  return tally;
}

function rowsOf(byTopic: ReadonlyMap<AccountTopic, Tallies>): AccountRow[] {
  return inOrder([...byTopic].map(([topic, tallies]) => {
    const firsts = [...tallies.values()].map(({ counted }) =>
      foremost(counted, topic)
    );
    const causes = [...tallies].map((
      [words, { counted, diagnostics }],
      at,
    ) => ({
      code: counted[0].code,
      count: counted.length,
      words,
      examples: namesOf(firsts[at], topic),
      diagnostics,
    }));
    return rowFrom(
      topic,
      causes,
      namesOf(foremost(firsts.flat(), topic), topic),
    );
  }));
}

/** One row for all these diagnostics, whatever their own topics are. */
export function rowAs(
  topic: AccountTopic,
  diagnostics: readonly Diagnostic[],
): AccountRow[] {
  const tallies: Tallies = new Map();
  for (const one of diagnostics) add(tallies, causeOf(one, false)[1], one);
  return rowsOf(new Map([[topic, tallies]]));
}

/**
 * A row for each topic. A capability counts once, however much is said of it:
 * as lost if it is, and else under its first change.
 */
export function rowsFor(
  diagnostics: readonly Diagnostic[],
  writes = false,
): AccountRow[] {
  const byTopic = new Map<AccountTopic, Tallies>();
  // A job's diagnostics come in order, so those of one capability share a run with one place.
  const costs = new Map<string | undefined, Tally>();
  const changes: Diagnostic[] = [];
  function count(one: Diagnostic, [topic, words]: Cause): void {
    const isOnce = one.capability && isCost(topic);
    if (isOnce && costs.get(one.capability)?.diagnostics.push(one)) return;
    if (!byTopic.has(topic)) byTopic.set(topic, new Map());
    const tally = add(byTopic.get(topic)!, words, one);
    if (isOnce) costs.set(one.capability, tally);
  }
  diagnostics.forEach((one, at) => {
    const cause = causeOf(one, writes);
    if (cause[0] === "changed") changes.push(one);
    else count(one, cause);
    const next = diagnostics[at + 1];
    if (
      next && next.line === one.line && next.entry === one.entry &&
      next.file === one.file
    ) return;
    for (const change of changes.splice(0)) {
      count(change, causeOf(change, writes));
    }
    costs.clear();
  });
  return rowsOf(byTopic);
}
