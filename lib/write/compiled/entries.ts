import type { CompiledFile } from "../../compiled/compiled_entry.ts";
import { encodeEntry } from "../../compiled/encode.ts";
import { MAX_LEGACY_SIZE, MAX_SIZE } from "../../compiled/layout.ts";
import {
  byTerminfoKey,
  isInSystemV,
  isObsolete,
} from "../../model/capabilities/lookup.ts";
import {
  type System,
  SYSTEMS,
  tableOf,
} from "../../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { error, note, type Report, warning } from "../../model/diagnostic.ts";
import { nameOf, type Names } from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { NOT_STANDARD } from "../../read/standard_only.ts";
import { memoize } from "../../support/memoize.ts";
import { withConstants } from "../../terminfo/style.ts";
import { VT100_ACSC } from "../../translate/box_characters.ts";
import { capNumbers } from "../../translate/to_subset.ts";
import { fitStrings } from "../fit/string_table.ts";
import { namesFor } from "../names.ts";
import { acceptedByTic } from "../terminfo/tic_limits.ts";

export interface CompiledOptions
  extends Pick<ReadOptions<System>, "extensions" | "subset"> {
  readonly legacy?: boolean;
  /** Termcap codes that fitting must not drop. */
  readonly keep?: ReadonlySet<string>;
  readonly commentedOut?: boolean;
}

function storedForm(field: Field): Field {
  const { key, value } = field;
  // Some libraries take any flag byte but zero for true.
  if (value === null && key.endsWith("?")) return new Field(key, false);
  if (typeof value !== "string" || !value.includes("%{")) return field;
  const standard = byTerminfoKey(key);
  return standard && standard.parameters !== 0
    ? new Field(key, withConstants(value, "quoted"))
    : field;
}

function storedForms({ fields }: ReadonlyCapabilities): Field[] {
  return fields.map((field) => field.derive(storedForm));
}

/** Makes the changes that tic makes on the way to a file, and no others. */
export function asTicStores(
  source: ReadonlyCapabilities,
  report: Report,
): Field[] {
  const fields = storedForms(source);
  const switchesCharset = hasValue(source.get("smacs=")) &&
    hasValue(source.get("rmacs="));
  if (switchesCharset && !source.has("acsc=")) {
    fields.push(new Field("acsc=", VT100_ACSC));
    const message = "added as on a VT100, since smacs and rmacs are there";
    report(note("default-added", message), "acsc");
  }
  return fields;
}

/** Drops user-defined capabilities, largest first, to bring `size` down to `maxSize`. */
function shed(
  capabilities: Capabilities,
  size: number,
  maxSize: number,
  report: Report,
): void {
  let excess = size - maxSize;
  const sizes = capabilities.fields.filter(({ key }) => !byTerminfoKey(key))
    // A name and a value each take their text, a NUL and an offset.
    .map(({ key, value }) => ({
      key,
      size: key.length + 3 + (typeof value === "string" ? value.length + 2 : 0),
    }))
    .sort((a, b) => b.size - a.size);
  const message = `dropped to fit in ${maxSize} bytes`;
  const going = new Set<string>();
  for (const { key, size } of sizes) {
    // Alignment can give two bytes back.
    if (excess <= -2) break;
    if (hasValue(capabilities.get(key))) {
      report(warning("dropped-to-fit", message), nameOf(key));
    }
    going.add(key);
    excess -= size;
  }
  capabilities.remove(({ key }) => going.has(key));
}

function encodeWithin(
  names: Names,
  fields: readonly Field[],
  { legacy, subset }: CompiledOptions,
  report: Report,
): Uint8Array<ArrayBuffer> | undefined {
  const maxSize = (subset && SYSTEMS[subset].entryBytes) ??
    (legacy || subset ? MAX_LEGACY_SIZE : MAX_SIZE);
  // Only for an old library may the capabilities change.
  const old = legacy || subset ? new Capabilities(fields) : undefined;
  const encode = () =>
    encodeEntry(
      names,
      old?.fields ?? fields,
      maxSize,
      subset && tableOf(subset),
    );
  if (old) capNumbers(old, report);
  let encoded = encode();
  if (old && typeof encoded === "number") {
    shed(old, encoded, maxSize, report);
    encoded = encode();
  }
  if (typeof encoded !== "number") return encoded;
  const message =
    `left out: it takes ${encoded} bytes, and the most is ${maxSize}`;
  report(error("too-large", message));
  return undefined;
}

/** As tic -a does, makes `.bel=^G` a user-defined capability named `.bel`. */
function dottedFields(
  { entry, references }: LinkedEntry,
  inherited: (base: LinkedEntry) => readonly Field[],
): readonly Field[] {
  const own = entry.language === "terminfo" ? entry.commentedOut : [];
  return new Capabilities([
    ...own.map(({ key, value }) =>
      new Field("." + key.replace(/@$/, "="), value)
    ).reverse(),
    ...references.flatMap(({ base }) => base ? inherited(base) : []),
  ]).fields;
}

/** Compiles each usable entry. */
export function writeCompiled(
  catalog: Catalog,
  options: CompiledOptions,
): Map<LinkedEntry, CompiledFile> {
  const { commentedOut, extensions = true, subset } = options;
  const compiled = new Map<LinkedEntry, CompiledFile>();
  const dotted: (linked: LinkedEntry) => readonly Field[] = memoize((linked) =>
    dottedFields(linked, dotted)
  );
  for (const linked of catalog.usable) {
    const report = catalog.reportFor(linked);
    const names = namesFor(linked.entry, catalog, "compiled", report, subset);
    if (!names) continue;
    const whole = acceptedByTic(
      catalog.meanings.inTerminfo(linked, report),
      linked.entry.line !== undefined,
      report,
    );
    const meaning = fitStrings(whole, options, linked.entry.language, report);
    if (!meaning) continue;
    // The default for acsc is ncurses's own.
    let stored: readonly Field[] = subset
      ? storedForms(meaning)
      : asTicStores(meaning, report);
    if (commentedOut) {
      stored = new Capabilities([...stored, ...dotted(linked)]).fields;
    }
    if (!extensions && !subset) {
      stored = stored.filter(({ key, name, value }) => {
        // Obsolete codes have given their modern capabilities, and lose nothing.
        const goes = !isInSystemV(key);
        if (goes && hasValue(value) && !isObsolete(key)) {
          report(
            NOT_STANDARD,
            byTerminfoKey(key)?.[linked.entry.language] ?? name,
          );
        }
        return !goes;
      });
    }
    if (subset && SYSTEMS[subset].layout !== "ncurses") {
      const message = `written in the order of ${
        SYSTEMS[subset].title
      }, which ncurses would misread`;
      report(note("vendor-layout", message));
    }
    const bytes = encodeWithin(names, stored, options, report);
    if (bytes) compiled.set(linked, { names: names.names, bytes });
  }
  return compiled;
}
