import { escapeString } from "../../jobs/escapes.ts";
import { findCapabilities } from "../../model/capabilities/lookup.ts";
import type { CapabilityType } from "../../model/entry.ts";
import type { Terminal } from "../../model/terminal.ts";
import type { SortOrder } from "../../source/field_order.ts";
import { excerpt } from "../../support/printable.ts";

interface ListingStyle {
  readonly lists: "different" | "common" | "neither";
  /** The names to show. */
  readonly column: Exclude<SortOrder, "compiled">;
  readonly sortBy: SortOrder;
  /** No headings, and absent told apart from cancelled. */
  readonly isQuiet: boolean;
  /** Whether to list what System V lacks. */
  readonly isExtended: boolean;
}

type Stored = true | number | string | null | undefined;

interface Row {
  readonly name: string;
  readonly type: CapabilityType;
  readonly values: readonly Stored[];
}

function formatValue(
  value: Stored,
  type: CapabilityType,
  isQuiet: boolean,
): string {
  if (typeof value === "string") return `'${escapeString(value)}'`;
  if (typeof value === "number") return String(value);
  if (isQuiet && value === null) return "@";
  if (type === "boolean") return value ? "T" : "F";
  return isQuiet ? "-" : "NULL";
}

/** The standard capabilities of a type in order, and then the user-defined ones. */
function rowsOf(
  terminals: readonly Terminal[],
  type: CapabilityType,
  { lists, column, sortBy, isExtended }: ListingStyle,
): Row[] {
  const groups = terminals.map((terminal) =>
    new Map<string, Stored>(Object.entries(terminal[`${type}s`]))
  );
  const row = (name: string, key: string): Row => ({
    name,
    type,
    values: groups.map((group) => group.get(key)),
  });
  const hidden = lists === "different"
    ? /^(meml|memu|box1)/
    : /^(OT|meml|memu|box1)/;
  const standard = findCapabilities({ type });
  if (sortBy !== "compiled") {
    standard.sort((a, b) => a[sortBy] < b[sortBy] ? -1 : 1);
  }
  const others = new Set(groups.flatMap((group) => [...group.keys()]));
  for (const { terminfo } of standard) others.delete(terminfo);
  return [
    ...standard.filter(({ terminfo }) => isExtended || !hidden.test(terminfo))
      .map((one) => row(one[column], one.terminfo)),
    ...[...others].sort().map((name) => row(excerpt(name), name)),
  ];
}

function lineFor(
  { name, type, values }: Row,
  { lists, isQuiet }: ListingStyle,
): string | false {
  const shown = values.map((value) => formatValue(value, type, isQuiet));
  const isSame = new Set(shown).size === 1;
  const isFlag = type === "boolean";
  switch (lists) {
    case "different":
      return !isSame &&
        `${name}: ${shown.join(isFlag && !isQuiet ? ":" : ", ")}`;
    case "common":
      return isSame && (isFlag || (values[0] ?? null) !== null) &&
        `${name}= ${shown[0]}`;
    case "neither":
      return !isFlag && values.every((value) => value === undefined) &&
        `!${name}`;
  }
}

/** Compares terminals field by field, in the form that scripts read from infocmp. */
export function listing(
  terminals: readonly Terminal[],
  style: ListingStyle,
): string {
  return (["boolean", "number", "string"] as const).map((type) => {
    const lines = rowsOf(terminals, type, style).map((row) =>
      lineFor(row, style)
    );
    if (type === "string" && style.lists === "neither") lines.push("!use");
    return (style.isQuiet ? "" : `    comparing ${type}s.\n`) +
      lines.filter(Boolean).map((line) => `\t${line}.\n`).join("");
  }).join("");
}
