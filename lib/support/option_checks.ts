import { meaningInTerminfo } from "../model/capabilities/aliases.ts";
import { TermconvError } from "./error.ts";
import { printable } from "./printable.ts";

// Checks on options, for callers whose types are not checked.

function refuse(name: string, value: unknown, expected: string): never {
  throw new TermconvError(
    "invalid-argument",
    `${name} must be ${expected}, not ${printable(String(value))}`,
  );
}

export function checkChoice(
  name: string,
  value: string | undefined,
  choices: readonly string[],
): void {
  if (value === undefined || choices.includes(value)) return;
  refuse(name, value, `one of ${choices.join(", ")}`);
}

export function checkSize(name: string, value: number | undefined): void {
  if (value === undefined || value === Infinity) return;
  if (!Number.isInteger(value) || value < 1) {
    refuse(name, value, "a whole number from 1");
  }
}

/** A name that both languages know, such as `dl`, protects both meanings. */
export function termcapCodesFor(names: readonly string[]): Set<string> {
  return new Set(names.flatMap((name) => {
    const standard = meaningInTerminfo(name);
    if (!standard && name.length !== 2) {
      refuse("keep", name, "termcap codes or standard terminfo names");
    }
    return [
      ...name.length === 2 ? [name] : [],
      ...standard ? [standard.termcap] : [],
    ];
  }));
}
