// How both editors read a string that is given under the other language's name.
import { usageOf } from "../../model/capabilities/usage.ts";
import type { Language } from "../../model/entry.ts";
import { STRING_TRANSLATORS } from "../../read/languages.ts";
import { hasTermcapCodes } from "../../rules/field/parameters.ts";
import { TermconvError } from "../../support/error.ts";
import { quote } from "../../support/printable.ts";
import { splitDelay } from "../../termcap/delays.ts";
import { usesParameters } from "../../terminfo/instructions.ts";

/** A string with the codes or the delay of `language`, or with none, is left as it is. */
function suits(value: string, language: Language): boolean {
  if (hasTermcapCodes(value)) return language === "termcap";
  if (language === "termcap") return false;
  return usesParameters(value) || value.includes("$<") ||
    splitDelay(value).text === value;
}

/** `key` is the capability's in terminfo, and `name` is what the caller called it. */
export function inNotationOf(
  language: Language,
  value: string,
  key: string,
  name: string,
): string {
  if (suits(value, language)) return value;
  const translate = STRING_TRANSLATORS[language];
  const { value: result, finding, reason } = translate(value, usageOf(key));
  if (result !== undefined && finding?.code !== "delay-changed") return result;
  throw new TermconvError(
    "invalid-argument",
    `${quote(name)} cannot be set so in ${language}: ${
      reason ?? finding!.message
    }`,
  );
}
