import { memoize } from "../../support/memoize.ts";
import { type Kind, oneOf } from "../../support/option_checks.ts";
import { type CapabilityType, type Language, SIGNS, TYPES } from "../entry.ts";
import { byTerminfoKey, STANDARD } from "./lookup.ts";
import { VENDOR_ORDERS } from "./vendor_orders.ts";

/** One of the oldest systems that `subset` can name. {@linkcode System} has them all. */
export type Subset = "svr1" | "ultrix" | "hp" | "aix" | "bsd";

/** Any system that `subset` can name. Later releases may add some. */
export type System = Subset | "svr4" | "hp11" | "aix4" | "osf";

/** The order of the capabilities in a compiled file. */
export type Layout = "ncurses" | "hp" | "aix" | "osf";

export type Counts = Readonly<Record<CapabilityType, number>>;

interface SystemFacts {
  readonly title: string;
  readonly layout: Layout;
  /** How much of that order its tic writes. 4.4BSD has a column in the table instead. */
  readonly counts?: Counts;
  /** Of what it has beyond System V Release 1, the subset keeps only these. */
  readonly only?: RegExp;
  /** Set where its tparm has no %A and %O. */
  readonly lacksLogic?: boolean;
  /** Its tic's room for all of an entry's strings, each with a NUL. */
  readonly stringBytes?: number;
  /** Its tic's room for the names and the description, less a NUL. */
  readonly headerBytes?: number;
}

const SVR1: Counts = { boolean: 21, number: 8, string: 145 };

export const SYSTEMS: Readonly<Record<System, SystemFacts>> = {
  svr1: { title: "SVr1", layout: "ncurses", counts: SVR1, lacksLogic: true },
  ultrix: {
    title: "Ultrix",
    layout: "ncurses",
    counts: SVR1,
    lacksLogic: true,
    stringBytes: 1024,
    headerBytes: 255,
  },
  svr4: {
    title: "SVR4",
    layout: "ncurses",
    counts: { boolean: 37, number: 33, string: 386 },
  },
  hp: {
    title: "HP-UX 9",
    layout: "hp",
    counts: { boolean: 21, number: 11, string: 203 },
    lacksLogic: true,
    stringBytes: 1024,
  },
  hp11: {
    title: "HP-UX 11",
    layout: "hp",
    counts: { boolean: 37, number: 33, string: 402 },
  },
  aix: {
    title: "AIX's older library",
    layout: "aix",
    counts: { boolean: 21, number: 8, string: 275 },
    only: /^(kf\d\d|box1)=/,
    lacksLogic: true,
  },
  aix4: {
    title: "AIX 4",
    layout: "aix",
    counts: { boolean: 37, number: 30, string: 429 },
  },
  osf: {
    title: "OSF/1",
    layout: "osf",
    counts: { boolean: 37, number: 33, string: 455 },
  },
  bsd: { title: "4.4BSD", layout: "ncurses" },
};

export const LAYOUT: Kind = oneOf(
  ["ncurses", "hp", "aix", "osf"] satisfies Layout[],
);

/** The names of a compiled file's values, by type and position. */
export type Order = Readonly<Record<CapabilityType, readonly string[]>>;

function byType(names: (type: CapabilityType) => string[]): Order {
  return {
    boolean: names("boolean"),
    number: names("number"),
    string: names("string"),
  };
}

export const orderOf: (layout: Layout) => Order = memoize((layout) =>
  byType((type) => {
    const standard = STANDARD[type].map(({ terminfo }) => terminfo);
    return layout === "ncurses" ? standard : [
      ...standard.slice(0, SVR1[type]),
      ...VENDOR_ORDERS[layout][type].trim().split(/\s+/),
    ];
  })
);

/** Every value that a system's own tic writes, if that is known. */
export const tableOf: (system: System) => Order | undefined = memoize(
  (system) => {
    const { layout, counts } = SYSTEMS[system];
    return counts &&
      byType((type) => orderOf(layout)[type].slice(0, counts[type]));
  },
);

const keysOf = memoize((system: System) => {
  const { only } = SYSTEMS[system];
  return new Set(
    TYPES.flatMap((type) =>
      tableOf(system)![type].map((name) => name + SIGNS[type])
        .filter((key, at) => at < SVR1[type] || (only?.test(key) ?? true))
    ),
  );
});

/** Whether a system has the capability with this terminfo key, in `language`. */
export function isInSubset(
  key: string,
  system: System,
  language: Language = "terminfo",
): boolean {
  if (SYSTEMS[system].counts) return keysOf(system).has(key);
  const { bsd } = byTerminfoKey(key) ?? {};
  return bsd === "bsd" || (bsd === "bsd+" && language === "termcap");
}

/** The system whose tic writes just so many values of each type. */
export function systemWith(counts: Counts): SystemFacts | undefined {
  return Object.values(SYSTEMS).find((system) =>
    TYPES.every((type) => system.counts?.[type] === counts[type])
  );
}
