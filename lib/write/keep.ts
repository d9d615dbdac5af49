import { meaningInTerminfo } from "../model/capabilities/aliases.ts";
import { refuseOption } from "../support/option_checks.ts";

/** A name that both languages know, such as `dl`, protects both meanings. */
export function termcapCodesFor(names: readonly string[]): Set<string> {
  return new Set(names.flatMap((name) => {
    const standard = meaningInTerminfo(name);
    if (!standard && name.length !== 2) {
      refuseOption("keep", name, "termcap codes or standard terminfo names");
    }
    return [
      ...name.length === 2 ? [name] : [],
      ...standard ? [standard.termcap] : [],
    ];
  }));
}
