import { toCompiledText } from "../compiled/hex_and_base64.ts";
import type {
  CapabilityName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import type { Subset, System } from "../model/capabilities/systems.ts";
import { type Outcome, withOutcome } from "../model/diagnostic.ts";
import { type Language, LANGUAGES } from "../model/entry.ts";
import type { Catalog, CatalogOptions } from "../read/catalog.ts";
import {
  type Destination,
  destinationOf,
  NOWHERE,
  readJoinedFile,
} from "../write/destination.ts";
import type { LinkedEntry } from "../read/link.ts";
import { READ_OPTIONS, type ReadOptions } from "../read/read_options.ts";
import type {
  InputFormat,
  InputOrEntries,
  NamedSource,
} from "../read/sources.ts";
import { readChecked } from "../rules/check_fields.ts";
import type { SortOrder } from "../source/field_order.ts";
import { fromUnicode, textAndBytes } from "../support/bytes.ts";
import { OptionConflict } from "../support/error.ts";
import {
  FLAG,
  isRecord,
  type Kinds,
  oneOf,
  SIZE,
  STRING,
  STRING_LIST,
  TEXT_OR_BYTES,
} from "../support/option_checks.ts";
import { excerpt, quote } from "../support/printable.ts";
import { DEFAULT_WIDTH } from "../support/wrap.ts";
import type { Lines } from "../termcap/format.ts";
import { TERMCAP_LIMIT } from "../termcap/readers.ts";
import type { TerminfoStyle } from "../terminfo/style.ts";
import { writeCompiled } from "../write/compiled/entries.ts";
import { asComments, assemble, type EntryText } from "../write/document.ts";
import { termcapCodesFor } from "../write/fit/select.ts";
import { writeTermcap } from "../write/termcap/entries.ts";
import { writeTerminfo } from "../write/terminfo/entries.ts";
import { keepLayout } from "./keep_layout.ts";
import type { Accounted } from "./report/account.ts";
import { conversionAccount } from "./report/job_accounts.ts";
import { silence } from "./report/silenced.ts";
import { runJob } from "./run_job.ts";

/** A text format to write. `hex` and `b64` are compiled entries, one a line. */
export type OutputFormat = Language | "hex" | "b64";

/** Options for {@linkcode convert}. */
export interface ConvertOptions<Name extends System = Subset>
  extends ReadOptions<Name>, TerminfoStyle {
  /** By default termcap for terminfo source, and terminfo for the rest. */
  readonly to?: OutputFormat;
  /** Whether to expand `tc=` and `use=`, so that each entry stands alone. */
  readonly resolve?: boolean;
  /** The bytes that a termcap entry must fit in: 1023, or `Infinity` for any. */
  readonly limit?: number;
  /** Capabilities that fitting must not drop, by termcap or terminfo name. */
  readonly keep?: readonly (CapabilityName | TermcapCode)[];
  /**
   * Columns to fill, or `Infinity` for each entry on one line. In termcap, line
   * breaks count towards `limit`, and capabilities may be dropped for them.
   * The default is 78, and one line for an entry that has no room for more.
   */
  readonly width?: number;
  /**
   * Columns to fill if there is no `width`. A termcap entry that has no room for
   * so many lines gets two: one for its names, and one for its fields.
   */
  readonly preferredWidth?: number;
  /**
   * For an entry whose base is not found, and those built on it: `keep` (the
   * default) leaves the reference in, and `omit` turns them into comments.
   */
  readonly missingBase?: "keep" | "omit";
  /** Whether `use=` may name a base that `entries` leaves out of the result. */
  readonly keepBases?: boolean;
  /** False leaves out the input's comments. */
  readonly comments?: boolean;
  /** False leaves out the fields that a dot comments out. */
  readonly commentedOut?: boolean;
  /** The order of fields. By default, that of the names that are written. */
  readonly sortBy?: SortOrder;
  /**
   * Whether to write the input back in its own language, as it is. Only
   * the entries that were edited, or that must change to fit `limit`, differ.
   */
  readonly keepLayout?: boolean;
  /**
   * The content of the file that the result will be added to. Its entries serve
   * as bases and are not copied, and its language is the default for `to`.
   */
  readonly onto?: string | Uint8Array | NamedSource;
  /**
   * The name of an entry in `onto`, or else from `findBase`. Each entry is written
   * as its difference from that one.
   */
  readonly base?: string;
  /** For `hex` and `b64`: whether to write for ncurses 5, as `compile` can. */
  readonly legacy?: boolean;
}

/** What {@linkcode convert} returns. */
export interface ConvertReport extends Outcome {
  /** The format of the input, if it had one. */
  readonly from?: InputFormat;
  /** The format of the result. */
  readonly to: OutputFormat;
  /** The result. Comments that are not UTF-8 appear as Latin-1 here. */
  readonly text: string;
  /** The result as bytes to write to a file. Comments keep their own encoding. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many entries the result holds. */
  readonly entryCount: number;
  /** How many entries of the input are not in the result, for whatever reason. */
  readonly omittedCount: number;
  /** The names after `use=` or `tc=` that no entry has. tic refuses a file that has one. */
  readonly missingBases: readonly string[];
}

/** Each of these would rewrite what `keepLayout` is there to keep. */
function rewritingOption(options: ConvertOptions<System>): string | undefined {
  const given = [
    "entries",
    "subset",
    "width",
    "preferredWidth",
    "sortBy",
    "constants",
    "onto",
    "base",
  ] as const;
  const on = [
    "resolve",
    "longNames",
    "hexNumbers",
    "splitConditions",
    "breakStrings",
  ] as const;
  const off = ["extensions", "comments", "commentedOut", "obsolete"] as const;
  return given.find((name) => options[name] !== undefined) ??
    on.find((name) => options[name]) ??
    off.find((name) => options[name] === false) ??
    (options.missingBase === "omit" ? "missingBase" : undefined);
}

export const CONVERT_OPTIONS: Kinds<ConvertOptions> = {
  ...READ_OPTIONS,
  keep: STRING_LIST,
  resolve: FLAG,
  keepBases: FLAG,
  keepLayout: FLAG,
  legacy: FLAG,
  comments: FLAG,
  commentedOut: FLAG,
  longNames: FLAG,
  splitConditions: FLAG,
  breakStrings: FLAG,
  hexNumbers: FLAG,
  obsolete: FLAG,
  to: oneOf(["termcap", "terminfo", "hex", "b64"]),
  missingBase: oneOf(["keep", "omit"]),
  constants: oneOf(["quoted", "decimal"]),
  sortBy: oneOf(["terminfo", "termcap", "longName", "compiled"]),
  limit: SIZE,
  width: SIZE,
  preferredWidth: SIZE,
  base: STRING,
  onto: {
    expected: "a file's content, or { name, content }",
    read: (value) =>
      isRecord(value) && value.content !== undefined
        ? value
        : TEXT_OR_BYTES.read(value),
  },
};

function writeEntries(
  catalog: Catalog,
  to: OutputFormat,
  options: ConvertOptions<System> & { readonly destination: Destination },
): Map<LinkedEntry, EntryText> {
  const { resolve = false, commentedOut = true, width, preferredWidth } =
    options;
  const lines: Lines = width ? { width } : {
    width: preferredWidth ?? DEFAULT_WIDTH,
    fewest: preferredWidth ? 2 : 1,
  };
  const { limit = TERMCAP_LIMIT, extensions, subset, legacy } = options;
  const keep = termcapCodesFor(
    (to === "termcap" || subset) && options.keep || [],
  );
  const settled = { ...options, ...lines, resolve, commentedOut, limit, keep };
  if (to === "terminfo") return writeTerminfo(catalog, settled);
  if (to === "termcap") return writeTermcap(catalog, settled);
  const texts = new Map<LinkedEntry, EntryText>();
  for (
    const [linked, { bytes }] of writeCompiled(catalog, {
      extensions,
      subset,
      legacy,
      keep,
    })
  ) {
    const text = toCompiledText(bytes, to) + "\n";
    texts.set(linked, { comments: "", text });
  }
  return texts;
}

function convertInPlace(
  input: InputOrEntries,
  options: ConvertOptions<System>,
): ConvertReport & Accounted {
  const rewriting = rewritingOption(options);
  if (rewriting) throw new OptionConflict("keepLayout", rewriting);
  const { limit = TERMCAP_LIMIT, keep = [] } = options;
  const { catalog, language, ...result } = keepLayout(input, {
    ...options,
    limit,
    keep: termcapCodesFor(keep),
  });
  const missing = new Set(catalog.selected.flatMap(({ missing }) => missing));
  const missingBases = [...missing].map(excerpt);
  const told = silence(catalog, options, result.diagnostics);
  return withOutcome({
    from: catalog.sources.format,
    to: language,
    ...result,
    entryCount: catalog.selected.length,
    omittedCount: 0,
    missingBases,
    diagnostics: told.diagnostics,
    account: conversionAccount({
      to: language,
      selected: catalog.selected,
      isWritten: () => true,
      missingBases,
    }, told),
  });
}

/** Takes out the entries that lack a base, and leaves them as comments if it can. */
function omitIncomplete(
  texts: Map<LinkedEntry, EntryText>,
  hasComments: boolean,
): void {
  for (const [linked, text] of texts) {
    if (!linked.trouble) continue;
    const why = `Left out: the base ${quote(linked.missing[0])} is not found.`;
    if (hasComments) texts.set(linked, asComments(text, fromUnicode(why)));
    else texts.delete(linked);
  }
}

/**
 * Converts terminal descriptions to another format, or reformats them. Each
 * capability sends the same bytes as before, or a diagnostic says what changed.
 *
 * @throws {TermconvError} `limit-exceeded`, `invalid-argument`, or `not-found` for `base`.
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
  input: InputOrEntries,
  options: ConvertOptions<System> = {},
): ConvertReport & Accounted {
  return runJob(options, CONVERT_OPTIONS, (options) => {
    if (options.keepLayout) return convertInPlace(input, options);
    const { onto, base, resolve, findBase } = options;
    const language = LANGUAGES.find((one) => one === options.to);
    const isText = !options.to || !!language;
    const placing = onto !== undefined ? "onto" : base !== undefined && "base";
    if (placing && (resolve || !isText)) {
      throw new OptionConflict(placing, resolve ? "resolve" : "to");
    }
    const joined = onto === undefined
      ? undefined
      : readJoinedFile(onto, language, findBase);
    const omits = options.missingBase === "omit";
    const goesOn = omits || (isText && !resolve);
    const reading: CatalogOptions = { ...options, joined: joined?.catalog };
    const catalog = readChecked(input, reading, goesOn ? "warning" : undefined);
    const { format: from, closingComments, entries } = catalog.sources;
    const to = options.to ?? joined?.language ??
      (from === "terminfo" ? "termcap" : "terminfo");
    const destination = placing
      ? destinationOf(catalog, to as Language, joined, options)
      : NOWHERE;
    const texts = writeEntries(catalog, to, { ...options, destination });
    if (omits) omitIncomplete(texts, isText);

    const output = assemble(
      catalog.selected,
      texts,
      isText && options.comments !== false,
      options.entries ? "" : closingComments,
      to === "terminfo",
    );
    const written = [...texts.values()].filter(({ text }) => text !== "");
    const missing = new Set(written.flatMap(({ missing }) => missing ?? []));
    const missingBases = [...missing].map(excerpt);
    const told = silence(catalog, options);
    const isOneLiner = ({ text }: EntryText): boolean =>
      text.length > DEFAULT_WIDTH + 2 && text.indexOf("\n") === text.length - 1;
    const account = conversionAccount({
      to,
      selected: catalog.selected,
      isWritten: (linked) => !!texts.get(linked)?.text,
      missingBases,
      oneLiners: to === "termcap" && !options.width
        ? written.filter(isOneLiner).length
        : 0,
    }, told);
    return withOutcome({
      from,
      to,
      ...textAndBytes(output && (joined?.separator ?? "") + output),
      entryCount: written.length,
      omittedCount: entries.length - written.length,
      missingBases,
      diagnostics: told.diagnostics,
      account,
    });
  });
}
