// Capabilities that make no sense without another one.

import { byTerminfoKey } from "../../model/capabilities/lookup.ts";
import { hasValue } from "../../model/field.ts";
import type { EntryMistake, EntryRule, Subject } from "../rule.ts";

function pairs(list: string): string[][] {
  return list.split(" ").map((pair) => pair.split("/"));
}

const MODES = pairs(
  "smso/rmso smul/rmul smacs/rmacs smcup/rmcup smir/rmir smdc/rmdc smkx/rmkx " +
    "smam/rmam smm/rmm smxon/rmxon smln/rmln sitm/ritm sshm/rshm ssubm/rsubm " +
    "ssupm/rsupm swidm/rwidm slm/rlm sum/rum smicm/rmicm smpch/rmpch " +
    "smsc/rmsc sc/rc tsl/fsl smxx/rmxx BE/BD Smol/Rmol gsbom/grbom fe/fd " +
    "kxIN/kxOUT setaf/setab setrgbf/setrgbb",
);

/** Termcap files use these two letters for other things. */
const TERMINFO_MODES = pairs("PS/PE");

/** Each capability with one that it needs, but that can stand without it. */
const ONE_WAY = pairs("civis/cnorm mc5/mc4 Ss/Se Cs/Cr");

/** The ways in which users name the two ends of a mode of their own. */
const PREFIXES = pairs("sm/rm Sm/Rm En/Ds");
/** These are ended by rmul, or by sgr0. */
const UNDERLINE_STYLES = /^[Ss]mul/;

function bothWays(list: readonly string[][]): string[][] {
  return list.concat(list.map((pair) => pair.toReversed()));
}

function partnersIn({ capabilities, language }: Subject): Map<string, string> {
  const userDefined = capabilities.fields
    .filter(({ key, name }) =>
      name.length > 3 && !byTerminfoKey(key) && !UNDERLINE_STYLES.test(name)
    )
    .flatMap(({ name }) =>
      bothWays(PREFIXES).filter(([prefix]) => name.startsWith(prefix))
        .map(([prefix, other]) => [name, other + name.slice(prefix.length)])
    );
  const modes = language === "terminfo" ? [...MODES, ...TERMINFO_MODES] : MODES;
  return new Map(
    [...bothWays(modes), ...ONE_WAY, ...userDefined].map((
      [name, partner],
    ) => [name, partner]),
  );
}

function unpaired(subject: Subject): EntryMistake[] {
  const { capabilities, shown } = subject;
  return [...partnersIn(subject)]
    .filter(([name, partner]) =>
      capabilities.get(name + "=") && !hasValue(capabilities.get(partner + "="))
    )
    .map(([name, partner]) => [
      [name, partner],
      `it has no ${shown(partner)} to go with it, and programs need both; ` +
      `add ${shown(partner)}, or remove ${shown(name)}`,
    ]);
}

function missingSgr0({ capabilities, shown }: Subject): EntryMistake[] {
  const has = (key: string): boolean => hasValue(capabilities.get(key));
  if (!has("sgr=") || has("sgr0=")) return [];
  return [[
    ["sgr", "sgr0"],
    `nothing turns the attributes off; add ${shown("sgr0")}`,
  ]];
}

export const PAIR_RULES: readonly EntryRule[] = [
  {
    scope: "entry",
    code: "unpaired-mode",
    severity: "warning",
    needsWholeEntry: true,
    find: unpaired,
  },
  {
    scope: "entry",
    code: "missing-sgr0",
    severity: "warning",
    needsWholeEntry: true,
    find: missingSgr0,
  },
];
