// What would make compile fail. Compiling a whole file would slow check down, so
// only the entries that could fail are compiled.
import { MAX_SIZE } from "../../compiled/layout.ts";
import { isError } from "../../model/diagnostic.ts";
import type { Entry } from "../../model/entry.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import {
  type CompiledOptions,
  writeCompiled,
} from "../../write/compiled/entries.ts";
import { isValidName } from "../../write/names.ts";

/** More than the offsets of a field take, or one of termcap's % codes in terminfo. */
const BYTES_OF = { field: 8, code: 50 };

function codesBound(text: string): number {
  const count = (codes: RegExp): number => text.match(codes)?.length ?? 0;
  // Each of these uses the value so far up to three times.
  return count(/%/g) * BYTES_OF.code * 3 ** count(/%[>BD68a]/g);
}

/** More than an entry's own fields take when compiled. */
function sizeBound({ fields, language }: Entry): number {
  let size = 0;
  for (const { key, value } of fields) {
    const text = typeof value === "string" ? value : "";
    size += key.length + text.length + BYTES_OF.field;
    if (language === "termcap" && text.includes("%")) size += codesBound(text);
  }
  return size;
}

export function checkCompilable(
  catalog: Catalog,
  options: CompiledOptions,
): void {
  const sizes = new Map<LinkedEntry | undefined, number>();
  for (const linked of catalog.reached) {
    sizes.set(
      linked,
      linked.references.reduce(
        (size, { base }) => size + (sizes.get(base) ?? 0),
        sizeBound(linked.entry),
      ),
    );
  }
  const usable = catalog.usable.filter((linked) =>
    // A vendor's limits are low. The other half is for names, tables and defaults.
    options.subset || sizes.get(linked)! > MAX_SIZE / 2 ||
    !linked.entry.names.every((name) => isValidName(name, "compiled"))
  );
  if (usable.length === 0) return;
  const reportFor: Catalog["reportFor"] = (linked) => (finding, ...place) => {
    if (!isError(finding)) return;
    const message = `termconv compile fails here: ${finding.message}`;
    catalog.reportFor(linked)(
      { ...finding, message, kind: "uncompilable" },
      ...place,
    );
  };
  writeCompiled({ ...catalog, usable, reportFor }, options);
}
