import { byLongName, byTerminfoName, type Standard } from "./lookup.ts";

/** AIX's names for standard capabilities in terminfo source. */
export const AIX_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  font0: "s0ds",
  font1: "s1ds",
  font2: "s2ds",
  font3: "s3ds",
  kbtab: "kcbt",
  ksel: "kslt",
}));

/** The standard capability that a name means in terminfo source, if any. */
export function meaningInTerminfo(name: string): Standard | undefined {
  return byTerminfoName(AIX_NAMES.get(name) ?? name) ?? byLongName(name);
}
