// What check and fix both look for, apart from lengths.
import type { System } from "../../model/capabilities/systems.ts";
import { type Diagnostic, isError } from "../../model/diagnostic.ts";
import {
  DIAGNOSTIC_CODES,
  type DiagnosticCode,
} from "../../model/diagnostic_codes.ts";
import { type Catalog, readCatalog } from "../../read/catalog.ts";
import { ownNames } from "../../read/name_owners.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import { checkEntries } from "../../rules/check_entries.ts";
import { readChecked } from "../../rules/check_fields.ts";
import { portabilityChecker } from "../../rules/readers/portability.ts";
import { refuseOption } from "../../support/option_checks.ts";
import { suggestion } from "../../support/suggest.ts";

/** A conversion fixes these, but a checked file is used as it is. */
function asChecked(diagnostic: Diagnostic): Diagnostic {
  return /^(unportable-|external-base)/.test(diagnostic.code)
    ? { ...diagnostic, severity: "warning" }
    : diagnostic;
}

/** A field with a known mistake sends wrong bytes, and a guess at those is no news. */
function withoutEchoes(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const fieldOf = ({ file, entry, capability }: Diagnostic): string =>
    [file, entry, capability].join();
  const faulty = new Set(
    diagnostics.filter(({ severity, misreadBy }) =>
      severity !== "note" && !misreadBy
    ).map(fieldOf),
  );
  return diagnostics.filter((one) =>
    !one.likelyMistake || !faulty.has(fieldOf(one))
  );
}

function readWithRules(
  input: InputOrEntries,
  options: ReadOptions<System>,
): Catalog {
  const catalog = readChecked(input, options, "error");
  const checkPortability = portabilityChecker(catalog);
  for (const linked of catalog.selected) {
    const report = catalog.reportFor(linked);
    ownNames(linked.entry, catalog.owners, report);
    checkPortability(linked, report);
  }
  checkEntries(catalog);
  return catalog;
}

/** Reads an input, and runs every rule on it unless only its lengths matter. */
export function readWithMistakes(
  input: InputOrEntries,
  options: ReadOptions<System> & {
    readonly ignore?: readonly DiagnosticCode[];
    readonly lengthsOnly?: boolean;
  },
): Catalog {
  const { ignore = [], lengthsOnly } = options;
  for (const code of ignore) {
    if (DIAGNOSTIC_CODES.includes(code)) continue;
    refuseOption(
      "ignore",
      code,
      "diagnostic codes",
      suggestion(code, DIAGNOSTIC_CODES),
    );
  }
  const catalog = lengthsOnly
    ? readCatalog(input, options, "error")
    : readWithRules(input, options);
  const isWanted = (one: Diagnostic): boolean =>
    isError(one) ||
    (!ignore.includes(one.code) &&
      (!lengthsOnly || one.code === "unportable-length"));
  return {
    ...catalog,
    diagnostics: () =>
      withoutEchoes(catalog.diagnostics().map(asChecked).filter(isWanted)),
  };
}
