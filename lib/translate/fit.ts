import { byTermcapCode } from "../capabilities/lookup.ts";
import { nameOf } from "../entry.ts";
import {
  Capabilities,
  type Field,
  hasValue,
  type ReadonlyCapabilities,
  stringAt,
} from "../fields.ts";
import { memoize } from "../memoize.ts";
import { splitDelay } from "../termcap/delays.ts";
import { ASSUMED_KEYS } from "./defaults.ts";
import { DELAY_CODES, OLD_SPELLINGS } from "./old_programs.ts";
import { UNNAMED, WORTH } from "./worth.ts";

interface Rank {
  readonly order: number;
  /** Whether the codes of this rank stay or go as one. */
  readonly isGroup: boolean;
  readonly needs?: string;
}

export interface Selection {
  readonly kept: Capabilities;
  readonly dropped: readonly Field[];
  /** Whether a dropped field said nothing that the others do not. */
  readonly isRedundant: (field: Field) => boolean;
  /** The bytes by which the protected fields alone pass the room. */
  readonly excess: number;
}

function rankTable(): Map<string, Rank> {
  const ranks = new Map<string, Rank>();
  let order = 0;
  for (const { groups, needs } of WORTH) {
    for (const group of groups.split(" ")) {
      const isGroup = !Object.values(UNNAMED).includes(group);
      const rank = { order: order++, isGroup, needs };
      for (const code of group.split("+")) ranks.set(code, rank);
    }
  }
  return ranks;
}

/** Tells the fields whose meaning other fields of the entry carry too. */
function redundancyIn(caps: ReadonlyCapabilities): (field: Field) => boolean {
  const keys = new Set<string>();
  for (const [old, later] of OLD_SPELLINGS) {
    if (caps.get(old) === caps.get(later)) keys.add(later);
  }
  for (const [key, , from] of DELAY_CODES) {
    if (splitDelay(stringAt(caps, from) ?? "").delay) keys.add(key);
  }
  return ({ key, value }) =>
    value === null ? !ASSUMED_KEYS.has(key) : keys.has(key);
}

/** Picks the fields to drop so that the others take at most `room` bytes. */
export type Fitter = (caps: ReadonlyCapabilities, room: number) => Selection;

export function fitter(
  sizeOf: (field: Field) => number,
  protectedCodes: ReadonlySet<string>,
): Fitter {
  const ranks = rankTable();
  const rankNamed = (code: string): Rank => ranks.get(code)!;
  const inOrder = [...new Set(ranks.values())];
  const rankOf = memoize((key: string) => {
    const code = nameOf(key);
    return ranks.get(code) ??
      rankNamed(byTermcapCode(code) ? UNNAMED.standard : UNNAMED.userDefined);
  });
  const otherSetters = [rankNamed("Sf"), rankNamed("sp")];
  const sizeOfAll = (fields: readonly Field[]): number =>
    fields.reduce((sum, field) => sum + sizeOf(field), 0);

  /** The fields of each rank, by its order. */
  function byRank(
    caps: ReadonlyCapabilities,
    isRedundant: Selection["isRedundant"],
  ): Field[][] {
    const hasAnsiColor = hasValue(caps.get("AF="));
    const ranked = new Array<Field[]>(inOrder.length);
    for (const field of caps.fields) {
      let rank = isRedundant(field)
        ? rankNamed(UNNAMED.redundant)
        : rankOf(field.key);
      if (!hasAnsiColor && otherSetters.includes(rank)) rank = rankNamed("Co");
      if (ranked[rank.order]) ranked[rank.order].push(field);
      else ranked[rank.order] = [field];
    }
    return ranked;
  }

  /** Takes out of `ranked` what must stay, with its group and what it needs. */
  function takeProtected(ranked: Field[][]): Field[] {
    const isProtected = ({ key, value }: Field): boolean =>
      value !== null && protectedCodes.has(nameOf(key));
    return inOrder.toReversed().flatMap(({ order, isGroup, needs }) => {
      const fields = ranked[order];
      if (!fields?.some(isProtected)) return [];
      ranked[order] = isGroup
        ? []
        : fields.filter((field) => !isProtected(field));
      const needed = needs && ranked[rankNamed(needs).order]?.splice(0);
      return (isGroup ? fields : fields.filter(isProtected)).concat(
        needed || [],
      );
    });
  }

  return (caps, room) => {
    const isRedundant = redundancyIn(caps);
    const ranked = byRank(caps, isRedundant);
    const kept = new Capabilities(
      protectedCodes.size > 0 ? takeProtected(ranked) : [],
    );
    room -= sizeOfAll(kept.fields);
    const excess = Math.max(0, -room);
    const dropped: Field[] = [];
    const lostRanks = new Set<Rank>();

    function place(unit: readonly Field[], rank: Rank): void {
      const size = sizeOfAll(unit);
      const fits = size <= room &&
        !(rank.needs && lostRanks.has(rankNamed(rank.needs)));
      if (fits) room -= size;
      else lostRanks.add(rank);
      for (const field of unit) {
        if (fits) kept.add(field);
        else dropped.push(field);
      }
    }

    for (const rank of inOrder) {
      const fields = ranked[rank.order];
      if (!fields) continue;
      if (rank.isGroup) place(fields, rank);
      else {for (const field of fields.sort((a, b) => sizeOf(a) - sizeOf(b))) {
          place([field], rank);
        }}
    }
    return { kept, dropped, isRedundant, excess };
  };
}
