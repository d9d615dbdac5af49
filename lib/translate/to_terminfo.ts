import {
  meaningInTerminfo,
  TERMCAP_ALIASES,
} from "../model/capabilities/aliases.ts";
import { byTermcapCode, byTermcapKey } from "../model/capabilities/lookup.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
  USUALLY_DERIVED,
} from "../model/capability_set.ts";
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../model/diagnostic.ts";
import { keysNamed, nameOf, typeOf } from "../model/entry.ts";
import { Field, hasValue, type Value } from "../model/field.ts";
import { memoize } from "../support/memoize.ts";
import { stringToTerminfo } from "./strings.ts";

/** Marks a termcap code that cannot keep its own name in terminfo. */
export const TERMCAP_PREFIX = "TC";

interface Naming {
  readonly key?: string;
  readonly finding?: Finding;
}

function printsArgument(value: Value): boolean {
  return typeof value === "string" && /%[d23.+p]/.test(value);
}

/** The terminfo key of a standard termcap field. `ML` is two capabilities. */
export function standardKeyFor(key: string, value: Value): string | undefined {
  return key === "ML=" && printsArgument(value)
    ? "smglr="
    : byTermcapKey(key)?.terminfoKey;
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

interface Translated {
  readonly field: Field;
  readonly finding?: Finding;
}

export function terminfoTranslator(): ToTerminfo {
  const usage = memoize(usageOf);

  function translateAs(key: string, value: Value): Translated {
    if (typeof value !== "string") return { field: new Field(key, value) };
    const translation = stringToTerminfo(value, usage(key));
    return {
      field: new Field(key, translation.value ?? null),
      finding: translation.finding,
    };
  }

  function translateStandard({ key, value }: Field): Translated | undefined {
    const terminfoKey = standardKeyFor(key, value);
    return terminfoKey === undefined
      ? undefined
      : translateAs(terminfoKey, value);
  }

  // What another code becomes depends on the rest of the entry.
  const translateOther = memoize((key: string) =>
    memoize((value: Value) => translateAs(key, value))
  );

  return (capabilities, report) => {
    const { fields } = capabilities;
    const result = new Capabilities([], fields.length + USUALLY_DERIVED);
    for (let at = 0; at < fields.length; at++) {
      const { key, value } = fields[at];
      if (value === null) {
        cancel(key, result);
        continue;
      }
      let translated = fields[at].derive(translateStandard);
      if (!translated) {
        const alias = asAlias(key, value, capabilities);
        const naming = alias?.key && !result.has(alias.key)
          ? alias
          : asUserDefined(key, result);
        if (naming.finding) report(naming.finding, nameOf(key));
        if (naming.key === undefined) continue;
        translated = translateOther(naming.key)(value);
      }
      if (translated.finding) report(translated.finding, nameOf(key));
      result.put(translated.field);
    }
    return result;
  };
}
