import {
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { note, type Report } from "../model/diagnostic.ts";
import { type Entry, mapFields } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { INFORMIX_SHAPES } from "./applications.ts";

/** The VT100 letter, which is how acsc names a shape, for each XENIX code. */
const XENIX_SHAPES: Readonly<Record<string, string>> = {
  j: "OTG4=",
  k: "OTG1=",
  l: "OTG2=",
  m: "OTG3=",
  n: "OTGC=",
  q: "OTGH=",
  t: "OTGR=",
  u: "OTGL=",
  v: "OTGU=",
  w: "OTGD=",
  x: "OTGV=",
};

export const XENIX_BOX_CODES: readonly string[] = Object.values(XENIX_SHAPES)
  .map((key) => key.slice("OT".length));

/** The shapes in the order of AIX's box1. */
const AIX_SHAPES = "lqkxjmwuvtn";

/** The acsc of a VT100, in which each shape is its own letter. */
export const VT100_ACSC =
  "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/** The acsc for box characters that stand in the order of `shapes`. */
function toAcsc(box: string, shapes: string): string {
  return [...box.slice(0, shapes.length)]
    .map((char, at) => shapes[at] + char).join("");
}

/**
 * The line drawing that Informix's gs, ge and gb amount to. It is empty where
 * the entry has its own, since a part of each set would draw garbage.
 */
export function informixLineDrawing(
  capabilities: ReadonlyCapabilities,
): [key: string, value: string | undefined][] {
  const box = stringAt(capabilities, "gb=");
  if (box?.length !== INFORMIX_SHAPES.length) return [];
  const derived: [string, string | undefined][] = [
    ["smacs=", stringAt(capabilities, "gs=") || undefined],
    ["rmacs=", stringAt(capabilities, "ge=") || undefined],
    ["acsc=", toAcsc(box, INFORMIX_SHAPES)],
  ];
  const agrees = derived.every(([key, value]) =>
    !capabilities.has(key) || capabilities.get(key) === value
  );
  return agrees ? derived : [];
}

/** The acsc that an entry's XENIX or AIX box characters amount to, or "". */
export function acscFrom(capabilities: ReadonlyCapabilities): string {
  let xenix = "";
  for (const shape in XENIX_SHAPES) {
    const char = stringAt(capabilities, XENIX_SHAPES[shape]);
    if (char?.length === 1) xenix += shape + char;
  }
  const box = stringAt(capabilities, "box1=");
  return xenix || (box ? toAcsc(box, AIX_SHAPES) : "");
}

/** Replaces box1 in AIX terminfo source by acsc, as tic does. */
export function withAcsc(entry: Entry, report: Report): Entry {
  const box = entry.fields.findLast(({ key }) => key === "box1=");
  if (typeof box?.value !== "string") return entry;
  if (entry.fields.some(({ key }) => key === "acsc=")) return entry;
  report(note("derived-capability", "written as acsc"), "box1");
  const acsc = new Field("acsc=", toAcsc(box.value, AIX_SHAPES));
  return mapFields(entry, (field) => field === box ? acsc : field);
}

/** The terminal's byte for each letter of an acsc. Of two, the last counts. */
export function acscPairs(acsc: string): Map<string, string> {
  return new Map(acsc.match(/[^]{2}/g)?.map((pair) => [pair[0], pair[1]]));
}

/** AIX's box1 for an acsc, which must have all of its shapes. */
export function toAix(acsc: string): string | undefined {
  const pairs = acscPairs(acsc);
  const chars = [...AIX_SHAPES].map((shape) => pairs.get(shape));
  return chars.includes(undefined) ? undefined : chars.join("");
}
