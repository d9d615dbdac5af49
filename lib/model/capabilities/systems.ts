import { memoize } from "../../support/memoize.ts";
import { type Kind, oneOf } from "../../support/option_checks.ts";
import { type CapabilityType, type Language, SIGNS, TYPES } from "../entry.ts";
import { AIX_NAMES, byTerminfoKey, STANDARD } from "./lookup.ts";
import { VENDOR_ORDERS } from "./vendor_orders.ts";

/** One of the oldest systems that `subset` can name. {@linkcode System} has them all. */
export type Subset = "svr1" | "ultrix" | "hp" | "aix" | "bsd";

/** Any system that `subset` can name. Later releases may add some. */
export type System = Subset | "svr4" | "hp11" | "aix4" | "osf";

/** The order of the capabilities in a compiled file. */
export type Layout = "ncurses" | "hp" | "aix" | "osf";

export type Counts = Readonly<Record<CapabilityType, number>>;

/** How a system's tparm and tputs differ from ncurses's. */
export interface Library {
  /** A second `%i` adds one again. */
  readonly repeatsIncrement?: boolean;
  /** `%'\377'` is -1. */
  readonly hasSignedChars?: boolean;
  /** `%PA` and `%gA` reach outside an array. */
  readonly lacksStatics?: boolean;
  /** It has no `%A` and `%O`. */
  readonly lacksLogic?: boolean;
  /** `%=` pushes one of its operands. */
  readonly lacksEquality?: boolean;
  /** It prints only with `%d %2d %3d %02d %03d %c %s`, always pads with zeros, and fails on all else. */
  readonly hasFewFormats?: boolean;
  /** `$<5/>` is sent as text. */
  readonly lacksMandatoryDelays?: boolean;
  /** The room for a string's result, less a NUL. */
  readonly resultBytes?: number;
  /** One more value overruns its stack. */
  readonly stackSize?: number;
  /** If the last argument pushed was the first, `%c` sends 6 for 4 and 12 for 10. */
  readonly shiftsControls?: boolean;
  /** A division by zero crashes, where ncurses gives 0. */
  readonly trapsDivision?: boolean;
  /** A `%?` with no `%;` crashes. */
  readonly needsConditionEnd?: boolean;
  /** A dynamic variable starts with garbage, not 0. */
  readonly hasUnsetVariables?: boolean;
  /** `%d` prints only 0 to 999. */
  readonly hasThreeDigits?: boolean;
  /** Nothing is sent of a string that starts with `\200`. */
  readonly stopsAtLeadingNul?: boolean;
}

interface SystemFacts {
  readonly title: string;
  readonly layout: Layout;
  /** How much of that order its tic writes. 4.4BSD has a column in the table instead. */
  readonly counts?: Counts;
  readonly library?: Library;
  /** Its tic stops at a shorter name. */
  readonly shortestName?: number;
  /** Its tic splits fields at `\,`, and finds `use=` anywhere, even in a description. */
  readonly scansBlindly?: boolean;
  /** Its tic takes a description with no blank for a name. */
  readonly needsBlankInDescription?: boolean;
  /** Its tic splits an entry at a longer line. */
  readonly lineBytes?: number;
  /** The largest compiled entry that its setupterm loads. Its tic stores the names twice. */
  readonly entryBytes?: number;
  /** The room in its tic or setupterm for all of an entry's strings, each with a NUL. */
  readonly stringBytes?: number;
  /** The room in its setupterm for the names and the description, less a NUL. */
  readonly headerBytes?: number;
}

const SVR1: Counts = { boolean: 21, number: 8, string: 145 };

/** What every library that was run has in common. Avoiding it costs the others nothing. */
const SYSTEM_V: Library = {
  repeatsIncrement: true,
  hasSignedChars: true,
  stackSize: 9,
  shiftsControls: true,
  trapsDivision: true,
};
/** What those of SVR4 and AIX 4 have in common, and so their contemporaries'. */
const LATE: Library = {
  ...SYSTEM_V,
  needsConditionEnd: true,
  hasUnsetVariables: true,
};
/** What those of Ultrix, HP-UX 9 and the older AIX have in common, and so their ancestor's. */
const EARLY: Library = {
  ...SYSTEM_V,
  lacksStatics: true,
  lacksLogic: true,
  hasFewFormats: true,
  lacksMandatoryDelays: true,
  hasThreeDigits: true,
};

