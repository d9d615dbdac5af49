import type { CompiledEntry } from "../compiled/compiled_entry.ts";
import { encodeEntry } from "../compiled/encode.ts";
import { MAX_LEGACY_SIZE, MAX_SHORT, MAX_SIZE } from "../compiled/layout.ts";
import { byTerminfoKey, isInSystemV } from "../model/capabilities/lookup.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { error, note, type Report, warning } from "../model/diagnostic.ts";
import { nameOf, type Names } from "../model/entry.ts";
import { Field, hasValue } from "../model/field.ts";
import type { Catalog } from "../read/catalog.ts";
import type { Node } from "../read/link.ts";
import { namesFor } from "./names.ts";
import { acceptedByTic } from "./tic_limits.ts";

export interface CompiledOptions {
  readonly legacy?: boolean;
  /** Whether to keep to System V's tables, as tic does without -x. */
  readonly omitsExtensions?: boolean;
}

const VT100_ACSC = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/** `%{65}` becomes `%'A'`, which is a byte shorter. */
function withCharacterConstants(value: string): string {
  return value.replace(/%\{(\d+)\}|%'[^]'|%%/g, (token, digits?: string) => {
    const code = Number(digits);
    const isPrintable = code >= 32 && code < 127 && code !== 92;
    return isPrintable ? `%'${String.fromCharCode(code)}'` : token;
  });
}

function storedForm(field: Field): Field {
  const { key, value } = field;
  // Some libraries take any flag byte but zero for true.
  if (value === null && key.endsWith("?")) return new Field(key, false);
  if (typeof value !== "string" || !value.includes("%{")) return field;
  const standard = byTerminfoKey(key);
  return standard && standard.parameters !== 0
    ? new Field(key, withCharacterConstants(value))
    : field;
}

/** Makes the changes that tic makes on the way to a file, and no others. */
export function asTicStores(
  source: ReadonlyCapabilities,
  report: Report,
): Capabilities {
  const capabilities = new Capabilities(
    source.fields.map((field) => field.derive(storedForm)),
  );
  const switchesCharset = hasValue(source.get("smacs=")) &&
    hasValue(source.get("rmacs="));
  if (switchesCharset && !source.has("acsc=")) {
    capabilities.set("acsc=", VT100_ACSC);
    const message = "added as on a VT100, since smacs and rmacs are there";
    report(note("default-added", message), "acsc");
  }
  return capabilities;
}

function capNumbers(capabilities: Capabilities, report: Report): void {
  for (const { key, value } of capabilities.fields) {
    if (typeof value !== "number" || value <= MAX_SHORT) continue;
    // ncv is a set of bits, and a cap would set them all.
    const kept = key === "ncv#" ? value & MAX_SHORT : MAX_SHORT;
    capabilities.set(key, kept);
    const message = `cut from ${value} to ${kept} for the 16-bit format`;
    report(warning("number-capped", message), nameOf(key));
  }
}

/** Drops user-defined capabilities, largest first, to save `excess` bytes. */
function shed(
  capabilities: Capabilities,
  excess: number,
  report: Report,
): void {
  const sizes = capabilities.fields.filter(({ key }) => !byTerminfoKey(key))
    // A name and a value each take their text, a NUL and an offset.
    .map(({ key, value }) => ({
      key,
      size: key.length + 3 + (typeof value === "string" ? value.length + 2 : 0),
    }))
    .sort((a, b) => b.size - a.size);
  const message = `dropped to fit in ${MAX_LEGACY_SIZE} bytes`;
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
  capabilities: Capabilities,
  legacy: boolean,
  report: Report,
): Uint8Array | undefined {
  const maxSize = legacy ? MAX_LEGACY_SIZE : MAX_SIZE;
  if (legacy) capNumbers(capabilities, report);
  let encoded = encodeEntry(names, capabilities, maxSize);
  if (legacy && typeof encoded === "number") {
    shed(capabilities, encoded - maxSize, report);
    encoded = encodeEntry(names, capabilities, maxSize);
  }
  if (typeof encoded !== "number") return encoded;
  const message =
    `left out: it takes ${encoded} bytes, and the most is ${maxSize}`;
  report(error("too-large", message));
  return undefined;
}

/** Compiles each usable entry. */
export function writeCompiled(
  catalog: Catalog,
  { legacy = false, omitsExtensions }: CompiledOptions,
): Map<Node, CompiledEntry> {
  const compiled = new Map<Node, CompiledEntry>();
  for (const node of catalog.usable) {
    const report = catalog.reportFor(node);
    const names = namesFor(node.entry, catalog, "compiled", report);
    if (!names) continue;
    const meaning = catalog.meanings.inTerminfo(node, report);
    const stored = asTicStores(acceptedByTic(meaning, false, report), report);
    if (omitsExtensions) stored.remove(({ key }) => !isInSystemV(key));
    const bytes = encodeWithin(names, stored, legacy, report);
    if (bytes) compiled.set(node, { names: names.names, bytes });
  }
  return compiled;
}
