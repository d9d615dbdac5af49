import { MAX_SHORT } from "../compiled/layout.ts";
import {
  byTermcapKey,
  byTerminfoKey,
  isObsolete,
  type Standard,
} from "../model/capabilities/lookup.ts";
import {
  isInSubset,
  type System,
  SYSTEMS,
} from "../model/capabilities/systems.ts";
import { OLD_SPELLINGS } from "../model/capabilities/termcap_codes.ts";
import {
  type Capabilities,
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { type Report, warning } from "../model/diagnostic.ts";
import { hasValue } from "../model/field.ts";
import { toAix } from "./box_characters.ts";
import { derivedSetters } from "./old_systems/color_setters.ts";
import { adaptStrings } from "./old_systems/adapt_strings.ts";

/** Leaves out what a system lacks, and reports it unless nothing is lost by that. */
function keepOnly(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
  keeps: (key: string) => boolean,
  isSpare?: (key: string) => boolean,
): Capabilities {
  const message = `dropped: ${SYSTEMS[subset].title} does not have it`;
  const lost = warning("not-in-subset", message);
  return capabilities.filter(({ key, name, value }) => {
    if (isSpare?.(key)) return false;
    const isKept = keeps(key);
    if (!isKept && hasValue(value)) report(lost, name);
    return isKept;
  });
}

const AS_BOX1 = warning(
  "not-in-subset",
  "written as box1, which has only the box shapes",
  "as-box1",
);

/** Brings each number within the 16 bits that old libraries have for it. */
export function capNumbers(capabilities: Capabilities, report: Report): void {
  for (const { key, name, value } of capabilities.fields) {
    if (typeof value !== "number" || value <= MAX_SHORT) continue;
    // ncv is a set of bits, and a cap would set them all.
    const kept = key === "ncv#" ? value & MAX_SHORT : MAX_SHORT;
    capabilities.set(key, kept);
    const message = `cut from ${value} to ${kept} for the 16-bit format`;
    report(warning("number-capped", message, "sixteen-bits"), name);
  }
}

/** Keeps those terminfo capabilities that an old system has, in a form that it can use. */
export function terminfoSubset(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
): Capabilities {
  const has = (key: string): boolean => isInSubset(key, subset);
  const box = has("box1=") && !has("acsc=") &&
    toAix(stringAt(capabilities, "acsc=") ?? "");
  // The obsolete codes have given their modern capabilities, and lose nothing.
  const isSpare = (key: string): boolean =>
    key === "acsc=" ? !!box : subset !== "bsd" && isObsolete(key);
  const setters = derivedSetters(capabilities, subset, report);
  const kept = keepOnly(capabilities, subset, report, has, isSpare);
  for (const field of setters) kept.put(field);
  capNumbers(kept, report);
  adaptStrings(kept, subset, report);
  if (box) {
    kept.set("box1=", box);
    report(AS_BOX1, "acsc");
  }
  return kept;
}

/** Whether an old system's termcap programs use a capability. */
function inTermcapOf(standard: Standard | undefined, subset: System): boolean {
  const key = standard?.terminfoKey ?? "";
  return isInSubset(key, subset, "termcap") ||
    (subset !== "bsd" && isObsolete(key));
}

export function termcapSubset(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
): Capabilities {
  const keeps = (key: string) => inTermcapOf(byTermcapKey(key), subset);
  return keepOnly(capabilities, subset, report, keeps);
}

/** Keeps those terminfo capabilities that will give a code of the subset. */
export function terminfoForTermcapSubset(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
): Capabilities {
  return keepOnly(capabilities, subset, report, (key) => {
    const standard = byTerminfoKey(key);
    return inTermcapOf(standard, subset) ||
      OLD_SPELLINGS.some(({ later }) => later === standard?.termcapKey);
  });
}
