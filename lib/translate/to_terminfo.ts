import { meaningInTerminfo, TERMCAP_ALIASES } from "../capabilities/aliases.ts";
import { byTermcapCode, byTermcapKey } from "../capabilities/lookup.ts";
import { usageOf } from "../capabilities/usage.ts";
import { type Finding, note, type Report, warning } from "../diagnostic.ts";
import {
  type Capabilities,
  hasValue,
  keysNamed,
  nameOf,
  type ReadonlyCapabilities,
  typeOf,
  type Value,
} from "../entry.ts";
import { memoize } from "../memoize.ts";
import { stringToTerminfo, type Translation } from "./strings.ts";

/** Marks a termcap code that cannot keep its own name in terminfo. */
export const TERMCAP_PREFIX = "TC";

interface Naming {
  readonly key?: string;
  readonly finding?: Finding;
}

function printsArgument(value: Value): boolean {
  return typeof value === "string" && /%[d23.+p]/.test(value);
}

/** A vendor's code counts only where nothing speaks against that reading. */
function asAlias(
  key: string,
  value: Value,
  caps: ReadonlyCapabilities,
): Naming | undefined {
  const alias = typeof value === "string" && TERMCAP_ALIASES.get(nameOf(key));
  if (!alias) return undefined;
  const target = byTermcapKey(alias.standsFor + "=")!;
  if (caps.has(target.termcapKey)) return undefined;
  if (printsArgument(value) !== (target.parameters !== 0)) return undefined;
  // Beside PE, PS is the start of a bracketed paste.
  if (key === "PS=" && (caps.has("PE=") || !caps.has("PN="))) return undefined;
  const message = `read as ${alias.vendor}'s code for ${target.terminfo}`;
  return { key: target.terminfoKey, finding: note("vendor-alias", message) };
}

function asUserDefined(key: string, result: Capabilities): Naming {
  const code = nameOf(key);
  const isFree = (name: string): boolean =>
    name !== "use" && !meaningInTerminfo(name) &&
    !keysNamed(name).some((typed) => hasValue(result.get(typed)));
  if (/^\w+$/.test(code)) {
    if (isFree(code)) return { key };
    if (isFree(TERMCAP_PREFIX + code)) {
      const message = `kept as ${TERMCAP_PREFIX + code}: no standard ` +
        `${
          typeOf(key)
        } has this code, and the name means something else in terminfo`;
      return {
        key: TERMCAP_PREFIX + key,
        finding: warning("renamed-capability", message),
      };
    }
  }
  const message = "dropped: the code is unknown and cannot be a terminfo name";
  return { finding: warning("no-equivalent", message) };
}

function cancel(key: string, result: Capabilities): void {
  const code = nameOf(key);
  const standard = byTermcapKey(key);
  if (standard) result.set(standard.terminfoKey, null);
  if (key === "ML=") result.set("smglr=", null);
  const isUserDefined = typeOf(key) === "string" && !byTermcapCode(code) &&
    asUserDefined(key, result).key === key;
  if (isUserDefined) result.set(key, null);
}

/** Translates the capabilities of a termcap entry one by one, adding none. */
export type ToTerminfo = (
  capabilities: ReadonlyCapabilities,
  report: Report,
) => Capabilities;

function valueTranslator(key: string): (value: string) => Translation {
  const usage = usageOf(key);
  return memoize((value: string) => stringToTerminfo(value, usage));
}

export function terminfoTranslator(): ToTerminfo {
  const targets = memoize((key: string) => ({
    key,
    translate: valueTranslator(key),
  }));
  const standardTargets = memoize((termcapKey: string) => {
    const standard = byTermcapKey(termcapKey);
    return standard && targets(standard.terminfoKey);
  });

  return (capabilities, report) => {
    const result: Capabilities = new Map();
    capabilities.forEach((value, termcapKey) => {
      if (value === null) return cancel(termcapKey, result);
      let target = termcapKey === "ML=" && printsArgument(value)
        ? targets("smglr=")
        : standardTargets(termcapKey);
      if (!target) {
        const alias = asAlias(termcapKey, value, capabilities);
        const { key, finding } = alias?.key && !result.has(alias.key)
          ? alias
          : asUserDefined(termcapKey, result);
        if (finding) report(finding, nameOf(termcapKey));
        if (key === undefined) return;
        target = targets(key);
      }
      const translation = typeof value === "string" && target.translate(value);
      if (translation && translation.finding) {
        report(translation.finding, nameOf(termcapKey));
      }
      result.set(target.key, translation ? translation.value ?? null : value);
    });
    return result;
  };
}
