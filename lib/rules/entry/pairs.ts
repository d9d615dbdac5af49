import { byTerminfoName } from "../../model/capabilities/lookup.ts";
import {
  numberAt,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { type Report, warning } from "../../model/diagnostic.ts";
import type { Language } from "../../model/entry.ts";
import { hasValue } from "../../model/field.ts";

const MODES = (
  "smso/rmso smul/rmul smacs/rmacs smcup/rmcup smir/rmir smdc/rmdc smkx/rmkx " +
  "smam/rmam smm/rmm smxon/rmxon smln/rmln sitm/ritm sshm/rshm ssubm/rsubm " +
  "ssupm/rsupm swidm/rwidm slm/rlm sum/rum smicm/rmicm smpch/rmpch " +
  "smsc/rmsc sc/rc tsl/fsl smxx/rmxx BE/BD"
).split(" ").map((pair) => pair.split("/"));

/** Each capability with one that it needs, but that can stand without it. */
const ONE_WAY = [["civis", "cnorm"], ["mc5", "mc4"]];

const PARTNERS = [
  ...MODES,
  ...MODES.map((pair) => pair.toReversed()),
  ...ONE_WAY,
];

const COLOR_SETTERS = ["setaf", "setab", "setf", "setb", "scp"];

/** Looks for capabilities that make no sense without another one. */
export function checkConsistency(
  capabilities: ReadonlyCapabilities,
  language: Language,
  report: Report,
): void {
  const has = (name: string): boolean => hasValue(capabilities.get(name + "="));
  const shown = (name: string): string =>
    byTerminfoName(name)?.[language] ?? name;

  for (const [name, partner] of PARTNERS) {
    if (!capabilities.get(name + "=") || has(partner)) continue;
    const message = `it has no ${shown(partner)} to go with it`;
    report(warning("unpaired-mode", message), shown(name));
  }
  if (has("sgr") && !has("sgr0")) {
    const message = `there is no ${shown("sgr0")} to turn attributes off`;
    report(warning("missing-sgr0", message), shown("sgr"));
  }
  if (numberAt(capabilities, "colors#") && !COLOR_SETTERS.some(has)) {
    const message = "colours are declared, but nothing sets them: " +
      `none of ${COLOR_SETTERS.map(shown).join(", ")} is there`;
    report(warning("missing-color-setter", message), shown("colors"));
  }
}
