import {
  byTermcapCode,
  byTermcapKey,
  meaningInTerminfo,
} from "../../model/capabilities/lookup.ts";
import { OLD_SPELLINGS } from "../../model/capabilities/termcap_codes.ts";
import {
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { nameOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { refuseOption } from "../../support/option_checks.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { ASSUMED_KEYS } from "../../translate/defaults.ts";
import { DELAY_CODES } from "../../translate/old_programs.ts";
import { UNNAMED, WORTH } from "./worth.ts";

interface Rank {
  readonly order: number;
  /** Whether the codes of this rank stay or go as one. */
  readonly isGroup: boolean;
  readonly needs?: string;
}

export interface Selection {
  readonly kept: readonly Field[];
  readonly dropped: readonly Field[];
  /** Whether a dropped field said nothing that the others do not. */
  readonly isRedundant: (field: Field) => boolean;
  /** The bytes by which the protected fields alone pass the room. */
  readonly excess: number;
}

const RANKS = new Map<string | undefined, Rank>();
for (const { groups, needs } of WORTH) {
  for (const group of groups.split(" ")) {
    const isGroup = !Object.values(UNNAMED).includes(group);
    const rank = { order: RANKS.size, isGroup, needs };
    for (const code of group.split("+")) RANKS.set(code, rank);
  }
}

const rankOfKey = memoizeShort((key): Rank => {
  const code = nameOf(key);
  if (byTermcapKey(key)) return RANKS.get(code) ?? RANKS.get(UNNAMED.standard)!;
  // A standard code of another type lends a user's capability none of its worth.
  return RANKS.get(byTermcapCode(code) ? key : code) ??
    RANKS.get(UNNAMED.userDefined)!;
});

const OTHER_SETTERS = [RANKS.get("Sf"), RANKS.get("sp")];

/** Tells the fields whose meaning other fields of the entry carry too. */
function redundancyIn(
  caps: ReadonlyCapabilities,
  hasUnknownBase: boolean,
): (field: Field) => boolean {
  const keys = new Set<string>();
  for (const { old, later } of OLD_SPELLINGS) {
    if (caps.get(old) === caps.get(later)) keys.add(later);
  }
  for (const { key, from } of DELAY_CODES) {
    if (splitDelay(stringAt(caps, from) ?? "").delay) keys.add(key);
  }
  return ({ key, value }) =>
    value === null ? !hasUnknownBase && !ASSUMED_KEYS.has(key) : keys.has(key);
}

export interface Budget {
  readonly room: number;
  readonly sizeOf: (field: Field) => number;
  /** Termcap codes that must stay, each with its group and what that needs. */
  readonly keep: ReadonlySet<string>;
  readonly hasUnknownBase?: boolean;
}

/** Picks the fields to drop so that the others take at most `room` bytes. */
export function select(
  caps: ReadonlyCapabilities,
  { room, sizeOf, keep, hasUnknownBase = false }: Budget,
): Selection {
  const isRedundant = redundancyIn(caps, hasUnknownBase);
  const hasAnsiColor = hasValue(caps.get("AF="));
  function rankOf(field: Field): Rank {
    if (isRedundant(field)) return RANKS.get(UNNAMED.redundant)!;
    const rank = rankOfKey(field.key);
    const isOnlyColor = !hasAnsiColor && OTHER_SETTERS.includes(rank);
    return isOnlyColor ? RANKS.get("Co")! : rank;
  }
  const isNamed = ({ name, value }: Field): boolean =>
    value !== null && keep.has(name);
  const safeRanks = new Set(
    caps.fields.filter(isNamed).map(rankOf)
      .flatMap((rank) => [rank.isGroup && rank, RANKS.get(rank.needs)]),
  );
  const isSafe = (field: Field): boolean =>
    keep.size > 0 && (isNamed(field) || safeRanks.has(rankOf(field)));

  const kept = caps.fields.filter(isSafe);
  for (const field of kept) room -= sizeOf(field);
  const excess = Math.max(0, -room);

  // The best rank comes first, and in it the smallest field.
  const queue = caps.fields.filter((field) => !isSafe(field))
    .map((field) => ({ field, rank: rankOf(field), size: sizeOf(field) }))
    .sort((a, b) => a.rank.order - b.rank.order || a.size - b.size);
  const dropped: Field[] = [];
  const lost = new Set<Rank | undefined>();
  for (let at = 0, end = 0; at < queue.length;) {
    const { rank } = queue[at];
    let size = queue[end++].size;
    while (rank.isGroup && queue[end]?.rank === rank) size += queue[end++].size;
    const fits = size <= room && !lost.has(RANKS.get(rank.needs));
    if (fits) room -= size;
    else lost.add(rank);
    for (; at < end; at++) (fits ? kept : dropped).push(queue[at].field);
  }
  return { kept, dropped, isRedundant, excess };
}

/** A name that both languages know, such as `dl`, protects both meanings. */
export function termcapCodesFor(names: readonly string[]): Set<string> {
  return new Set(names.flatMap((name) => {
    const standard = meaningInTerminfo(name);
    if (!standard && name.length !== 2) {
      refuseOption("keep", name, "termcap codes or standard terminfo names");
    }
    return [
      ...name.length === 2 ? [name] : [],
      ...standard ? [standard.termcap] : [],
    ];
  }));
}
