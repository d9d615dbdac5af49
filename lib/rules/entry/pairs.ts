// Capabilities that make no sense without another one.
import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import {
  bothWays,
  MODE_PREFIXES,
  MODES,
  ONE_WAY,
  TERMINFO_MODES,
} from "../../model/capabilities/pairs.ts";
import { GUESS } from "../../model/diagnostic.ts";
import { hasValue, type Value } from "../../model/field.ts";
import { memoizeShort } from "../../support/memoize.ts";
import {
  type EntryMistake,
  type EntryRule,
  FAINT,
  type Subject,
} from "../rule.ts";
import { written } from "./sent.ts";

/** These are ended by rmul, or by sgr0. */
const UNDERLINE_STYLES = /^[Ss]mul/;
const NEEDS = {
  termcap: [...bothWays(MODES), ...ONE_WAY],
  terminfo: [...bothWays([...MODES, ...TERMINFO_MODES]), ...ONE_WAY],
};
/** What ends a mode does no harm once its start is cancelled. */
const ENDS = new Set(["rmcup", ...MODES.map(([, end]) => end)]);
const STAND_INS: ReadonlyMap<string, string> = new Map([["tsl", "TS"]]);

/** The other end of a mode that the user has named. */
const partnersOf = memoizeShort((name) =>
  name.length <= 3 || UNDERLINE_STYLES.test(name) ||
    NEEDS.terminfo.some(([known]) => known === name)
    ? []
    : bothWays(MODE_PREFIXES).filter(([prefix]) => name.startsWith(prefix))
      .map(([prefix, other]) => [name, other + name.slice(prefix.length)])
);

function unpaired(subject: Subject): EntryMistake[] {
  const { capabilities, unknown, shown, language, isCancelled } = subject;
  const has = (name: string): boolean =>
    written(capabilities, name) !== undefined;
  const isEnd = (name: string): boolean =>
    ENDS.has(name) || MODE_PREFIXES.some(([, end]) => name.startsWith(end));
  return NEEDS[language].concat(unknown.flatMap(({ name }) => partnersOf(name)))
    .filter(([name, partner]) =>
      written(capabilities, name) && !has(partner) &&
      !has(STAND_INS.get(partner) ?? partner) &&
      !(isEnd(name) && isCancelled(partner))
    )
    .map(([name, partner]) => [
      [name, partner],
      `${shown(name)} has no ${shown(partner)} to go with it, and programs ` +
      `need both; add ${shown(partner)}, or remove ${shown(name)}`,
    ]);
}

function missingSgr0({ capabilities, shown }: Subject): EntryMistake[] {
  const setter = ["sgr", "bold", "rev", "dim", "blink", "invis"].find((name) =>
    written(capabilities, name)
  );
  if (!setter || written(capabilities, "sgr0") !== undefined) return [];
  return [[
    [setter, "sgr0"],
    `nothing turns off what ${shown(setter)} turns on; add ${shown("sgr0")}`,
  ]];
}

/** A capability, those of which it should have one, and what they are for. */
type Want = readonly [name: string, anyOf: string, purpose: string];

const WANTS: readonly Want[] = [
  // On many old terminals something else, such as rmcup, makes the cursor normal again.
  ["cvvis", "cnorm", "to undo it"],
  ["initp", "scp", "to choose the pair that it defines"],
  ["enacs", "smacs", "to start the line drawing that it prepares"],
  ["u7", "u6", "to read the terminal's answer"],
  ["u9", "u8", "to read the terminal's answer"],
];
const STATUS_LINE: Want = ["hs", "tsl TS", "to reach the status line"];

function unmet(wants: readonly Want[]): EntryRule["find"] {
  return ({ capabilities, shown, isCancelled }) => {
    const valueOf = (name: string): Value | undefined =>
      capabilities.get(byTerminfoName(name)?.terminfoKey ?? name + "=");
    return wants.filter(([name, anyOf]) =>
      valueOf(name) &&
      !anyOf.split(" ").some((one) =>
        hasValue(valueOf(one)) || isCancelled(one)
      )
    ).map(([name, anyOf, purpose]) => {
      const [other] = anyOf.split(" ");
      const message = `there is no ${shown(other)} ${purpose}; add one, ` +
        "unless this terminal does without";
      return [[name, other], message];
    });
  };
}

const UNPAIRED = { code: "unpaired-mode", needsWholeEntry: true } as const;

export const PAIR_RULES: readonly EntryRule[] = [
  { ...UNPAIRED, ...FAINT, kind: "lone-half", find: unmet(WANTS) },
  { ...UNPAIRED, ...GUESS, kind: "status-line", find: unmet([STATUS_LINE]) },
  { ...UNPAIRED, severity: "warning", find: unpaired },
  { ...UNPAIRED, code: "missing-sgr0", severity: "warning", find: missingSgr0 },
];
