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
import { deriveColorSetters } from "./old_systems/color_setters.ts";
import { adaptStrings } from "./old_systems/adapt_strings.ts";

function keepOnly(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
  keeps: (key: string) => boolean,
): Capabilities {
  const lost = warning(
    "not-in-subset",
    `dropped: ${SYSTEMS[subset].title} does not have it`,
  );
  return capabilities.filter(({ key, name, value }) => {
    const isKept = keeps(key);
    if (!isKept && hasValue(value)) report(lost, name);
    return isKept;
  });
}

/** Brings each number within the 16 bits that old libraries have for it. */
export function capNumbers(capabilities: Capabilities, report: Report): void {
  for (const { key, name, value } of capabilities.fields) {
    if (typeof value !== "number" || value <= MAX_SHORT) continue;
    // ncv is a set of bits, and a cap would set them all.
    const kept = key === "ncv#" ? value & MAX_SHORT : MAX_SHORT;
    capabilities.set(key, kept);
    report(
      warning(
        "number-capped",
        `cut from ${value} to ${kept} for the 16-bit format`,
        "sixteen-bits",
      ),
      name,
    );
  }
}

/** Keeps those terminfo capabilities that an old system has, in a form that it can use. */
export function terminfoSubset(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
): Capabilities {
  const drawsByBox = isInSubset("box1=", subset) &&
    !isInSubset("acsc=", subset);
  const box = drawsByBox && toAix(stringAt(capabilities, "acsc=") ?? "");
  // The obsolete codes have given their modern capabilities, and lose nothing.
  const worthTelling = capabilities.filter(({ key }) =>
    !(box && key === "acsc=") && (subset === "bsd" || !isObsolete(key))
  );
  deriveColorSetters(worthTelling, subset, report);
  const kept = keepOnly(
    worthTelling,
    subset,
    report,
    (key) => isInSubset(key, subset),
  );
  capNumbers(kept, report);
  adaptStrings(kept, subset, report);
  if (box) {
    kept.set("box1=", box);
    report(
      warning(
        "not-in-subset",
        "written as box1, which has only the box shapes",
        "as-box1",
      ),
      "acsc",
    );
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
  return keepOnly(
    capabilities,
    subset,
    report,
    (key) => inTermcapOf(byTermcapKey(key), subset),
  );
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
