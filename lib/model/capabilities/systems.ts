import type { Language } from "../entry.ts";
import { byTerminfoKey, type Standard } from "./lookup.ts";

/** An old system, for the capabilities that it has. */
export type Subset = "svr1" | "ultrix" | "hp" | "aix" | "bsd";

interface System {
  readonly title: string;
  /** What it has beyond System V Release 1. 4.4BSD has a column in the table. */
  readonly extras?: RegExp;
}

const LAST_IN_SVR1 = { boolean: "xon?", number: "wsl#", string: "mc5p=" };

export const SYSTEMS: Readonly<Record<Subset, System>> = {
  svr1: { title: "SVr1" },
  ultrix: { title: "Ultrix" },
  hp: {
    title: "HP-UX",
    extras: /^(kf\d\d|nlab|lh|lw|pln|smln|rmln|meml|memu)$/,
  },
  aix: { title: "AIX", extras: /^(kf\d\d|box1)$/ },
  bsd: { title: "4.4BSD" },
};

export function isInSubset(
  standard: Standard | undefined,
  subset: Subset,
  language: Language = "terminfo",
): boolean {
  if (!standard) return false;
  if (subset === "bsd") {
    return standard.bsd === "bsd" ||
      standard.bsd === "bsd+" && language === "termcap";
  }
  return standard.index <= byTerminfoKey(LAST_IN_SVR1[standard.type])!.index ||
    !!SYSTEMS[subset].extras?.test(standard.terminfo);
}
