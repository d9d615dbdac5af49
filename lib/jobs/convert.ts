import { toCompiledText } from "../compiled/hex_and_base64.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Language } from "../model/entry.ts";
import {
  type Catalog,
  readCatalog,
  type ReadOptions,
  type ReadTuning,
} from "../read/catalog.ts";
import type { Input, InputFormat } from "../read/input.ts";
import type { Node } from "../read/link.ts";
import { fromUnicode, toBytes, toText } from "../support/bytes.ts";
import { checkChoice, checkSize } from "../support/option_checks.ts";
import { excerpt, quote } from "../support/printable.ts";
import { DEFAULT_WIDTH } from "../support/wrap.ts";
import { TERMCAP_LIMIT } from "../termcap/readers.ts";
import { type CompiledOptions, writeCompiled } from "../write/compiled.ts";
import { asComments, assemble, type EntryText } from "../write/document.ts";
import { termcapCodesFor } from "../write/keep.ts";
import { writeTermcap } from "../write/termcap.ts";
import { type TerminfoOptions, writeTerminfo } from "../write/terminfo.ts";

/** A text format to write. `hex` and `b64` are compiled entries, one a line. */
export type OutputFormat = Language | "hex" | "b64";

/** Options for {@linkcode convert}. */
export interface ConvertOptions extends ReadOptions {
  /** By default termcap for terminfo source, and terminfo for the rest. */
  readonly to?: OutputFormat;
  /** Whether to expand `tc=` and `use=`, so that each entry stands alone. */
  readonly resolve?: boolean;
  /** The bytes that a termcap entry must fit in: 1023, or `Infinity` for any. */
  readonly limit?: number;
  /** Capabilities that fitting must not drop, by termcap or terminfo name. */
  readonly keep?: readonly string[];
  /** Columns to fill: 78, or `Infinity` for each entry on one line. */
  readonly width?: number;
  /**
   * For an entry whose base is not found, and those built on it: `keep` (the
   * default) leaves the reference in, and `omit` turns them into comments.
   */
  readonly missingBase?: "keep" | "omit";
}

/** What {@linkcode convert} returns. */
export interface Conversion {
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The format of the result. */
  readonly to: OutputFormat;
  /** The result. Comments that are not UTF-8 appear as Latin-1 here. */
  readonly text: string;
  /** The result for a file, with the bytes of comments as they came. */
  readonly bytes: Uint8Array;
  /** How many entries the result holds. */
  readonly entryCount: number;
  /** How many entries of the input it lacks, whether or not they were asked for. */
  readonly omittedCount?: number;
  /** The bases that it refers to in vain. For one of these, tic refuses it all. */
  readonly missingBases?: readonly string[];
  /** Everything that was wrong, dropped or adapted. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What the stand-ins for ncurses's commands need beyond the public options. */
export interface ConvertTuning
  extends
    ReadTuning,
    CompiledOptions,
    Omit<TerminfoOptions, "resolve" | "width"> {
  readonly omitsComments?: boolean;
}

function writeEntries(
  catalog: Catalog,
  to: OutputFormat,
  options: ConvertOptions,
  tuning: ConvertTuning,
): Map<Node, EntryText> {
  const { resolve = false, width = DEFAULT_WIDTH } = options;
  if (to === "terminfo") {
    return writeTerminfo(catalog, { ...tuning, resolve, width });
  }
  if (to === "termcap") {
    const { limit = TERMCAP_LIMIT } = options;
    const keep = termcapCodesFor(options.keep ?? []);
    return writeTermcap(catalog, { resolve, width, limit, keep });
  }
  const texts = new Map<Node, EntryText>();
  for (const [node, { bytes }] of writeCompiled(catalog, tuning)) {
    const line = toCompiledText(bytes, to) + "\n";
    texts.set(node, { comments: "", bytes: toBytes(line) });
  }
  return texts;
}

/** A conversion without its text, which only some callers need. */
export type Converted = Omit<Conversion, "text">;

export function convertTuned(
  input: Input,
  options: ConvertOptions,
  tuning: ConvertTuning = {},
): Converted {
  checkChoice("to", options.to, ["termcap", "terminfo", "hex", "b64"]);
  checkChoice("missingBase", options.missingBase, ["keep", "omit"]);
  checkSize("limit", options.limit);
  checkSize("width", options.width);
  const isCompiled = options.to === "hex" || options.to === "b64";
  const omits = options.missingBase === "omit";
  const catalog = readCatalog(input, options, {
    ...tuning,
    incomplete: omits || !(options.resolve || isCompiled)
      ? "warning"
      : undefined,
  });
  const { format: from, closingComments } = catalog.sources;
  const to = options.to ?? (from === "terminfo" ? "termcap" : "terminfo");
  const texts = writeEntries(catalog, to, options, tuning);
  const omitted = [...texts.keys()].filter(({ trouble }) => omits && trouble);
  for (const node of omitted) {
    const why = `Left out: the base ${quote(node.missing[0])} is not found.`;
    if (isCompiled) texts.delete(node);
    else texts.set(node, asComments(texts.get(node)!, fromUnicode(why)));
  }
  const written = [...texts.values()].filter(({ bytes }) => bytes.length > 0);
  const missing = new Set(written.flatMap(({ missing }) => missing ?? []));

  const bytes = assemble(
    catalog.selected,
    texts,
    !isCompiled && !tuning.omitsComments,
    options.entries ? "" : closingComments,
  );
  return {
    from,
    to,
    bytes,
    entryCount: written.length,
    omittedCount: catalog.sources.entries.length - written.length,
    missingBases: [...missing].map(excerpt),
    diagnostics: catalog.diagnostics(),
  };
}

export function withText({ from, to, ...rest }: Converted): Conversion {
  return { from, to, text: toText(rest.bytes), ...rest };
}

/**
 * Converts terminal descriptions to another format, or reformats them. Each
 * capability sends the same bytes as before, or a diagnostic says what changed.
 *
 * @throws {TermconvError} `limit-exceeded` or `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { convert } from "@termconv/termconv";
 *
 * const { text } = convert(String.raw`vt|my vt:cm=\E[%i%d;%dH:`);
 * assertStringIncludes(text, String.raw`cup=\E[%i%p1%d;%p2%dH,`);
 * ```
 */
export function convert(
  input: Input,
  options: ConvertOptions = {},
): Conversion {
  return withText(convertTuned(input, options));
}
