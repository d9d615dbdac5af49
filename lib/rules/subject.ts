// Makes a resolved entry into what the entry rules look at.
import { byTerminfoKey, byTerminfoName } from "../model/capabilities/lookup.ts";
import { isKey, usageOf } from "../model/capabilities/usage.ts";
import { WELL_KNOWN } from "../model/capabilities/user_defined.ts";
import type { ReadonlyCapabilities } from "../model/capability_set.ts";
import type { Finding } from "../model/diagnostic.ts";
import { isBuildingBlock } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import type { LinkedEntry } from "../read/link.ts";
import { memoize, memoizeShort } from "../support/memoize.ts";
import { excerpt } from "../support/printable.ts";
import { withoutDelays } from "../terminfo/delays.ts";
import { usesParameters } from "../terminfo/instructions.ts";
import { sentFor } from "../terminfo/output.ts";
import { findingOf, type Key, type Subject } from "./rule.ts";
import { VALUE_RULES } from "./table.ts";

type Mistake = readonly [names: readonly string[], finding: Finding];

/** What a field is, whatever stands beside it. Entries share their fields, so this is found once. */
interface Traits {
  readonly mistakes: readonly Mistake[];
  readonly asKey?: Key;
  readonly style?: ReturnType<typeof styleOf>;
  readonly isUnknown: boolean;
}

/** The share of an entry's commands that make it one that speaks ANSI. */
const LEAST_SHARE = 0.6;

/** Whether a sent string has a control sequence, another kind of command, or neither. */
function styleOf(value: string): "ansi" | "other" | "plain" {
  if (/\x1b\[|\x9b/.test(value)) return "ansi";
  // ANSI terminals have these short commands too.
  return /\x1b(?![78=>cDEHM()])|[\x01-\x06\x10-\x1a\x1c-\x1f]./.test(value)
    ? "other"
    : "plain";
}

function traitsOf(field: Field): Traits {
  const { key, name, value } = field;
  const text = typeof value === "string" ? value : "";
  const mistakes: Mistake[] = [];
  for (const rule of VALUE_RULES) {
    const advice = rule.find(field);
    if (advice) mistakes.push([[name], findingOf(rule, advice)]);
  }
  return {
    mistakes,
    asKey: text && isKey(key)
      ? { name, bytes: withoutDelays(text) }
      : undefined,
    style: text && usageOf(key).isSent ? styleOf(text) : undefined,
    isUnknown: !!value && !byTerminfoKey(key) && !WELL_KNOWN.has(key),
  };
}

/** A map finds a key sooner if it is not put together anew each time. */
const keyOf = memoizeShort((name) => name + "=");

const MOST_TRIED = 20;

/** By a string, and then by its arguments with commas between them. */
const outputs = memoizeShort((value) =>
  memoize(
    (args: string) =>
      args || usesParameters(value)
        ? sentFor(value, args.split(",").map(Number))
        : withoutDelays(value),
    MOST_TRIED,
  )
);

/** Sorts the fields in one pass, so that each rule walks only the kind that it is about. */
export function examine(
  capabilities: ReadonlyCapabilities,
  { entry, trouble }: LinkedEntry,
  cancelled: Set<string>,
): [Subject, Mistake[]] {
  const { language } = entry;
  const mistakes: Mistake[] = [];
  const keys: Key[] = [];
  const commands: Field[] = [];
  const unknown: Field[] = [];
  let [ansi, other] = [0, 0];
  capabilities.fields.forEach((field) => {
    if (field.value === null) cancelled.add(field.name);
    else if (field.value !== false) cancelled.delete(field.name);
    const traits = field.derive(traitsOf);
    if (traits.mistakes.length > 0) mistakes.push(...traits.mistakes);
    if (traits.asKey) keys.push(traits.asKey);
    if (traits.isUnknown) unknown.push(field);
    if (traits.style) commands.push(field);
    if (traits.style === "ansi") ansi++;
    if (traits.style === "other") other++;
  });
  keys.sort((a, b) =>
    (a.bytes === b.bytes ? a.name < b.name : a.bytes < b.bytes) ? -1 : 1
  );
  const subject: Subject = {
    capabilities,
    keys,
    commands,
    unknown,
    language,
    isWhole: !trouble && !isBuildingBlock(entry),
    speaksAnsi: ansi > 0 && ansi >= LEAST_SHARE * (ansi + other),
    written(name): string | undefined {
      const value = capabilities.get(keyOf(name));
      return typeof value === "string" ? value : undefined;
    },
    sent(name, args = ""): string | undefined {
      const value = subject.written(name);
      return value && outputs(value)(args);
    },
    isCancelled: (name) => cancelled.has(name),
    shown: (name) => byTerminfoName(name)?.[language] ?? excerpt(name),
  };
  return [subject, mistakes];
}
