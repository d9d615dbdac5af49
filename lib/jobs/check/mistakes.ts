// What check and fix both look for, apart from lengths.
import type { System } from "../../model/capabilities/systems.ts";
import { type Diagnostic, isError, warning } from "../../model/diagnostic.ts";
import {
  DIAGNOSTIC_CODES,
  type DiagnosticCode,
} from "../../model/diagnostic_codes.ts";
import type { Entry } from "../../model/entry.ts";
import { type Catalog, readCatalog } from "../../read/catalog.ts";
import { ownNames } from "../../read/name_owners.ts";
import type { ReadOptions } from "../../read/read_options.ts";
import type { InputOrEntries } from "../../read/sources.ts";
import { checkEntries } from "../../rules/check_entries.ts";
import { readChecked } from "../../rules/check_fields.ts";
import { portabilityChecker } from "../../rules/readers/portability.ts";
import { fromUnicode } from "../../support/bytes.ts";
import { excerpt, quote } from "../../support/printable.ts";
import { refuseOption } from "../../support/option_checks.ts";
import { suggestion } from "../../support/suggest.ts";
import { TERMCAP_LIMIT } from "../../termcap/readers.ts";
import { usualTopic } from "../report/causes.ts";
import { silence, type Silencing } from "../report/silenced.ts";
import { checkCompilable } from "./compilable.ts";

/** An entry's length as a finding. Only fix shows it; check has its table. */
export const TOO_LONG = warning(
  "unportable-length",
  `it is over ${TERMCAP_LIMIT} bytes; termconv check --lengths says how to fit it`,
  "too-long",
);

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
    // That `colors` lacks its companions says nothing of its value.
    diagnostics.filter(({ severity, misreadBy, code }) =>
      severity !== "note" && !misreadBy && code !== "color-mismatch"
    ).map(fieldOf),
  );
  return diagnostics.filter((one) =>
    !one.likelyMistake || !faulty.has(fieldOf(one))
  );
}

/** Whoever asks for an entry by name may be editing another one that has that name. */
function reportNamesakes(
  { sources, owners, selected, reportFor }: Catalog,
  asked: readonly string[],
): void {
  const names = new Set(asked.map(fromUnicode));
  const linkedOf = new Map(selected.map((linked) => [linked.entry, linked]));
  for (const entry of sources.entries.filter((one) => !linkedOf.has(one))) {
    for (const name of entry.names.filter((name) => names.has(name))) {
      const owner = linkedOf.get(owners.get(name)!);
      if (!owner || owner.entry.names === entry.names) continue;
      const message =
        `another entry${
          entry.line ? `, on line ${entry.line},` : ""
        } also has the name ${quote(name)}; ` +
        "programs find this one, and that one is not checked";
      reportFor(owner)({
        ...warning("duplicate-name", message, "namesake"),
        outputName: excerpt(name),
      });
    }
  }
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
  if (options.entries) reportNamesakes(catalog, options.entries);
  checkEntries(catalog);
  checkCompilable(catalog, options);
  return catalog;
}

export interface MistakeOptions extends ReadOptions<System> {
  readonly limit?: number;
  readonly lengthsOnly?: boolean;
}

/** A catalog whose diagnostics are those that the user wants to hear of. */
export interface CheckedCatalog extends Catalog {
  /** The same with `more` among them, and with what comments silence. */
  readonly findings: (more?: readonly Diagnostic[]) => Silencing;
}

/** Reads an input, and runs every rule on it unless only its lengths matter. */
export function readWithMistakes(
  input: InputOrEntries,
  options: MistakeOptions,
): CheckedCatalog {
  const { ignore = [], limit, lengthsOnly } = options;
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
  const selected = new Set(catalog.selected.map(({ entry }) => entry));
  const isWanted = (one: Diagnostic): boolean =>
    !lengthsOnly || isError(one) || one.code === "unportable-length";
  function seeks(code: DiagnosticCode, entry: Entry): boolean {
    const isTermcap = entry.language === "termcap";
    if (lengthsOnly || !selected.has(entry)) return false;
    if (code === "unportable-length") return isTermcap && limit !== Infinity;
    // What a library misreads in terminfo shows only once it is converted.
    return usualTopic(code) === "mistakes" ||
      (isTermcap && usualTopic(code) === "misread");
  }
  function findings(more: readonly Diagnostic[] = []): Silencing {
    const found = catalog.diagnostics().map(asChecked).filter(isWanted);
    return silence(catalog, options, [...withoutEchoes(found), ...more], seeks);
  }
  return { ...catalog, findings, diagnostics: () => findings().diagnostics };
}
