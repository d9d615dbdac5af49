// Where paths really lead. Nothing here fails, or makes Deno ask for a permission.
import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import { memoize } from "../support/memoize.ts";
import { host } from "./current.ts";
import { quietly } from "./files.ts";

/** Systems give up on a longer chain of links. */
const MOST_LINKS = 40;

function look<Result>(
  path: string,
  call: (path: string) => Result,
): Result | undefined {
  return host.isGranted("read", path) ? quietly(() => call(path)) : undefined;
}

function lastPart(path: string): string {
  return path.split(host.os === "windows" ? /[\\/]/ : "/").findLast(Boolean) ??
    "";
}

export function isWithin(folder: string, place: string): boolean {
  return place.startsWith(folder) &&
    /^($|[\\/])/.test(place.slice(folder.length));
}

export function namesIn(folder: string): string[] {
  return look(folder, host.list)?.map(({ name }) => name) ?? [];
}

export function foldCase(text: string): string {
  return text.normalize().toUpperCase();
}

/** Whether the disk that holds a folder, or would hold it, ignores case. */
function ignoresCase(folder: string): boolean {
  const names = namesIn(folder);
  const otherCase = names.flatMap((
    name,
  ) => [name.toUpperCase(), name.toLowerCase()])
    .find((name) => !names.includes(name));
  if (otherCase) return !!look(`${folder}/${otherCase}`, host.lstat);
  return dirname(folder) !== folder && ignoresCase(dirname(folder));
}

/**
 * Gives each file one name, its place, by whatever path it is reached and
 * whether or not it exists yet. It remembers, so ask before you write.
 */
export class Places {
  /** The place of a folder, past any links. */
  readonly folder: (path: string) => string = memoize((path) =>
    look(path, host.realPath) ??
      (dirname(path) === path
        ? path
        : join(this.folder(dirname(path)), lastPart(path)))
  );

  readonly ignoresCase: boolean;

  /** Places are told apart as the disk that holds `folder` tells names apart. */
  constructor(folder: string) {
    this.ignoresCase = ignoresCase(this.folder(folder));
  }

  #key(path: string): string {
    return this.ignoresCase ? foldCase(path) : path;
  }

  /** The place of a file or link itself. */
  of(path: string): string {
    return this.#key(`${this.folder(dirname(path))}/${lastPart(path)}`);
  }

  /** The place of the file that a path leads to, if there is one. */
  end(path: string): string | undefined {
    const real = look(path, host.realPath);
    return real && this.#key(real);
  }

  /** The places that opening a path goes through: its own, and then link by link. */
  trail(path: string): string[] {
    const trail = [this.of(path)];
    while (trail.length < MOST_LINKS) {
      const target = look(path, host.readLink);
      if (target === undefined) break;
      const isAbsolute = /^([\\/]|\w:\\)/.test(target);
      path = isAbsolute ? target : `${dirname(path)}/${target}`;
      trail.push(this.of(path));
    }
    return trail;
  }

  /** Whether a path, or a link on its trail, lies somewhere in a folder. */
  holds(folder: string, path: string): boolean {
    const top = this.#key(this.folder(folder));
    return this.trail(path).some((place) => isWithin(top, place));
  }
}
