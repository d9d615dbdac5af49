import { byTermcapCode } from "../capabilities/lookup.ts";
import {
  hasValue,
  nameOf,
  type ReadonlyCapabilities,
  stringAt,
  type Value,
} from "../entry.ts";
import { memoize } from "../memoize.ts";
import { splitDelay } from "../termcap/delays.ts";
import { ASSUMED_KEYS } from "./defaults.ts";
import { DELAY_CODES, OLD_SPELLINGS } from "./old_programs.ts";
import { OTHERS, WORTH } from "./worth.ts";

interface Rank {
  readonly order: number;
  /** Whether the codes of this rank stay or go as one. */
  readonly isGroup: boolean;
  readonly needs?: string;
}

/** Fields that stay or go together. */
interface Unit extends Rank {
  readonly keys: string[];
  size: number;
  isProtected: boolean;
}

export interface Selection {
  readonly dropped: readonly string[];
  /** Those of the dropped keys that said nothing new. */
  readonly redundant: ReadonlySet<string>;
  /** The bytes by which the protected fields alone pass the room. */
  readonly excess: number;
}

const REDUNDANT: Rank = { order: Infinity, isGroup: false };

function rankTable(): Map<string, Rank> {
  const ranks = new Map<string, Rank>();
  for (const { groups, needs } of WORTH) {
    for (const group of groups.split(" ")) {
      // Even numbers leave room for the user's codes after the standard ones.
      const rank = { order: 2 * ranks.size, isGroup: group !== OTHERS, needs };
      for (const code of group.split("+")) ranks.set(code, rank);
    }
  }
  return ranks;
}

/** The keys whose meaning other fields of the entry carry too. */
function redundantKeys(caps: ReadonlyCapabilities): Set<string> {
  const keys = new Set<string>();
  for (const [old, later] of OLD_SPELLINGS) {
    if (caps.get(old) === caps.get(later)) keys.add(later);
  }
  for (const [key, , from] of DELAY_CODES) {
    if (splitDelay(stringAt(caps, from) ?? "").delay) keys.add(key);
  }
  caps.forEach((value, key) => {
    if (value === null && !ASSUMED_KEYS.has(key)) keys.add(key);
  });
  return keys;
}

/** Picks the fields to drop so that the others take at most `room` bytes. */
export type Fitter = (caps: ReadonlyCapabilities, room: number) => Selection;

export function fitter(
  sizeOf: (key: string, value: Value) => number,
  protectedCodes: ReadonlySet<string>,
): Fitter {
  const ranks = rankTable();
  const others = ranks.get(OTHERS)!;
  const userDefined = { ...others, order: others.order + 1 };
  const describe = memoize((key: string) => {
    const code = nameOf(key);
    const rank = ranks.get(code) ??
      (byTermcapCode(code) ? others : userDefined);
    const isOtherSetter = ["Sf", "Sb", "sp"].includes(code);
    return { code, rank, isOtherSetter, isProtected: protectedCodes.has(code) };
  });

  function unitsOf(caps: ReadonlyCapabilities, redundant: Set<string>): Unit[] {
    const hasAnsiColor = hasValue(caps.get("AF="));
    const units = new Map<Rank | string, Unit>();
    caps.forEach((value, key) => {
      const field = describe(key);
      const rank = redundant.has(key)
        ? REDUNDANT
        : field.isOtherSetter && !hasAnsiColor
        ? ranks.get("Co")!
        : field.rank;
      const id = rank.isGroup ? rank : key;
      let unit = units.get(id);
      if (!unit) {
        const { order, isGroup, needs } = rank;
        unit = { order, isGroup, needs, keys: [], size: 0, isProtected: false };
        units.set(id, unit);
      }
      unit.keys.push(key);
      unit.size += sizeOf(key, value);
      unit.isProtected ||= field.isProtected && value !== null;
    });
    for (const { isProtected, needs } of units.values()) {
      const needed = isProtected && needs && units.get(ranks.get(needs)!);
      if (needed) needed.isProtected = true;
    }
    return [...units.values()].sort((a, b) =>
      a.order === b.order ? a.size - b.size : a.order < b.order ? -1 : 1
    );
  }

  return (caps, room) => {
    const redundant = redundantKeys(caps);
    const units = unitsOf(caps, redundant);
    for (const unit of units) if (unit.isProtected) room -= unit.size;
    const excess = Math.max(0, -room);
    const dropped: string[] = [];
    const droppedRanks = new Set<number>();
    for (const unit of units) {
      if (unit.isProtected) continue;
      const isOrphan = unit.needs !== undefined &&
        droppedRanks.has(ranks.get(unit.needs)!.order);
      if (unit.size <= room && !isOrphan) {
        room -= unit.size;
      } else {
        dropped.push(...unit.keys);
        droppedRanks.add(unit.order);
      }
    }
    return { dropped, redundant, excess };
  };
}
