// Capabilities that make no sense without another one.
import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import {
  bothWays,
  MODE_PREFIXES,
  MODES,
  ONE_WAY,
  TERMINFO_MODES,
} from "../../model/capabilities/pairs.ts";
import { hasValue } from "../../model/field.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";

/** These are ended by rmul, or by sgr0. */
const UNDERLINE_STYLES = /^[Ss]mul/;
const NEEDS = {
  termcap: [...bothWays(MODES), ...ONE_WAY],
  terminfo: [...bothWays([...MODES, ...TERMINFO_MODES]), ...ONE_WAY],
};
/** What ends a mode does no harm once its start is cancelled. */
const ENDS = new Set(["rmcup", ...MODES.map(([, end]) => end)]);
const STAND_INS: ReadonlyMap<string, string> = new Map([["tsl", "TS"]]);

function userDefinedNeeds({ capabilities }: Subject): string[][] {
  return capabilities.fields
    .filter(({ key, name }) =>
      name.length > 3 && !byTerminfoKey(key) && !UNDERLINE_STYLES.test(name) &&
      !NEEDS.terminfo.some(([known]) => known === name)
    )
    .flatMap(({ name }) =>
      bothWays(MODE_PREFIXES).filter(([prefix]) => name.startsWith(prefix))
        .map(([prefix, other]) => [name, other + name.slice(prefix.length)])
    );
}

function unpaired(subject: Subject): EntryMistake[] {
  const { capabilities, shown, language, isCancelled } = subject;
  const has = (name?: string): boolean =>
    hasValue(capabilities.get(name + "="));
  const isEnd = (name: string): boolean =>
    ENDS.has(name) || MODE_PREFIXES.some(([, end]) => name.startsWith(end));
  return [...NEEDS[language], ...userDefinedNeeds(subject)]
    .filter(([name, partner]) =>
      capabilities.get(name + "=") && !has(partner) &&
      !has(STAND_INS.get(partner) ?? partner) &&
      !(isEnd(name) && isCancelled(partner))
    )
    .map(([name, partner]) => [
      [name, partner],
      `${shown(name)} has no ${
        shown(partner)
      } to go with it, and programs need both; ` +
      `add ${shown(partner)}, or remove ${shown(name)}`,
    ]);
}

function missingSgr0({ capabilities, shown }: Subject): EntryMistake[] {
  const setter = ["sgr", "bold", "rev", "dim", "blink", "invis"].find((name) =>
    capabilities.get(name + "=")
  );
  if (!setter || hasValue(capabilities.get("sgr0="))) return [];
  return [[
    [setter, "sgr0"],
    `nothing turns off what ${shown(setter)} turns on; add ${shown("sgr0")}`,
  ]];
}

/** On many old terminals something else, such as rmcup, makes the cursor normal again. */
function loneCursorMode({ capabilities, shown }: Subject): EntryMistake[] {
  if (!capabilities.get("cvvis=") || hasValue(capabilities.get("cnorm="))) {
    return [];
  }
  return [[
    ["cvvis", "cnorm"],
    `there is no ${
      shown("cnorm")
    } to undo it; add one if the terminal needs it`,
  ]];
}

export const PAIR_RULES: readonly EntryRule[] = [
  {
    code: "unpaired-mode",
    kind: "lone-cvvis",
    severity: "note",
    needsWholeEntry: true,
    find: loneCursorMode,
  },
  {
    code: "unpaired-mode",
    severity: "warning",
    needsWholeEntry: true,
    find: unpaired,
  },
  {
    code: "missing-sgr0",
    severity: "warning",
    needsWholeEntry: true,
    find: missingSgr0,
  },
];
