import {
  byTermcapCode,
  byTerminfoName,
} from "../../model/capabilities/lookup.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import { UNNAMED, WORTH } from "../../write/fit/worth.ts";

/** The kinds of warning that cost most, worst first. The rest come after. */
const KINDS: readonly DiagnosticCode[] = [
  "input-replaced",
  "unreadable-input",
  "missing-base",
  "unportable-comment",
  "unportable-file",
  "missing-separator",
  "wrong-type",
  "wrong-language",
  "repeated-field",
  "malformed-parameters",
  "argument-count",
  "untranslatable-parameters",
  "dropped-to-fit",
  "colors-reduced",
  "unportable-length",
  "unportable-reference",
  "unportable-parameters",
];

/** What has no termcap form, and so no worth of its own, ranks with its kin. */
const KIN: readonly [RegExp, string][] = [
  [/^sgr$/, "me"],
  [/^(setrgb[fb]|Tc|RGB)$/, "AX"],
  [/^(Smulx|Setulc|smxx|rmxx)$/, "ZH"],
  [/^(Ms|Sync|E3)$/, "rp"],
  [/^k[A-Z]/, "!3"],
];

const CODES = WORTH.flatMap(({ groups }) => groups.split(/[ +]/));

/** Lower is more important. */
export function rankOfKind({ code }: Diagnostic): number {
  return KINDS.includes(code) ? KINDS.indexOf(code) : KINDS.length;
}

/** Lower is more important. What is about the whole entry comes first. */
export function rankOfCapability({ capability: name }: Diagnostic): number {
  if (name === undefined) return -1;
  const standard = byTerminfoName(name) ?? byTermcapCode(name);
  const kin = KIN.find(([like]) => like.test(name))?.[1];
  const candidates = standard
    ? [standard.termcap, kin, UNNAMED.standard]
    : [kin, name, UNNAMED.userDefined];
  return CODES.indexOf(
    candidates.find((code) => code && CODES.includes(code))!,
  );
}
