import {
  byTermcapKey,
  findCapabilities,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import { memoizeShort } from "../support/memoize.ts";
import { OLD_SPELLINGS } from "./old_programs.ts";
import { TERMCAP_PREFIX } from "./to_terminfo.ts";

/** One code can stand for two strings, or for one that `convert` had to rename. */
const namesForCode = memoizeShort((code) => {
  const standard = findCapabilities({ termcap: code }).map(({ terminfo }) =>
    terminfo
  );
  const later = OLD_SPELLINGS.filter(({ old }) => old === code + "=")
    .map(({ later }) => byTermcapKey(later)!.terminfo);
  return [
    ...standard,
    ...later,
    ...meaningInTerminfo(code) ? [] : [code],
    TERMCAP_PREFIX + code,
  ];
});

/** The name under which a group of a terminal's values holds a termcap code, if it does. */
export function heldName(
  group: Readonly<Record<string, unknown>>,
  code: string,
): string | undefined {
  return namesForCode(code).find((name) => (group[name] ?? null) !== null);
}
