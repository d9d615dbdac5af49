import {
  byTermcapKey,
  byTerminfoKey,
  isObsolete,
  type Standard,
} from "../model/capabilities/lookup.ts";
import {
  isInSubset,
  type Subset,
  SYSTEMS,
} from "../model/capabilities/systems.ts";
import {
  type Capabilities,
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { type Report, warning } from "../model/diagnostic.ts";
import { hasValue } from "../model/field.ts";
import { toAix } from "./box_characters.ts";
import { OLD_SPELLINGS } from "./old_programs.ts";

function keepOnly(
  capabilities: ReadonlyCapabilities,
  subset: Subset,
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

/** Keeps those terminfo capabilities that an old system has. */
export function terminfoSubset(
  capabilities: ReadonlyCapabilities,
  subset: Subset,
  report: Report,
): Capabilities {
  const box = subset === "aix" && toAix(stringAt(capabilities, "acsc=") ?? "");
  // The obsolete codes have given their modern capabilities, and lose nothing.
  const worthTelling = capabilities.filter(({ key }) =>
    !(box && key === "acsc=") && (subset === "bsd" || !isObsolete(key))
  );
  const kept = keepOnly(
    worthTelling,
    subset,
    report,
    (key) => isInSubset(byTerminfoKey(key), subset),
  );
  if (box) {
    kept.set("box1=", box);
    report(
      warning(
        "not-in-subset",
        "written as box1, which has only the box shapes",
      ),
      "acsc",
    );
  }
  return kept;
}

/** Whether an old system's termcap programs use a capability. */
function inTermcapOf(standard: Standard | undefined, subset: Subset): boolean {
  return isInSubset(standard, subset, "termcap") ||
    (subset !== "bsd" && !!standard && isObsolete(standard.terminfoKey));
}

export function termcapSubset(
  capabilities: ReadonlyCapabilities,
  subset: Subset,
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
  subset: Subset,
  report: Report,
): Capabilities {
  return keepOnly(capabilities, subset, report, (key) => {
    const standard = byTerminfoKey(key);
    return inTermcapOf(standard, subset) ||
      OLD_SPELLINGS.some(({ later }) => later === standard?.termcapKey);
  });
}

/** Warns of capabilities that a vendor's compiled files hold in other places. */
export function checkVendorLayout(
  capabilities: ReadonlyCapabilities,
  subset: Subset,
  consequence: string,
  report: Report,
): void {
  const { title, extras } = SYSTEMS[subset];
  const isAffected = extras &&
    capabilities.fields.some(({ key, name, value }) =>
      hasValue(value) && extras.test(name) &&
      !isInSubset(byTerminfoKey(key), "svr1")
    );
  if (!isAffected) return;
  const message =
    `${title} has its own order past the SVr1 set, so ${consequence}; ` +
    "the subset svr1 is safe";
  report(warning("vendor-layout", message));
}
