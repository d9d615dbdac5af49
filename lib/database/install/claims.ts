// Which names an install will write. This only looks.
import { note, warning } from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import { toUnicode } from "../../support/bytes.ts";
import { groupBy } from "../../support/group_by.ts";
import { printable, quote } from "../../support/printable.ts";
import { fileNameOf, type FolderWriter, type Slot } from "./folder_writer.ts";
import type { Neighbour, Neighbours } from "./neighbours.ts";
import { isSameTerminal, type Newcomer, titleOf } from "./newcomer.ts";

/** One name of a newcomer, and where it goes. */
export interface Claim {
  readonly name: string;
  readonly entry: Newcomer;
  readonly slot: Slot;
  /** What it found in the folder, and on the search path before and after that. */
  readonly inFolder?: Neighbour;
  readonly earlier?: Neighbour;
  readonly later?: Neighbour;
  /** If another terminal in the folder loses this name: all of its names that find it. */
  readonly loserNames?: readonly string[];
}

/** Whether an entry is the one that is being moved here, as from /etc/termcap. */
function isSourceOf({ header }: Newcomer, other: Neighbour): boolean {
  return (other.kind === "termcap-file" || other.source === "$TERMCAP") &&
    isSameTerminal(header, other.terminal) &&
    header.description === other.terminal.description;
}

function giveUp(entry: Newcomer, name: string, owner: Names): undefined {
  const message = `${quote(name)} is not installed: ` +
    `that name belongs to ${titleOf(owner)}`;
  entry.tell(name, warning("duplicate-name", message, "installed"));
}

export function claimsOf(
  entries: readonly Newcomer[],
  { onlyNew, aliasesYield }: { onlyNew?: boolean; aliasesYield?: boolean },
  neighbours: Neighbours,
  writer: FolderWriter,
): Claim[] {
  const byUsualName = groupBy(entries, ({ header }) => displayName(header));

  /** With a new version of a terminal, the user also asks for its names to be rearranged. */
  const isRenewed = (old: Names): boolean =>
    old.names.flatMap((name) => byUsualName.get(name) ?? [])
      .some(({ header }) => isSameTerminal(old, header));

  function claimFor(entry: Newcomer, name: string): Claim | undefined {
    const file = entry.attempt(name, () => fileNameOf(name));
    if (!file) return;
    // A place that was denied may well have had the name.
    const owner = onlyNew &&
      (neighbours.owners(file)[0] ?? neighbours.search.throwDenial());
    if (owner && !isSourceOf(entry, owner)) {
      const message = `${quote(name)} is skipped: ` +
        `${printable(owner.source)} has that name already`;
      entry.tell(name, note("already-installed", message));
      return;
    }
    const slot = entry.attempt(name, () => writer.slotFor(file));
    if (!slot) return;
    const inFolder = neighbours.find(file);
    const earlier = neighbours.find(file, neighbours.earlier);
    const later = neighbours.find(file, neighbours.later);
    const claim = { name, entry, slot, inFolder, earlier, later };
    const old = inFolder?.terminal;
    if (!old || isRenewed(old)) return claim;
    const isAlias = name !== entry.names[0] && name !== displayName(entry);
    if (aliasesYield && isAlias) return giveUp(entry, name, old);
    const loserNames = old.names.filter((one) => {
      const found = neighbours.find(toUnicode(one));
      return found && isSameTerminal(found.terminal, old);
    });
    return { ...claim, loserNames };
  }

  const claims = new Map<string, Claim>();
  for (const entry of entries) {
    for (const name of new Set(entry.names)) {
      const claim = claimFor(entry, name);
      if (!claim) continue;
      // Of two entries with one name, the later gets it.
      const rival = claims.get(name)?.entry;
      if (rival && !isSameTerminal(rival.header, entry.header)) {
        giveUp(rival, name, entry.header);
      }
      claims.delete(name);
      claims.set(name, claim);
    }
  }
  return [...claims.values()];
}
