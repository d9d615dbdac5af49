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
import type { Names } from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import { NOT_STANDARD } from "../../read/standard_only.ts";
import { memoizeWeakly } from "../../support/memoize.ts";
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

/** Makes the changes that tic makes on the way to a file, and no others. */
export function asTicStores(
  source: ReadonlyCapabilities,
  report: Report,
): Field[] {
  const fields = source.fields.map((field) => field.derive(storedForm));
  const switchesCharset = hasValue(source.get("smacs=")) &&
    hasValue(source.get("rmacs="));
  if (switchesCharset && !source.has("acsc=")) {
    fields.push(new Field("acsc=", VT100_ACSC));
    const message = "added as on a VT100, since smacs and rmacs are there";
    report(note("default-added", message), "acsc");
  }
  return fields;
}

/** Drops user-defined capabilities, largest first, to save `excess` bytes. */
function shed(
  capabilities: Capabilities,
  excess: number,
  lose: (name: string) => void,
): void {
  // A name and a value each take their text, a NUL and an offset.
  const sizeOf = ({ key, value }: Field): number =>
    key.length + 3 + (typeof value === "string" ? value.length + 2 : 0);
  const largestFirst = capabilities.fields
    .filter(({ key }) => !byTerminfoKey(key))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  for (const field of largestFirst) {
    // Alignment can give two bytes back.
    if (excess <= -2) break;
    if (hasValue(field.value)) lose(field.name);
    capabilities.delete(field.key);
    excess -= sizeOf(field);
  }
}

function encodeWithin(
  names: Names,
  fields: readonly Field[],
  { legacy, subset }: CompiledOptions,
  report: Report,
): Uint8Array<ArrayBuffer> | undefined {
  const most = (subset && SYSTEMS[subset].entryBytes) ??
    (legacy || subset ? MAX_LEGACY_SIZE : MAX_SIZE);
  const table = subset && tableOf(subset);
  // Only for an old library may the capabilities change.
  const old = legacy || subset ? new Capabilities(fields) : undefined;
  if (old) capNumbers(old, report);
  let encoded = encodeEntry(names, old?.fields ?? fields, most, table);
  if (old && typeof encoded === "number") {
    const lost = warning("dropped-to-fit", `dropped to fit in ${most} bytes`);
    shed(old, encoded - most, (name) => report(lost, name));
    encoded = encodeEntry(names, old.fields, most, table);
  }
  if (typeof encoded !== "number") return encoded;
  const message =
    `left out: it takes ${encoded} bytes, and the most is ${most}`;
  report(error("too-large", message));
}

/** As tic -a does, makes `.bel=^G` a user-defined capability named `.bel`. */
const dottedFields = memoizeWeakly((linked: LinkedEntry): readonly Field[] => {
  const { entry, references } = linked;
  const own = entry.language === "terminfo" ? entry.commentedOut : [];
  return new Capabilities([
    ...own.map(({ key, value }) =>
      new Field("." + key.replace(/@$/, "="), value)
    ).reverse(),
    ...references.flatMap(({ base }) => base ? dottedFields(base) : []),
  ]).fields;
});

/** Compiles each usable entry. */
export function writeCompiled(
  catalog: Catalog,
  options: CompiledOptions,
): Map<LinkedEntry, CompiledFile> {
  const { commentedOut, extensions = true, subset } = options;
  const compiled = new Map<LinkedEntry, CompiledFile>();
  for (const linked of catalog.usable) {
    const { entry, entry: { language } } = linked;
    const report = catalog.reportFor(linked);
    const names = namesFor(entry, catalog, "compiled", report, subset);
    if (!names) continue;
    const whole = catalog.meanings.inTerminfo(linked, report);
    const accepted = acceptedByTic(whole, entry.line !== undefined, report);
    const meaning = fitStrings(accepted, options, language, report);
    if (!meaning) continue;
    // The default for acsc is ncurses's own.
    let stored: readonly Field[] = subset
      ? meaning.fields.map((field) => field.derive(storedForm))
      : asTicStores(meaning, report);
    if (commentedOut) {
      stored = new Capabilities([...stored, ...dottedFields(linked)]).fields;
    }
    if (!extensions && !subset) {
      stored = stored.filter(({ key, name, value }) => {
        if (isInSystemV(key)) return true;
        // Obsolete codes have given their modern capabilities, and lose nothing.
        if (hasValue(value) && !isObsolete(key)) {
          report(NOT_STANDARD, byTerminfoKey(key)?.[language] ?? name);
        }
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
