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
import { type EntryCheck, type EntryRule, FAINT } from "../rule.ts";

/** These are ended by rmul, or by sgr0. */
const UNDERLINE_STYLES = /^[Ss]mul/;
const NEEDS = {
  termcap: [...bothWays(MODES), ...ONE_WAY],
  terminfo: [...bothWays([...MODES, ...TERMINFO_MODES]), ...ONE_WAY],
};
/** What ends a mode does no harm once its start is cancelled. */
const ENDS = new Set(["rmcup", ...MODES.map(([, end]) => end)]);
const SET_ATTRIBUTES = ["sgr", "bold", "rev", "dim", "blink", "invis"];

/** The other end of a mode that the user has named. */
const partnersOf = memoizeShort((name) =>
  name.length <= 3 || UNDERLINE_STYLES.test(name) ||
    NEEDS.terminfo.some(([known]) => known === name)
    ? []
    : bothWays(MODE_PREFIXES).filter(([prefix]) => name.startsWith(prefix))
      .map(([prefix, other]) => [name, other + name.slice(prefix.length)])
);

const unpaired: EntryCheck = (subject, report) => {
  const { unknown, written, shown, language, isCancelled } = subject;
  const own = unknown.flatMap(({ name }) => partnersOf(name));
  const lone = NEEDS[language].concat(own)
    .filter((pair) => written(pair[0]) && written(pair[1]) === undefined);
  for (const [name, partner] of lone) {
    // TS stands in for tsl.
    if (partner === "tsl" && written("TS") !== undefined) continue;
    const isEnd = ENDS.has(name) ||
      MODE_PREFIXES.some(([, end]) => name.startsWith(end));
    if (isEnd && isCancelled(partner)) continue;
    const [has, lacks] = [name, partner].map(shown);
    const message = `${has} has no ${lacks} to go with it, and programs ` +
      `need both; add ${lacks}, or remove ${has}`;
    report([name, partner], message);
  }
};

const missingSgr0: EntryCheck = ({ written, shown }, report) => {
  const setter = written("sgr0") === undefined && SET_ATTRIBUTES.find(written);
  if (!setter) return;
  const message = `nothing turns off what ${shown(setter)} turns on; add ${
    shown("sgr0")
  }`;
  report([setter, "sgr0"], message);
};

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

function unmet(wants: readonly Want[]): EntryCheck {
  return ({ capabilities, shown, isCancelled }, report) => {
    const valueOf = (name: string): Value | undefined =>
      capabilities.get(byTerminfoName(name)?.terminfoKey ?? name + "=");
    const present = wants.filter((want) => valueOf(want[0]));
    for (const [name, anyOf, purpose] of present) {
      const others = anyOf.split(" ");
      if (others.some((it) => hasValue(valueOf(it)) || isCancelled(it))) {
        continue;
      }
      const message = `there is no ${shown(others[0])} ${purpose}; add one, ` +
        "unless this terminal does without";
      report([name, others[0]], message);
    }
  };
}

const UNPAIRED = { code: "unpaired-mode", needsWholeEntry: true } as const;

export const PAIR_RULES: readonly EntryRule[] = [
  { ...UNPAIRED, ...FAINT, kind: "lone-half", find: unmet(WANTS) },
  { ...UNPAIRED, ...GUESS, kind: "status-line", find: unmet([STATUS_LINE]) },
  { ...UNPAIRED, find: unpaired },
  { ...UNPAIRED, code: "missing-sgr0", find: missingSgr0 },
];
