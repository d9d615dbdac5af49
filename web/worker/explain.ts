// Sets one entry's capabilities in the source beside those in the result.

import {
  type Capability,
  type CapabilityType,
  convert,
  type Diagnostic,
  type DiagnosticCode,
  escapeString,
  findCapabilities,
  type Language,
  parseEntries,
  type Source,
  type SourceField,
} from "../../mod.ts";
import type { Explained, Row } from "../protocol.ts";
import { tradeOf } from "./keeping.ts";
import type { Run } from "./run.ts";

/** These tell of a capability that is still there, in another form. */
const ADAPTATIONS: readonly DiagnosticCode[] = [
  "charset-reset-removed",
  "color-generalized",
  "colors-reduced",
  "delay-changed",
  "delay-mandatory",
  "number-capped",
  "renamed-capability",
  "text-changed",
  "vendor-alias",
];
const ADDITIONS: readonly DiagnosticCode[] = [
  "default-added",
  "derived-capability",
];
const ORDER: readonly Row["fate"][] = ["dropped", "adapted", "added", "same"];

/** An entry's fields with those of its bases, as `language` writes them. */
function resolvedFields(
  source: Source,
  name: string,
  language: Language,
  missing: readonly string[],
): SourceField[] {
  // An empty base in place of a missing one lets the rest be shown.
  const stubs = missing.map((base) => ({
    language,
    names: [base],
    fields: [],
    bases: [],
  }));
  const { bytes } = convert([source, ...stubs], {
    to: language,
    entries: [name],
    resolve: true,
    limit: Infinity,
    comments: false,
  });
  const [entry] = parseEntries(bytes, { from: language }).entries;
  return entry?.fields.filter(({ value, commentedOut }) =>
    value !== null && !commentedOut
  ) ?? [];
}

function standardOf(
  { name, value }: SourceField,
  language: Language,
): Capability | undefined {
  return findCapabilities({
    [language]: name,
    type: typeof value as CapabilityType,
  })[0];
}

function spelled(field: SourceField | undefined, language: Language): string {
  if (!field) return "";
  const { name, value } = field;
  if (typeof value === "string") {
    return `${name}=${escapeString(value, { language })}`;
  }
  return value === true ? name : `${name}#${value}`;
}

function fateOf(isThere: boolean, about: readonly Diagnostic[]): Row["fate"] {
  const isAdapted = about.some(({ code }) => ADAPTATIONS.includes(code));
  if (isThere) return isAdapted ? "adapted" : "same";
  // Every loss has a warning, so what has none went under another name.
  return about.some(({ code, severity }) =>
      severity !== "note" && !ADAPTATIONS.includes(code)
    )
    ? "dropped"
    : "adapted";
}

export function explain(run: Run, name: string): Explained {
  const { input, language: from, settings: { to, keep }, result } = run;
  const diagnostics = result.diagnostics.filter(({ entry }) => entry === name);
  const unpaired = new Set(
    resolvedFields(result.bytes, name, to, result.missingBases),
  );
  const failure = unpaired.size > 0
    ? undefined
    : diagnostics.findLast(({ severity }) => severity === "error")?.message;
  const { atRisk, dropped, instead, othersAffected } = tradeOf(run, name);

  const rows = resolvedFields(input, name, from, result.missingBases).map(
    (field): Row => {
      const standard = standardOf(field, from);
      const about = diagnostics.filter(({ capability, code }) =>
        capability === field.name && !ADDITIONS.includes(code)
      );
      const names = [
        standard?.[to],
        field.name,
        `TC${field.name}`,
        field.name.replace(/^TC/, ""),
      ];
      const partner = [...unpaired].find((other) =>
        typeof other.value === typeof field.value &&
        (standard && standardOf(other, to)
          ? other.name === standard[to]
          : !standardOf(other, to) && names.includes(other.name))
      );
      if (partner) unpaired.delete(partner);
      const reasons = new Set(
        about.map(({ message }) => message),
      );
      return {
        name: field.name,
        longName: standard?.longName ?? "user-defined",
        before: spelled(field, from),
        after: spelled(partner, to),
        fate: failure ? "dropped" : fateOf(!!partner, about),
        why: [...reasons].join("; ") ||
          (partner
            ? ""
            : failure
            ? "the entry is left out"
            : "said by other capabilities"),
        // The option takes only standard names and two-letter codes.
        canKeep: (!!standard || field.name.length === 2) &&
          [atRisk, dropped, keep].some((list) => list.includes(field.name)),
        instead: instead.get(field.name),
      };
    },
  );
  const added = [...unpaired].map((field): Row => ({
    name: field.name,
    longName: standardOf(field, to)?.longName ?? "user-defined",
    before: "",
    after: spelled(field, to),
    fate: "added",
    why: diagnostics.find(({ outputName }) => outputName === field.name)
      ?.message ??
      "it stands for another field of the source",
    canKeep: false,
  }));
  // A row stays where it is when it is ticked.
  const rank = ({ fate, name }: Row): number =>
    atRisk.includes(name) ? -1 : ORDER.indexOf(fate);
  return {
    rows: [...rows, ...added].sort((a, b) => rank(a) - rank(b)),
    instead: [...instead.values()].flat(),
    othersAffected,
    failure,
  };
}
