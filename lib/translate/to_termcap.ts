import { byTermcapKey, byTerminfoKey } from "../capabilities/lookup.ts";
import { usageOf } from "../capabilities/usage.ts";
import { type Finding, note, type Report, warning } from "../diagnostic.ts";
import {
  type Capabilities,
  hasValue,
  nameOf,
  type ReadonlyCapabilities,
} from "../entry.ts";
import { memoize } from "../memoize.ts";
import { colorPlanner } from "./colors.ts";
import { stringToTermcap, type Translation } from "./strings.ts";
import { TERMCAP_PREFIX } from "./to_terminfo.ts";

const TWO_CHARACTERS = /^[A-Za-z0-9_%&*!][!"$-9;<>?A-[\]_-{}~].$/;

const HARDENED = note(
  "delay-mandatory",
  "termcap has no optional delays, so this one is sent despite xon",
);
const SHARED_CODE = warning(
  "no-equivalent",
  "dropped: another capability of the entry has the same termcap code",
);

function termcapKeyFor(terminfoKey: string): string | Finding {
  const standard = byTerminfoKey(terminfoKey);
  if (standard) return standard.termcapKey;
  const key = terminfoKey.length === 5 && terminfoKey.startsWith(TERMCAP_PREFIX)
    ? terminfoKey.slice(TERMCAP_PREFIX.length)
    : terminfoKey;
  if (!TWO_CHARACTERS.test(key)) {
    const message = "dropped: a termcap code has two characters";
    return warning("no-equivalent", message);
  }
  if (byTermcapKey(key) || nameOf(key) === "tc") {
    const message = "dropped: its name means something else in termcap";
    return warning("no-equivalent", message);
  }
  return key;
}

/** The terminfo name that a termcap key of a converted entry came from. */
export function terminfoNameFor(termcapKey: string): string {
  return byTermcapKey(termcapKey)?.terminfo ?? nameOf(termcapKey);
}

/**
 * Translates the capabilities of a terminfo entry one by one, adding none. A
 * string that is dropped comes out as cancelled.
 */
export type ToTermcap = (
  capabilities: ReadonlyCapabilities,
  report: Report,
) => Capabilities;

export function termcapTranslator(): ToTermcap {
  const planColors = colorPlanner();
  const targets = memoize((terminfoKey: string) => {
    const usage = usageOf(terminfoKey);
    return {
      name: nameOf(terminfoKey),
      key: termcapKeyFor(terminfoKey),
      translate: memoize((value: string) => stringToTermcap(value, usage)),
    };
  });

  return (capabilities, report) => {
    const result: Capabilities = new Map();
    const colors = planColors(capabilities);
    const hasFlowControl = capabilities.get("xon?") === true;
    capabilities.forEach((value, terminfoKey) => {
      if (value === false) return;
      const { name, key, translate } = targets(terminfoKey);
      if (typeof key !== "string") {
        if (value !== null) report(key, name);
        return;
      }
      if (hasValue(result.get(key))) {
        if (value !== null) report(SHARED_CODE, name);
        return;
      }
      const translation = colors.get(terminfoKey) ??
        (typeof value === "string" ? translate(value) : undefined);
      if (translation?.finding) report(translation.finding, name);
      if (hasFlowControl && (translation as Translation)?.hardensDelay) {
        report(HARDENED, name);
      }
      result.set(key, translation ? translation.value ?? null : value);
    });
    return result;
  };
}
