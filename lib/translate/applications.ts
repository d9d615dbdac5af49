// Business software ships its own termcap, and gives some codes a meaning of
// its own. Such a code keeps its name and its bytes in both languages.

import {
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import type { Field } from "../model/field.ts";
import { groupBy } from "../support/group_by.ts";
import { memoize } from "../support/memoize.ts";
import { counted } from "../support/printable.ts";
import { isProgressField } from "../termcap/progress_fields.ts";
import { usesParameters } from "../terminfo/instructions.ts";

export interface Application {
  readonly name: string;
  /** What its own codes are for. */
  readonly purpose: string;
  readonly codes: RegExp;
  /** A value like this one shows that the code has its standard meaning. */
  readonly notLike?: RegExp;
  /** Whether a resolved entry, in either language, is written for it. */
  readonly isIn: (entry: ReadonlyCapabilities) => boolean;
  readonly lacksTerminfoForm?: boolean;
}

/** Informix's `gb`: four corners, then the horizontal and the vertical line. */
export const INFORMIX_SHAPES = "lmkjqx";

// No other dialect has these codes.
const FILEPRO_PAIRS = [..."0123456789"].map((n) => [`P${n}=`, `L${n}=`]);
const ACUCOBOL_KEYS = [..."GHIKLNOPQRSTUVWXYZ"].map((letter) => `K${letter}=`);

const APPLICATIONS: readonly Application[] = [
  {
    name: "filePro",
    purpose: "keys and their labels",
    codes: /^[PL][\dA-Z]$/,
    notLike: /\x1b.*%[d23.+]/,
    isIn: (entry) =>
      FILEPRO_PAIRS.some(([key, label]) => entry.has(key) && entry.has(label)),
  },
  {
    name: "ACUCOBOL",
    purpose: "keys",
    // KJ and KM are other programs' codes, for kanji and for a key map.
    codes: /^K[A-IKLN-Z]$/,
    isIn: (entry) => ACUCOBOL_KEYS.some((key) => entry.has(key)),
  },
  {
    name: "Informix",
    purpose: "box characters and colours",
    codes: /^(gb|ZA)$/,
    isIn: (entry) =>
      stringAt(entry, "gb=")?.length === INFORMIX_SHAPES.length ||
      usesParameters(stringAt(entry, "ZA=") ?? ""),
  },
  {
    name: "Progress",
    purpose: "keys and colours",
    codes: /^[A-Z]{3,}$|^[A-Z]{2,}-|\)$|^[Cc][Oo][Ll][Oo][Rr]\s/,
    isIn: (entry) => entry.fields.some(isProgressField),
    lacksTerminfoForm: true,
  },
];

const ANY_CODE = new RegExp(
  APPLICATIONS.map(({ codes }) => codes.source).join("|"),
);

/** Whether a code is an application's in some entries, or helps to tell that. */
export function mayBeApplications(name: string): boolean {
  return ANY_CODE.test(name) || name === "gs" || name === "ge";
}

/** Whether a resolved terminfo entry holds some application's termcap codes. */
export function hasApplicationCodes(entry: ReadonlyCapabilities): boolean {
  return APPLICATIONS.some((one) => !one.lacksTerminfoForm && one.isIn(entry));
}

/** Tells which application, if any, a field of a resolved entry belongs to. */
export function applicationFinder(
  entry: ReadonlyCapabilities,
): (field: Field) => Application | undefined {
  const isIn = memoize((application: Application) => application.isIn(entry));
  return (field) =>
    typeof field.value === "string" || isProgressField(field)
      ? APPLICATIONS.find((one) =>
        one.codes.test(field.name) && !one.notLike?.test(String(field.value)) &&
        isIn(one)
      )
      : undefined;
}

/** The fields that belong to each application. */
export function groupByApplication(
  fields: readonly Field[],
  entry: ReadonlyCapabilities,
): Map<Application, Field[]> {
  const groups = groupBy(fields, applicationFinder(entry));
  groups.delete(undefined);
  return groups as Map<Application, Field[]>;
}

export function describeOwnFields(
  { name, purpose }: Application,
  fields: readonly Field[],
): string {
  return `${counted(fields.length, "field")} for ${name}'s own ${purpose}`;
}
