import type { ReadOptions } from "../read/read_options.ts";
import type { NamedSource } from "../read/sources.ts";
import { TermconvError } from "../support/error.ts";
import { LIMITS } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { BUILT_IN } from "./built_in.ts";
import type { Opener, Search } from "./search.ts";
import { filesFor, type Stop } from "./search_path.ts";
import type { Store } from "./store.ts";
import { inspect, readFile } from "../host/files.ts";
import { refusalOf, textStore } from "./text_store.ts";

function isTermcap({ kind, name }: Stop): boolean {
  return kind === "termcap-file" || name === "$TERMCAP";
}

/** Opens a search's variables, termcap files, one-file databases and built-ins. */
export function parsedStores(search: Search): Opener {
  let allTermcaps: Store | undefined;

  function read(path: string, stop: Stop): Uint8Array | undefined {
    if (!inspect(path)?.isFile) return undefined;
    const content = readFile(path, LIMITS.inputBytes);
    if (path === stop.name && isTermcap(stop)) return content;
    const refusal = refusalOf(content);
    // NetBSD keeps its source under the bare name of its database.
    if (refusal && path !== stop.name) search.skip(path, refusal);
    return refusal ? undefined : content;
  }

  /** The first of a stop's files that can be read, or the text that it holds. */
  const sourcesAt = memoize((stop: Stop): (NamedSource & Stop)[] => {
    const text = stop.kind === "built-in" ? BUILT_IN : stop.content;
    if (text) return [{ ...stop, content: text }];
    for (const name of filesFor(stop)) {
      const content = search.attempt(stop.name, () => read(name, stop));
      if (content) return [{ ...stop, name, content }];
    }
    return [];
  });

  /** Text may build on what is compiled or built in, and so never on itself. */
  function baseFinderFor(stop: Stop): ReadOptions["findBase"] {
    return (base) =>
      search.findBase(
        base,
        (other) =>
          other.kind === "folder" ||
          (other.kind === "built-in" && other !== stop),
      );
  }

  /** The termcaps of the search path as one text, to its end or to `last`. */
  function termcaps(last?: Stop, findBase?: ReadOptions["findBase"]): Store {
    const sources: (NamedSource & Stop)[] = [];
    for (const stop of search.walk()) {
      if (isTermcap(stop)) sources.push(...sourcesAt(stop));
      if (stop === last) break;
    }
    return textStore(sources, { from: "termcap", findBase });
  }

  /** A `tc=` reaches across termcap files, but the later ones may not be needed. */
  function termcapStore(stop: Stop): Store {
    const soFar = termcaps(stop);
    return {
      names: soFar.names,
      find(name) {
        try {
          return soFar.find(name);
        } catch (cause) {
          if (!(cause instanceof TermconvError)) throw cause;
          allTermcaps ??= termcaps(undefined, baseFinderFor(stop));
          return allTermcaps.find(name);
        }
      },
    };
  }

  return (stop) => {
    const sources = sourcesAt(stop);
    if (sources.length === 0) return undefined;
    return isTermcap(stop)
      ? termcapStore(stop)
      : textStore(sources, { findBase: baseFinderFor(stop) });
  };
}
