import {
  byTermcapCode,
  byTermcapKey,
  byTerminfoKey,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import type {
  OtherName,
  StringName,
  TermcapCode,
} from "../model/capabilities/names.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import { Capabilities } from "../model/capability_set.ts";
import {
  type Diagnostic,
  type Outcome,
  type Report,
  reporter,
  warning,
  withOutcome,
} from "../model/diagnostic.ts";
import { LANGUAGE, type Language, oppositeOf } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { SYNTAX } from "../read/languages.ts";
import { except, mistakesIn } from "../rules/check_fields.ts";
import { hasTermcapCodes } from "../rules/field/parameters.ts";
import { misrunStrings } from "../rules/readers/misread_fields.ts";
import { fromUnicode } from "../support/bytes.ts";
import {
  argumentOf,
  refuseOption,
  SIZE,
  STRING,
} from "../support/option_checks.ts";
import { toTermcap } from "../translate/to_termcap.ts";
import { toTerminfo } from "../translate/to_terminfo.ts";
import { escapeString } from "./escapes.ts";
import { runJob } from "./run_job.ts";

/** Options for {@linkcode translate}. */
export interface TranslateOptions {
  /** The capability that the string is for. It decides what digits and `%` mean in it. */
  readonly capability: StringName | TermcapCode | OtherName;
  /** The language to write. The string is in the other one. */
  readonly to: Language;
  /** For a string that sets a colour, how many there are. The default is 256. */
  readonly colors?: number;
}

/** What {@linkcode translate} returns. */
export interface StringTranslation extends Outcome {
  /** Whether there is a `text`, and no diagnostic is an error. */
  readonly ok: boolean;
  /** Its name in the language `to`, or as it was given if it has none there. */
  readonly capability: string;
  /** The string as source spells it. Absent where it has no such form. */
  readonly text?: string;
}

const ALREADY_TERMCAP = warning(
  "malformed-parameters",
  "its % codes are termcap's already, so it is kept as it is; " +
    "to translate it, ask for terminfo",
);

/** The name in the string's own language, which may be given in the other. */
function sourceName(capability: string, from: Language): string {
  const inTermcap = byTermcapKey(capability + "=") ?? byTermcapCode(capability);
  const inTerminfo = meaningInTerminfo(capability);
  const standard = from === "termcap"
    ? inTermcap ?? inTerminfo
    : inTerminfo ?? inTermcap;
  const isValid = standard
    ? standard.type === "string"
    : SYNTAX[from].canHold(capability + "=") &&
      capability !== SYNTAX[from].reference;
  if (!isValid) refuseOption("capability", capability, "the name of a string");
  return standard?.[from] ?? capability;
}

function asTermcap(
  field: Field,
  colors: number,
  report: Report,
): Field | undefined {
  const own = new Capabilities([field, new Field("colors#", colors)]);
  const translated = toTermcap(own, (finding, name) => {
    if (name === field.name) report(finding, name);
  });
  for (const [, finding] of misrunStrings(translated)) {
    report(finding, field.name);
  }
  return translated.fields.find(({ key }) => key !== "Co#");
}

/**
 * Translates one string, as it is spelled in source, to the other language.
 * Nothing is added, and nothing is known of the rest of its entry.
 *
 * @throws {TermconvError} `invalid-argument`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { translate } from "@termconv/termconv";
 *
 * const { capability, text } = translate(String.raw`5\E[%i%d;%dH`, {
 *   capability: "cm",
 *   to: "terminfo",
 * });
 * assertEquals([capability, text], ["cup", String.raw`\E[%i%p1%d;%p2%dH$<5/>`]);
 * ```
 */
export function translate(
  text: string,
  options: TranslateOptions,
): StringTranslation {
  argumentOf("text", text, STRING);
  return runJob(options, {
    capability: STRING,
    to: LANGUAGE,
    colors: SIZE,
  }, (options) => {
    const { capability, to, colors = 256 } = options;
    argumentOf("capability", capability, STRING);
    argumentOf("to", to, LANGUAGE);
    const diagnostics: Diagnostic[] = [];
    const report = reporter(diagnostics, { names: [] });
    const from = oppositeOf(to);
    const name = sourceName(capability, from);
    const read = (language: Language, name: string): Field =>
      SYNTAX[language].parseField(`${name}=${fromUnicode(text)}`, report)!;
    const given = read(from, name);
    const standard = byTerminfoKey(given.key);
    const isTermcap = to === "termcap" &&
      hasTermcapCodes(String(given.value)) &&
      !!(standard?.parameters ?? WELL_KNOWN.get(given.key));
    let field: Field | undefined;
    if (isTermcap) {
      field = read(to, standard?.termcap ?? name);
      report(ALREADY_TERMCAP, capability);
    } else {
      const mistakes = mistakesIn(given, from);
      for (const finding of mistakes) report(finding, name);
      const rest = except(
        new Set(mistakes.map(({ code }) => code + name)),
        report,
      );
      field = to === "termcap"
        ? asTermcap(given, colors, rest)
        : toTerminfo(new Capabilities([given]), rest).fields[0];
    }
    const result = withOutcome({
      capability: field?.name ?? capability,
      diagnostics,
    });
    return typeof field?.value === "string"
      ? { ...result, text: escapeString(field.value, { language: to }) }
      : { ...result, ok: false };
  });
}
