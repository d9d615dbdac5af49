import { byTermcapKey, byTerminfoKey } from "../model/capabilities/lookup.ts";
import {
  TERMCAP_PREFIX,
  userDefinedName,
} from "../model/capabilities/termcap_codes.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../model/diagnostic.ts";
import { nameOf } from "../model/entry.ts";
import { Field, hasValue, type Value } from "../model/field.ts";
import {
  type Application,
  applicationFinder,
  hasApplicationCodes,
} from "./applications.ts";
import { planColors } from "./colors.ts";
import { describeMistaking, takenByNcursesFor } from "./dialects.ts";
import { stringToTermcap } from "./string_to_termcap.ts";
import { standardKeyFor } from "./to_terminfo.ts";
import type { Translation } from "./translation.ts";

const TWO_CHARACTERS = /^[A-Za-z0-9_%&*!][!"$-9;<>?A-[\]_-{}~].$/;

const HARDENED = note(
  "delay-mandatory",
  "termcap has no optional delays, so this one is sent despite xon or pb#0",
);
const SHARED_CODE = warning(
  "no-equivalent",
  "dropped: another capability has the same termcap code",
  "shared-code",
);

function termcapKeyFor(terminfoKey: string): string | Finding {
  const standard = byTerminfoKey(terminfoKey);
  if (standard) return standard.termcapKey;
  const key = terminfoKey.length === 5 && terminfoKey.startsWith(TERMCAP_PREFIX)
    ? terminfoKey.slice(TERMCAP_PREFIX.length)
    : terminfoKey;
  if (!TWO_CHARACTERS.test(key)) {
    const message =
      "dropped: termcap has only two-letter names, and none for this";
    return warning("no-equivalent", message, "long-name");
  }
  if (byTermcapKey(key) || nameOf(key) === "tc") {
    const message = "dropped: its name means something else in termcap";
    return warning("no-equivalent", message, "taken-name");
  }
  const mistaken = takenByNcursesFor(key);
  if (!mistaken) return key;
  const message = `dropped: ${describeMistaking(key, mistaken)}`;
  return warning("no-equivalent", message, "mistaken-name");
}

/** The terminfo name that a termcap key of a converted entry came from. */
export function terminfoNameFor(
  termcapKey: string,
  value: Value = null,
): string {
  const standard = termcapKey === "ML="
    ? byTerminfoKey(standardKeyFor(termcapKey, value)!)
    : byTermcapKey(termcapKey);
  return standard?.terminfo ?? userDefinedName(termcapKey);
}

interface Translated extends Omit<Translation, "value"> {
  /** Absent where termcap has no code for it. */
  readonly field?: Field;
}

function takenBy({ name, purpose }: Application): Finding {
  const message =
    `dropped: ${name} uses its termcap code for its own ${purpose}`;
  return warning("no-equivalent", message, "applications-code");
}

function translate({ key: terminfoKey, value }: Field): Translated {
  const key = termcapKeyFor(terminfoKey);
  if (typeof key !== "string") return value === null ? {} : { finding: key };
  if (typeof value !== "string") return { field: new Field(key, value) };
  const translation = stringToTermcap(value, usageOf(terminfoKey));
  const { value: text = null, finding, hardensDelay } = translation;
  const isOtherMargin = key === "ML=" && text !== null &&
    standardKeyFor(key, text) !== terminfoKey;
  return isOtherMargin
    ? { finding: SHARED_CODE }
    : { field: new Field(key, text), finding, hardensDelay };
}

/**
 * Translates the capabilities of a terminfo entry one by one, adding none. A
 * string that is dropped comes out as cancelled.
 */
export function toTermcap(
  capabilities: ReadonlyCapabilities,
  report: Report,
): Capabilities {
  const colors = new Map<string, Translated>();
  for (const [key, planned] of planColors(capabilities)) {
    const { value = null, finding, hardensDelay } = planned;
    const field = new Field(byTerminfoKey(key)!.termcapKey, value);
    colors.set(key, { field, finding, hardensDelay });
  }
  const skipsDelays = capabilities.get("xon?") === true ||
    capabilities.get("pb#") === 0;
  const applicationOf = hasApplicationCodes(capabilities)
    ? applicationFinder(capabilities)
    : undefined;
  const result = new Capabilities();
  capabilities.fields.forEach((source) => {
    const { key, name, value } = source;
    if (value === false) return;
    if (applicationOf?.(source)) return result.set(key, value);
    const { field, finding, hardensDelay } = colors.get(key) ??
      source.derive(translate);
    const owner = field && applicationOf?.(field);
    if (owner) report(takenBy(owner), name);
    else if (field && hasValue(result.get(field.key))) {
      if (value !== null) report(SHARED_CODE, name);
    } else {
      if (finding) report(finding, name);
      if (hardensDelay && skipsDelays) report(HARDENED, name);
      if (field) result.put(field);
    }
  });
  return result;
}
