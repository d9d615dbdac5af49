// The names of the table, as types for editors to complete.
import type { BOOLEANS, NUMBERS, STRINGS } from "./table.ts";

/** @internal */
type Rows = {
  boolean: typeof BOOLEANS[number];
  number: typeof NUMBERS[number];
  string: typeof STRINGS[number];
};

/** Any string: as a plain `string` it would hide the names beside it. */
export type OtherName = string & Record<never, never>;

/** A standard flag, as terminfo names it: `am`, `xenl` and so on. */
export type BooleanName = Rows["boolean"][0];

/** A standard number, as terminfo names it: `cols`, `colors` and so on. */
export type NumberName = Rows["number"][0];

/** A standard string, as terminfo names it: `cup`, `kf1` and so on. */
export type StringName = Rows["string"][0];

/** A standard capability, as termcap names it: `am`, `co`, `cm` and so on. */
export type TermcapCode = Rows[keyof Rows][1];

/** A standard terminfo name, or any other string. */
export type CapabilityName = BooleanName | NumberName | StringName | OtherName;
