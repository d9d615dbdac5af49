// What the installed names replace, hide or are hidden by.
import { note, warning } from "../../model/diagnostic.ts";
import { printable, quote } from "../../support/printable.ts";
import { subfoldersOf } from "../folder_names.ts";
import type { Claim } from "./claims.ts";
import type { LinkedNames } from "./linked_names.ts";
import type { Neighbour, Neighbours } from "./neighbours.ts";
import { terminalIn, titleOf } from "./newcomer.ts";

function reportLoss({ name, entry, inFolder }: Claim, isGone: boolean): void {
  const old = `the terminal ${titleOf(inFolder!.terminal)}`;
  const message = isGone
    ? `${quote(name)} replaces ${old}, which has no other name in this folder`
    : `${quote(name)} is taken from ${old}, which keeps its other names`;
  const kind = isGone ? "terminal" : "name";
  entry.tell(name, warning("entry-replaced", message, kind));
}

/** Within one folder, the search looks in the system's own style of subfolder first. */
function isInOwnStyle({ source }: Neighbour, file: string): boolean {
  return source.endsWith(`/${subfoldersOf(file)[0]}/${file}`);
}

export function reportEffects(
  installed: readonly Claim[],
  links: LinkedNames,
  neighbours: Neighbours,
): void {
  const taken = new Set(installed.map(({ name }) => name));
  const hiding: Claim[] = [];
  for (const claim of installed) {
    const { name, entry, slot, earlier, inFolder, later, loserNames } = claim;
    // A neighbour may be a link to what was just written.
    const isOurs = ({ trail }: Neighbour): boolean =>
      links.entryAlong(trail) === entry;
    const differs = ({ trail, terminal }: Neighbour): boolean =>
      !entry.equals(terminalIn(links.entryAlong(trail)?.bytes) ?? terminal);

    const staysInFront = inFolder && isInOwnStyle(inFolder, slot.name) &&
      !isOurs(inFolder);
    if (loserNames && !staysInFront) {
      reportLoss(claim, loserNames.every((one) => taken.has(one)));
    }
    const first = earlier ?? (staysInFront && inFolder);
    if (!first || isOurs(first)) {
      if (later && differs(later)) hiding.push(claim);
    } else if (differs(first)) {
      const message = `${quote(name)} is installed, ` +
        `but programs will find ${printable(first.source)} first`;
      entry.tell(name, note("hidden-install", message));
    }
  }
  const byFame = hiding.length > 1 && neighbours.byFame();
  if (byFame) hiding.sort((a, b) => byFame(a.slot.name, b.slot.name));
  for (const { entry, name, later } of hiding) {
    const message = `${quote(name)} now hides a different entry ` +
      `in ${printable(later!.source)}`;
    entry.tell(name, note("hides-installed", message));
  }
}
