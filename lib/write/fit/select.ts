import {
  byTermcapCode,
  byTermcapKey,
  meaningInTerminfo,
} from "../../model/capabilities/lookup.ts";
import { OLD_SPELLINGS } from "../../model/capabilities/termcap_codes.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { nameOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { memoize } from "../../support/memoize.ts";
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

/** The indexes not in `except`: the best rank first, and in it the smallest. */
function byWorth(
  ranks: readonly Rank[],
  sizes: readonly number[],
  except: ReadonlySet<number>,
): number[] {
  return ranks.map((_, at) => at).filter((at) => !except.has(at))
    .sort((a, b) => ranks[a].order - ranks[b].order || sizes[a] - sizes[b]);
}

/** Picks the fields to drop so that the others take at most `room` bytes. */
export type Selector = (
  caps: ReadonlyCapabilities,
  sizeOf: (field: Field) => number,
  room: number,
  hasUnknownBase?: boolean,
) => Selection;

export function selector(
  protectedCodes: ReadonlySet<string>,
): Selector {
  const ranks = rankTable();
  const rankNamed = (code: string): Rank => ranks.get(code)!;
  const inOrder = [...new Set(ranks.values())];
  const rankOf = memoize((key: string) => {
    const code = nameOf(key);
    if (byTermcapKey(key)) {
      return ranks.get(code) ?? rankNamed(UNNAMED.standard);
    }
    // A standard code of another type lends a user's capability none of its worth.
    return ranks.get(byTermcapCode(code) ? key : code) ??
      rankNamed(UNNAMED.userDefined);
  });
  const otherSetters = [rankNamed("Sf"), rankNamed("sp")];
  const [color, redundant] = [rankNamed("Co"), rankNamed(UNNAMED.redundant)];
  const needed = inOrder.map(({ needs }) =>
    needs ? rankNamed(needs).order : -1
  );

  function ranksOf(
    caps: ReadonlyCapabilities,
    isRedundant: Selection["isRedundant"],
  ): Rank[] {
    const hasAnsiColor = hasValue(caps.get("AF="));
    return caps.fields.map((field) => {
      const rank = isRedundant(field) ? redundant : rankOf(field.key);
      return !hasAnsiColor && otherSetters.includes(rank) ? color : rank;
    });
  }

  /** The indexes of what must stay, with its group and what that needs. */
  function protectedIn(
    fields: readonly Field[],
    ranks: readonly Rank[],
  ): Set<number> {
    if (protectedCodes.size === 0) return new Set();
    const named = fields.map(({ key, value }) =>
      value !== null && protectedCodes.has(nameOf(key))
    );
    const orders = new Set(
      ranks.filter((_, at) => named[at])
        .flatMap(({ order, isGroup }) => [isGroup ? order : -1, needed[order]]),
    );
    return new Set(
      [...fields.keys()].filter((at) =>
        named[at] || orders.has(ranks[at].order)
      ),
    );
  }

  return (caps, sizeOf, room, hasUnknownBase = false) => {
    const { fields } = caps;
    const isRedundant = redundancyIn(caps, hasUnknownBase);
    const ranks = ranksOf(caps, isRedundant);
    const sizes = fields.map(sizeOf);
    const safe = protectedIn(fields, ranks);
    const kept = new Capabilities(
      [...safe].map((at) => fields[at]),
    );
    for (const at of safe) room -= sizes[at];
    const excess = Math.max(0, -room);
    const queue = byWorth(ranks, sizes, safe);

    const dropped: Field[] = [];
    const lostOrders = new Set<number>();
    for (let start = 0, end = 0; start < queue.length; start = end) {
      const rank = ranks[queue[start]];
      let size = 0;
      do size += sizes[queue[end++]]; while (
        rank.isGroup && end < queue.length && ranks[queue[end]] === rank
      );
      const fits = size <= room && !lostOrders.has(needed[rank.order]);
      if (fits) room -= size;
      else lostOrders.add(rank.order);
      for (let at = start; at < end; at++) {
        if (fits) kept.add(fields[queue[at]]);
        else dropped.push(fields[queue[at]]);
      }
    }
    return { kept, dropped, isRedundant, excess };
  };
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
