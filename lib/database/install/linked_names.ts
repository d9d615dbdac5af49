import { MAX_SIZE } from "../../compiled/layout.ts";
import { inspect, quietly, readFile } from "../../host/files.ts";
import { note, warning } from "../../model/diagnostic.ts";
import { displayName } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { groupBy } from "../../support/group_by.ts";
import { printable, quote } from "../../support/printable.ts";
import type { FolderFile } from "../folder_files.ts";
import { holdsFiles } from "../search.ts";
import type { Claim } from "./claims.ts";
import type { FolderWriter, Slot } from "./folder_writer.ts";
import type { Neighbours } from "./neighbours.ts";
import { isSameTerminal, type Newcomer, terminalIn } from "./newcomer.ts";

/** A link, soft or hard, to a file that an install is about to write. */
interface Link extends FolderFile {
  readonly trail: readonly string[];
  readonly claim: Claim;
  /** Where it can be written again, if it is in the install's folder. */
  readonly slot?: Slot;
  /** What it led to before. */
  readonly bytes?: Uint8Array;
  readonly old?: Terminal;
  /** That terminal; or if it led nowhere, those that it may come to hide. */
  readonly atStake: readonly Terminal[];
}

/** What a file shares with its hard links, if it has any. */
function sharedId(path: string): string | undefined {
  const info = quietly(() => inspect(path));
  return info?.ino && info.nlink! > 1 ? `${info.dev} ${info.ino}` : undefined;
}

function shouldFollow({ name, old, claim }: Link): boolean {
  return !old || name === claim.slot.name ||
    isSameTerminal(old, claim.entry.header);
}

/** The links, in the folder and on the search path, to the files of some claims. */
export function linksTo(
  claims: readonly Claim[],
  neighbours: Neighbours,
  writer: FolderWriter,
): Link[] {
  const { directory, places, others } = neighbours;
  const own = new Set(neighbours.filesIn(directory));
  const elsewhere = others.filter(holdsFiles).flatMap(({ name }) =>
    neighbours.filesIn(name)
  );
  const claimAt = new Map(claims.map((claim) => [claim.slot.place, claim]));
  const links: Link[] = [];

  function linkOf(file: FolderFile, trail: string[], claim: Claim): Link {
    const { name, subfolder, path } = file;
    const bytes = quietly(() =>
      inspect(path)?.isFile ? readFile(path, MAX_SIZE) : undefined
    );
    const slot = own.has(file)
      ? quietly(() => writer.slotFor(name, subfolder))
      : undefined;
    const old = terminalIn(bytes);
    const atStake = old
      ? [old]
      : neighbours.owners(name).map(({ terminal }) => terminal);
    return { ...file, trail, claim, slot, bytes, old, atStake };
  }

  // Hard links come first, since a soft one may lead to one of them.
  const sharing = groupBy(
    claims,
    ({ slot, inFolder }) => inFolder && sharedId(slot.path),
  );
  sharing.delete(undefined);
  for (const file of sharing.size > 0 ? own : []) {
    const place = places.of(file.path);
    if (file.isSymlink || claimAt.has(place)) continue;
    const ways = (sharing.get(sharedId(file.path)) ?? [])
      .map((claim) => linkOf(file, [place], claim));
    const link = ways.find(({ claim }) => claim.slot.name === file.name) ??
      ways.find(shouldFollow);
    if (!link?.slot) continue;
    links.push(link);
    claimAt.set(place, link.claim);
  }
  // A system has a thousand links, and where one ends is quicker to ask than its trail.
  const ends = new Set<string | undefined>([undefined, ...claimAt.keys()]);
  for (const { path, isSymlink } of own) {
    if (isSymlink && claimAt.has(places.of(path))) ends.add(places.end(path));
  }
  for (const file of [...own, ...elsewhere]) {
    if (!file.isSymlink || !ends.has(places.end(file.path))) continue;
    const trail = places.trail(file.path);
    const at = trail.findIndex((place) => claimAt.has(place));
    if (at > 0) links.push(linkOf(file, trail, claimAt.get(trail[at])!));
  }
  return links;
}

/**
 * The names that an install does not ask for, but that lead to its files. They
 * follow a new version of their terminal, and otherwise keep the old terminal.
 */
export class LinkedNames {
  /** The entry at each place that was written: null for a copy of the old one. */
  readonly #written = new Map<string, Newcomer | null>();

  constructor(readonly links: readonly Link[], readonly writer: FolderWriter) {}

  /** Before the install: turns each link that must not follow into a copy. */
  detach(): void {
    for (const link of this.links) {
      const { slot, bytes } = link;
      if (!slot || shouldFollow(link)) continue;
      quietly(() => {
        this.writer.write(slot, slot, bytes!);
        this.#written.set(slot.place, null);
      });
    }
  }

  /** After it: hard links hold the old file, so they are linked to the new one. */
  follow(installed: readonly Claim[]): void {
    for (const { slot, entry } of installed) {
      this.#written.set(slot.place, entry);
    }
    for (const { isSymlink, slot, claim } of this.links) {
      if (isSymlink || !this.#written.has(claim.slot.place)) continue;
      const { entry } = claim;
      quietly(() => {
        this.writer.write(slot!, entry.first!, entry.bytes);
        this.#written.set(slot!.place, entry);
      });
    }
  }

  /** The new entry, if any, that a path with this trail now leads to. */
  entryAlong(trail: readonly string[]): Newcomer | undefined {
    return trail.map((place) => this.#written.get(place))
      .find((entry) => entry !== undefined) ?? undefined;
  }

  /** Tells, once for each name, where a link now finds something else. */
  report(installed: readonly Claim[]): void {
    const owners = new Map(
      installed.map(({ slot, entry }) => [slot.name, entry]),
    );
    for (const { name, path, trail, old, atStake } of this.links) {
      const entry = this.entryAlong(trail);
      if (!entry || owners.get(name) === entry) continue;
      if (entry.equals(old)) continue;
      const isLoss = owners.has(name) ||
        atStake.some((one) => !isSameTerminal(one, entry.header));
      const message = `"${printable(name)}" now finds the new ` +
        `${quote(displayName(entry))}, since ${
          printable(path)
        } is a link to it`;
      const finding = (isLoss ? warning : note)(
        "entry-replaced",
        message,
        "link",
      );
      entry.tell(fromUnicode(name), finding);
      owners.set(name, entry);
    }
  }
}