export const SYSTEMS: Readonly<Record<System, SystemFacts>> = {
  svr1: { title: "SVr1", layout: "ncurses", counts: SVR1, library: EARLY },
  ultrix: {
    title: "Ultrix",
    layout: "ncurses",
    counts: SVR1,
    library: { ...EARLY, lacksEquality: true, resultBytes: 31 },
    scansBlindly: true,
    stringBytes: 1024,
    headerBytes: 127,
  },
  svr4: {
    title: "SVR4",
    layout: "ncurses",
    counts: { boolean: 37, number: 33, string: 386 },
    library: LATE,
    lineBytes: 1023,
    entryBytes: 4095,
    headerBytes: 127,
  },
  hp: {
    title: "HP-UX 9",
    layout: "hp",
    counts: { boolean: 21, number: 11, string: 203 },
    library: { ...EARLY, resultBytes: 63 },
    shortestName: 2,
    scansBlindly: true,
    needsBlankInDescription: true,
    stringBytes: 1024,
  },
  hp11: {
    title: "HP-UX 11",
    layout: "hp",
    counts: { boolean: 37, number: 33, string: 402 },
    library: LATE,
  },
  aix: {
    title: "AIX's older library",
    layout: "aix",
    counts: { boolean: 21, number: 8, string: 275 },
    library: { ...EARLY, resultBytes: 31, stopsAtLeadingNul: true },
    stringBytes: 2048,
    headerBytes: 127,
  },
  aix4: {
    title: "AIX 4",
    layout: "aix",
    counts: { boolean: 37, number: 30, string: 429 },
    library: { ...LATE, lacksStatics: true },
    entryBytes: 4095,
    headerBytes: 127,
  },
  osf: {
    title: "OSF/1",
    layout: "osf",
    counts: { boolean: 37, number: 33, string: 455 },
    library: LATE,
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
    if (layout === "ncurses") return standard;
    const own = VENDOR_ORDERS[layout][type].trim().split(/\s+/).flatMap(
      (word) => {
        const [first, last] = word.split("..").map((name) =>
          standard.indexOf(name)
        );
        return last ? standard.slice(first, last + 1) : word;
      },
    );
    return standard.slice(0, SVR1[type]).concat(own);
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

/** The standard capabilities that a table has only under IBM's names, each with that name. */
export const ownNamesIn: (table: Order) => ReadonlyMap<string, string> =
  memoize(({ string }) =>
    new Map(
      [...AIX_NAMES].filter(([own, standard]) =>
        string.includes(own) && !string.includes(standard)
      )
        .map(([own, standard]) => [standard, own]),
    )
  );

/** Where a table has each capability, by its key. */
export const positionsIn: (table: Order) => ReadonlyMap<string, number> =
  memoize((table) => {
    const positions = new Map(
      TYPES.flatMap((type) =>
        table[type].map((name, at) => [name + SIGNS[type], at] as const)
      ),
    );
    for (const [standard, own] of ownNamesIn(table)) {
      positions.set(standard + SIGNS.string, table.string.indexOf(own));
    }
    return positions;
  });

/** Whether a system has the capability with this terminfo key, in `language`. */
export function isInSubset(
  key: string,
  system: System,
  language: Language = "terminfo",
): boolean {
  const table = tableOf(system);
  if (table) return positionsIn(table).has(key);
  const { bsd } = byTerminfoKey(key) ?? {};
  return bsd === "bsd" || (bsd === "bsd+" && language === "termcap");
}

/** The system whose tic writes just so many values of each type. */
export function systemWith(counts: Counts): SystemFacts | undefined {
  return Object.values(SYSTEMS).find((system) =>
    TYPES.every((type) => system.counts?.[type] === counts[type])
  );
}
