import { explainRefusal, reasonOf } from "../../host/files.ts";
import { Places } from "../../host/places.ts";
import { error } from "../../model/diagnostic.ts";
import { displayName, type Names } from "../../model/entry.ts";
import { fromUnicode, toUnicode } from "../../support/bytes.ts";
import { groupBy } from "../../support/group_by.ts";
import { printable, quote } from "../../support/printable.ts";
import { isValidName } from "../../write/names.ts";
import {
  about,
  alreadyInstalled,
  type Claim,
  hiddenBy,
  hides,
  isSameEntry,
  isSameTerminal,
  leftToOwner,
  type Newcomer,
  takenFrom,
} from "./claims.ts";
import { type Folders, reservedPart, subfoldersOf } from "../folder_names.ts";
import { FolderWriter } from "./folder_writer.ts";
import { LinkedNames } from "./linked_names.ts";
import { type Neighbour, Neighbours } from "./neighbours.ts";
import type { SearchOptions } from "../search_path.ts";

const LONGEST_FILE_NAME = 255;

export interface Settings extends SearchOptions {
  readonly directory: string;
  readonly folders: Folders;
  readonly dryRun?: boolean;
  readonly onlyNew?: boolean;
  readonly aliasesYield?: boolean;
}

function fileNameOf(name: string): string {
  if (!isValidName(name, "compiled")) throw new Error("it is not a valid name");
  if (name.length > LONGEST_FILE_NAME) throw new Error("file name too long");
  const file = toUnicode(name);
  if (fromUnicode(file) !== name) {
    throw new Error("it is not UTF-8, so it cannot be a file's name here");
  }
  const reserved = reservedPart(file);
  if (!reserved) return file;
  throw new Error(`on Windows "${reserved}" is reserved in a file's name`);
}

/** Where an entry is the one that is being moved here, as from /etc/termcap. */
function isSourceOf({ terminal }: Newcomer, other: Neighbour): boolean {
  return (other.kind === "termcap-file" || other.source === "$TERMCAP") &&
    isSameTerminal(terminal, other.terminal) &&
    terminal.description === other.terminal.description;
}

/** One install: it looks at all that is there, then writes, and then tells what that did. */
export class Installer {
  readonly writer: FolderWriter;
  readonly neighbours: Neighbours;
  readonly #settings: Settings;
  readonly #places: Places;
  readonly #entries: readonly Newcomer[];
  readonly #byUsualName: Map<string, Newcomer[]>;

  constructor(entries: readonly Newcomer[], settings: Settings) {
    const { directory, folders, dryRun = false, onlyNew = false } = settings;
    this.#settings = settings;
    this.#entries = entries;
    this.#byUsualName = groupBy(
      entries,
      ({ terminal }) => displayName(terminal),
    );
    this.#places = new Places(directory);
    this.writer = new FolderWriter(directory, folders, this.#places, dryRun);
    this.neighbours = new Neighbours(
      directory,
      settings,
      this.#places,
      onlyNew,
    );
  }

  /** Whether the install brings a new version of a terminal, and so may rearrange its names. */
  #renews(old: Names): boolean {
    return old.names.flatMap((name) => this.#byUsualName.get(name) ?? [])
      .some(({ terminal }) => isSameTerminal(old, terminal));
  }

  /** A failure costs only the one name. */
  #trying<Result>(
    entry: Newcomer,
    name: string,
    step: () => Result,
  ): Result | undefined {
    try {
      return step();
    } catch (cause) {
      explainRefusal(cause, `write to ${printable(this.#settings.directory)}`);
      const message = `cannot install ${quote(name)}: ${reasonOf(cause)}`;
      entry.report(about(name, error("cannot-install", message)));
    }
  }

  #claim(entry: Newcomer, name: string): Claim | void {
    const { onlyNew, aliasesYield } = this.#settings;
    const file = this.#trying(entry, name, () => fileNameOf(name));
    if (!file) return;
    const owner = onlyNew &&
      (this.neighbours.owners(file)[0] ?? this.neighbours.throwDenial());
    if (owner && !isSourceOf(entry, owner)) {
      return entry.report(alreadyInstalled(name, owner));
    }
    const slot = this.#trying(entry, name, () => this.writer.slotFor(file));
    if (!slot) return;
    const namesakes = this.neighbours.namesakes(file);
    const old = namesakes.inFolder?.terminal;
    if (!old || this.#renews(old)) return { name, entry, slot, ...namesakes };
    const isAlias = name !== entry.names[0] && name !== displayName(entry);
    if (aliasesYield && isAlias) return entry.report(leftToOwner(name, old));
    const names = old.names.filter((one) => {
      const found = this.neighbours.inFolder(toUnicode(one));
      return found && isSameTerminal(found.terminal, old);
    });
    return { name, entry, slot, ...namesakes, loserNames: names };
  }

  /** Of two entries with one name, the later gets it. */
  #claims(): Claim[] {
    const claims = new Map<string, Claim>();
    for (const entry of this.#entries) {
      for (const name of new Set(entry.names)) {
        const claim = this.#claim(entry, name);
        if (!claim) continue;
        const rival = claims.get(name)?.entry;
        if (rival && !isSameTerminal(rival.terminal, entry.terminal)) {
          rival.report(leftToOwner(name, entry.terminal));
        }
        claims.delete(name);
        claims.set(name, claim);
      }
    }
    return [...claims.values()];
  }

  #put(claim: Claim): boolean | undefined {
    const { entry, name, slot } = claim;
    return this.#trying(entry, name, () => {
      this.writer.put(slot, entry.first ?? slot, entry.bytes, (finding) => {
        // That tells of the loss already.
        if (finding.code === "duplicate-name") claim.loserNames = undefined;
        entry.report(about(name, finding));
      });
      entry.first ??= slot;
      return true;
    });
  }

  #reportEffects(installed: readonly Claim[], links: LinkedNames): void {
    const taken = new Set(installed.map(({ name }) => name));
    const hiding: Claim[] = [];
    for (const claim of installed) {
      const { name, entry, slot, earlier, inFolder, later, loserNames } = claim;
      const isOurs = ({ trail }: Neighbour): boolean =>
        links.entryAlong(trail) === entry;
      const differs = ({ trail, terminal }: Neighbour): boolean =>
        !isSameEntry(
          links.entryAlong(trail)?.terminal ?? terminal,
          entry.terminal,
        );
      // In one folder, the system's own style of subfolder is searched first.
      const isOwnStyle = inFolder?.source.endsWith(
        `/${subfoldersOf(slot.name)[0]}/${slot.name}`,
      );
      const inFront = isOwnStyle && !isOurs(inFolder!) ? inFolder : undefined;
      if (loserNames && !inFront) {
        const isGone = loserNames.every((one) => taken.has(one));
        entry.report(takenFrom(name, inFolder!.terminal, isGone));
      }
      const first = earlier ?? inFront;
      if (first && !isOurs(first)) {
        if (differs(first)) entry.report(hiddenBy(name, first));
      } else if (later && differs(later)) hiding.push(claim);
    }
    links.report(installed);
    const byFame = hiding.length > 1 && this.neighbours.byFame();
    if (byFame) hiding.sort((a, b) => byFame(a.slot.name, b.slot.name));
    for (const { entry, name, later } of hiding) {
      entry.report(hides(name, later!));
    }
  }

  run(): void {
    const claims = this.#claims();
    const links = new LinkedNames(
      claims,
      this.neighbours,
      this.#places,
      this.writer,
    );
    links.detach();
    const installed = claims.filter((claim) => this.#put(claim));
    links.follow(installed);
    this.#reportEffects(installed, links);
  }
}
