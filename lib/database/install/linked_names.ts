import { MAX_SIZE } from "../../compiled/layout.ts";
import { inspect, quietly, readFile } from "../../host/files.ts";
import type { Places } from "../../host/places.ts";
import { note, warning } from "../../model/diagnostic.ts";
import { displayName } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { groupBy } from "../../support/group_by.ts";
import { printable, quote } from "../../support/printable.ts";
import type { FolderFile } from "../folder_files.ts";
import type { Claim } from "./claims.ts";
import type { FolderWriter, Slot } from "./folder_writer.ts";
import type { Neighbours } from "./neighbours.ts";
import type { Newcomer } from "./newcomer.ts";
import { isSameEntry, isSameTerminal, terminalIn } from "./versions.ts";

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
    isSameTerminal(old, claim.entry.terminal);
}

/**
 * The names that an install does not ask for, but that lead to its files. They
 * follow a new version of their terminal, and otherwise keep the old terminal.
 */
export class LinkedNames {
  readonly #writer: FolderWriter;
  readonly #links: Link[] = [];
  /** The entry at each place that was written: null for a copy of the old one. */
  readonly #written = new Map<string, Newcomer | null>();

  constructor(
    claims: readonly Claim[],
    neighbours: Neighbours,
    places: Places,
    writer: FolderWriter,
  ) {
    this.#writer = writer;
    const claimAt = new Map(claims.map((claim) => [claim.slot.place, claim]));
    const files = neighbours.files();
    const own = new Set(files.own);
    const linkOf = (file: FolderFile, trail: string[], claim: Claim): Link => {
      const bytes = quietly(() =>
        inspect(file.path)?.isFile ? readFile(file.path, MAX_SIZE) : undefined
      );
      const slot = own.has(file)
        ? quietly(() => writer.slotFor(file.name, file.subfolder))
        : undefined;
      const old = terminalIn(bytes);
      const atStake = old
        ? [old]
        : neighbours.owners(file.name).map(({ terminal }) => terminal);
      return { ...file, trail, claim, slot, bytes, old, atStake };
    };

    const sharing = groupBy(
      claims,
      ({ slot, inFolder }) => inFolder && sharedId(slot.path),
    );
    sharing.delete(undefined);
    for (const file of sharing.size > 0 ? own : []) {
      const place = places.of(file.path);
      if (file.isSymlink || claimAt.has(place)) continue;
      const links = (sharing.get(sharedId(file.path)) ?? [])
        .map((claim) => linkOf(file, [place], claim));
      const link = links.find(({ claim }) => claim.slot.name === file.name) ??
        links.find(shouldFollow);
      if (!link?.slot) continue;
      this.#links.push(link);
      claimAt.set(place, link.claim);
    }
    // A system has a thousand links, and where one ends is quicker to ask than its trail.
    const ends = new Set(claimAt.keys());
    for (const file of own) {
      if (claimAt.has(places.of(file.path))) {
        ends.add(places.end(file.path) ?? "");
      }
    }
    for (const file of [...own, ...files.elsewhere]) {
      if (!file.isSymlink) continue;
      const end = places.end(file.path);
      const trail = !end || ends.has(end) ? places.trail(file.path) : [];
      const at = trail.findIndex((place) => claimAt.has(place));
      if (at > 0) {
        this.#links.push(linkOf(file, trail, claimAt.get(trail[at])!));
      }
    }
  }

  /** Before the install: turns each link that must not follow into a copy. */
  detach(): void {
    for (const link of this.#links) {
      const { slot, bytes } = link;
      if (!slot || shouldFollow(link)) continue;
      quietly(() => {
        this.#writer.write(slot, slot, bytes!);
        this.#written.set(slot.place, null);
      });
    }
  }

  /** After it: hard links hold the old file, so they are linked to the new one. */
  follow(installed: readonly Claim[]): void {
    for (const { slot, entry } of installed) {
      this.#written.set(slot.place, entry);
    }
    for (const { isSymlink, slot, claim } of this.#links) {
      if (isSymlink || !this.#written.has(claim.slot.place)) continue;
      const { entry } = claim;
      quietly(() => {
        this.#writer.write(slot!, entry.first!, entry.bytes);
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
    for (const { name, path, trail, old, atStake } of this.#links) {
      const entry = this.entryAlong(trail);
      if (!entry || owners.get(name) === entry) continue;
      if (old && isSameEntry(old, entry.terminal)) continue;
      const isLoss = owners.has(name) ||
        atStake.some((one) => !isSameTerminal(one, entry.terminal));
      const message = `"${printable(name)}" now finds the new ${
        quote(displayName(entry))
      }, since ${printable(path)} is a link to it`;
      entry.tell(
        fromUnicode(name),
        (isLoss ? warning : note)("entry-replaced", message, "link"),
      );
      owners.set(name, entry);
    }
  }
}
