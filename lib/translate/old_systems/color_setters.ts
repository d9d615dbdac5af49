// Gives setf and setb to a system that lacks setaf and setab.
import { isInSubset, type System } from "../../model/capabilities/systems.ts";
import { COLOR_SETTER_PAIRS } from "../../model/capabilities/usage.ts";
import {
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { note, type Report } from "../../model/diagnostic.ts";
import { nameOf } from "../../model/entry.ts";
import { Field, hasValue } from "../../model/field.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoizeShort } from "../../support/memoize.ts";
import { readInstructions, TOKEN } from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";
import { spareVariables } from "./rewrite.ts";

/** Pushes the ANSI number of a colour: in the first 16, red and blue change bits. */
const ANSI_NUMBER =
  "%?%p1%{16}%<%t%p1%{10}%&%p1%{1}%&%{4}%*%|%p1%{4}%&%{4}%/%|%e%p1%;";
const COLORS_TRIED = [...Array(256).keys()];

const renumbered = memoizeShort((ansi): string | undefined => {
  const { argumentCount, implicitArguments } = readInstructions(ansi);
  if (argumentCount === 0) return ansi;
  const [color] = spareVariables(ansi);
  const tokens: string[] = ansi.match(TOKEN) ?? [];
  const result = `${ANSI_NUMBER}${tokens.includes("%i") ? "%{1}%+" : ""}` +
    `%P${color}${implicitArguments > 0 ? `%g${color}` : ""}` +
    tokens.filter((token) => token !== "%i")
      .map((token) => token === "%p1" ? `%g${color}` : token).join("");
  const isRight = COLORS_TRIED.every((number) =>
    outputOf(result, [number]) ===
      outputOf(ansi, [outputOf(ANSI_NUMBER + "%d", [number])].map(Number))
  );
  return isRight ? result : undefined;
});

export function derivedSetters(
  capabilities: ReadonlyCapabilities,
  subset: System,
  report: Report,
): Field[] {
  const [ansiKeys, otherKeys] = COLOR_SETTER_PAIRS;
  return otherKeys.flatMap((key, at) => {
    const ansi = stringAt(capabilities, ansiKeys[at]);
    const isNeeded = isInSubset(key, subset) &&
      !isInSubset(ansiKeys[at], subset) && !hasValue(capabilities.get(key));
    const value = isNeeded && ansi && withinLimits(() => renumbered(ansi));
    if (!value) return [];
    const message = `added in place of ${nameOf(ansiKeys[at])}, ` +
      "with blue as 1 and red as 4";
    report(note("derived-capability", message), nameOf(key));
    return new Field(key, value);
  });
}
