// What each name of an install takes from what was there, and how that is told.
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import { fromUnicode, toUnicode } from "../../support/bytes.ts";
import { excerpt, printable, quote } from "../../support/printable.ts";
import type { Slot } from "./folder_writer.ts";
import type { Namesakes, Neighbour } from "./neighbours.ts";

/** An entry on its way into a folder. */
export interface Newcomer {
  readonly names: readonly string[];
  readonly bytes: Uint8Array;
  readonly terminal: Terminal;
  readonly report: Report;
  /** Its file, once that is written. */
  first?: Slot;
}

/** One name of a newcomer, with what that name found before. */
export interface Claim extends Namesakes {
  readonly name: string;
  readonly entry: Newcomer;
  readonly slot: Slot;
  /** If another terminal in the folder loses this name: all of its names that find it. */
  loserNames?: readonly string[];
}

/** Two versions of one terminal each have the name that the other is known by. */
export function isSameTerminal(a: Names, b: Names): boolean {
  return a.names.includes(displayName(b)) && b.names.includes(displayName(a));
}

function contentOf({ booleans, numbers, strings }: Terminal): string {
  // Compilers differ in the order that they store, and in how they cancel.
  const values = [booleans, numbers, strings].map((group) =>
    Object.entries(group).filter(([, value]) => value !== null)
      .sort(([a], [b]) => a < b ? -1 : 1)
  );
  return JSON.stringify(values);
}

export function isSameEntry(a: Terminal, b: Terminal): boolean {
  const header = ({ names, description }: Names): string =>
    [...names, description].join("|");
  return header(a) === header(b) && contentOf(a) === contentOf(b);
}

function titleOf(terminal: Names): string {
  const { description } = terminal;
  return quote(displayName(terminal)) +
    (description ? ` (${excerpt(description)})` : "");
}

export function about(name: string, finding: Finding): Finding {
  return { ...finding, outputName: printable(toUnicode(name)) };
}

export function alreadyInstalled(name: string, { source }: Neighbour): Finding {
  const message = `${quote(name)} is skipped: ${
    printable(source)
  } has that name already`;
  return about(name, note("already-installed", message));
}

export function leftToOwner(name: string, owner: Names): Finding {
  const message = `${quote(name)} is not installed: that name belongs to ${
    titleOf(owner)
  }`;
  return about(name, warning("duplicate-name", message, "installed"));
}

export function takenFrom(name: string, old: Names, isGone: boolean): Finding {
  const message = isGone
    ? `${quote(name)} replaces the terminal ${
      titleOf(old)
    }, which has no other name in this folder`
    : `${quote(name)} is taken from the terminal ${
      titleOf(old)
    }, which keeps its other names`;
  return about(
    name,
    warning("entry-replaced", message, isGone ? "terminal" : "name"),
  );
}

export function hiddenBy(name: string, { source }: Neighbour): Finding {
  const message = `${quote(name)} is installed, but programs will find ${
    printable(source)
  } first`;
  return about(name, note("hidden-install", message));
}

export function hides(name: string, { source }: Neighbour): Finding {
  const message = `${quote(name)} now hides a different entry in ${
    printable(source)
  }`;
  return about(name, note("hides-installed", message));
}

/** For a link that the install did not ask for. */
export function ledAlong(
  file: string,
  path: string,
  now: Names,
  isLoss: boolean,
): Finding {
  const name = fromUnicode(file);
  const message = `${quote(name)} now finds the new ${
    quote(displayName(now))
  }, since ${printable(path)} is a link to it`;
  return about(
    name,
    (isLoss ? warning : note)("entry-replaced", message, "link"),
  );
}
