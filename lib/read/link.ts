import { error, type Finding } from "../model/diagnostic.ts";
import { displayName, type Entry, referencesOf } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { describeLimit, LIMITS } from "../support/limits.ts";
import { excerpt, quote } from "../support/printable.ts";

export interface Reference {
  readonly name: string;
  readonly field: Field;
  /** Absent where no entry has the name. */
  readonly base?: LinkedEntry;
}

/** What is wrong with an entry's bases, and the chain of names that leads there. */
export interface Trouble {
  readonly kind: "missing" | "cycle" | "depth";
  readonly chain: readonly string[];
  readonly field: Field;
}

/** An entry with its references followed. */
export interface LinkedEntry {
  readonly entry: Entry;
  readonly references: Reference[];
  /** The names after `use=` or `tc=`, here or in its bases, that no entry has. */
  missing: readonly string[];
  trouble?: Trouble;
  depth: number;
  /** Whether any entry builds on it. */
  isBase: boolean;
}

/** Finds the entry that `name` means when `from` refers to it. */
export type FindEntry = (name: string, from: Entry) => Entry | undefined;

const CHAIN_SHOWN = 12;
const MISSING_INHERITED = 32;

function shortened(chain: readonly string[]): readonly string[] {
  if (chain.length <= CHAIN_SHOWN) return chain;
  return [...chain.slice(0, CHAIN_SHOWN - 3), "...", ...chain.slice(-2)];
}

function troubleThrough(
  linked: LinkedEntry,
  reference: Reference,
): Trouble | undefined {
  const { base, name, field } = reference;
  const own = displayName(linked.entry);
  if (!base) return { kind: "missing", chain: [own, name], field };
  if (!base.trouble) return undefined;
  const { kind, chain } = base.trouble;
  // Going round a cycle once is enough.
  const end = kind === "cycle" && chain.indexOf(own) + 1 || undefined;
  return { kind, chain: shortened([own, ...chain.slice(0, end)]), field };
}

function finish(linked: LinkedEntry): void {
  const missing = new Set<string>();
  for (const reference of linked.references) {
    const { base, name, field } = reference;
    if (base) base.isBase = true;
    const inherited = base?.missing.slice(0, MISSING_INHERITED) ?? [name];
    for (const lacking of inherited) missing.add(lacking);
    linked.depth = Math.max(linked.depth, base ? base.depth + 1 : 0);
    const trouble: Trouble | undefined = linked.depth > LIMITS.inheritanceDepth
      ? { kind: "depth", chain: [displayName(linked.entry), name], field }
      : troubleThrough(linked, reference);
    // A missing base can be lived with, so anything worse takes its place.
    const isWorse = linked.trouble?.kind === "missing" &&
      trouble?.kind !== "missing";
    if (trouble && (!linked.trouble || isWorse)) linked.trouble = trouble;
  }
  linked.missing = [...missing];
}

/**
 * Follows the references of `roots`, without recursion, and returns every entry
 * reached with bases before the entries that build on them.
 */
export function link(roots: readonly Entry[], find: FindEntry): LinkedEntry[] {
  const linkedEntries = new Map<Entry, LinkedEntry>();
  const ordered: LinkedEntry[] = [];
  const path: { linked: LinkedEntry; pending: Field[] }[] = [];
  const positions = new Map<LinkedEntry, number>();

  function enter(entry: Entry): LinkedEntry {
    const linked: LinkedEntry = {
      entry,
      references: [],
      missing: [],
      depth: 0,
      isBase: false,
    };
    const pending = referencesOf(entry).reverse();
    linkedEntries.set(entry, linked);
    if (pending.length === 0) ordered.push(linked);
    else positions.set(linked, path.push({ linked, pending }) - 1);
    return linked;
  }

  function cycleFrom(start: number, field: Field): Trouble {
    const last = path.length - 1;
    const end = Math.min(last, start + CHAIN_SHOWN);
    const chain = [path[last], ...path.slice(start, end), path[last]]
      .map(({ linked }) => displayName(linked.entry));
    if (end < last) chain[chain.length - 2] = "...";
    return { kind: "cycle", chain, field };
  }

  for (const root of roots) {
    if (!linkedEntries.has(root)) enter(root);
    while (path.length > 0) {
      const { linked, pending } = path[path.length - 1];
      const field = pending.pop();
      if (!field) {
        finish(linked);
        ordered.push(linked);
        positions.delete(linked);
        path.pop();
        continue;
      }
      const name = String(field.value);
      const entry = find(name, linked.entry);
      const seen = entry && linkedEntries.get(entry);
      const position = seen && positions.get(seen);
      if (position !== undefined) {
        linked.trouble ??= cycleFrom(position, field);
      } else {
        const base = seen ?? (entry && enter(entry));
        linked.references.push({ name, field, base });
      }
    }
  }
  return ordered;
}

/** An entry and all that it builds on, with bases first. */
export function withAncestors(linked: LinkedEntry): LinkedEntry[] {
  // A Set's loop also visits what is added during it.
  const family = new Set([linked]);
  for (const { references } of family) {
    for (const { base } of references) if (base) family.add(base);
  }
  return [...family].sort((a, b) => a.depth - b.depth);
}

export function describeTrouble({ kind, chain }: Trouble): Finding {
  const path = chain.map(excerpt).join(" -> ");
  switch (kind) {
    case "missing":
      return error(
        "missing-base",
        `the base ${quote(chain[chain.length - 1])} is not found: ${path}`,
      );
    case "cycle":
      return error("circular-base", `its bases form a cycle: ${path}`);
    case "depth":
      return error(
        "limit-exceeded",
        `${describeLimit("inheritanceDepth")}: ${path} -> ...`,
      );
  }
}
