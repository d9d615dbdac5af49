import { byTermcapKey } from "../model/capabilities/lookup.ts";
import { isKey } from "../model/capabilities/usage.ts";
import {
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { nameOf, typeOf } from "../model/entry.ts";
import { type Field, hasValue } from "../model/field.ts";
import { QUIRKS } from "../termcap/readers.ts";
import { XENIX_BOX_CODES } from "./box_characters.ts";

/** A vendor's termcap code for a standard string. */
export interface VendorCode {
  readonly vendor: string;
  /** The standard code. An entry that gives that one too keeps it. */
  readonly standsFor: string;
  /** It has this meaning only beside this code. */
  readonly beside?: string;
  /** It is something else beside this code. */
  readonly notBeside?: string;
  /** It is something else with such a value. */
  readonly notLike?: RegExp;
  /** Whether it takes the standard code's place where it selects box characters. */
  readonly selectsBoxes?: boolean;
}

function codes(
  vendor: string,
  table: Record<string, string | Omit<VendorCode, "vendor">>,
): [string, VendorCode][] {
  return Object.entries(table).map(([code, row]) => [
    code,
    { vendor, ...typeof row === "string" ? { standsFor: row } : row },
  ]);
}

// FC, FE, FL and UP are left out: their standard meanings always win.
export const VENDOR_CODES: ReadonlyMap<string, VendorCode> = new Map([
  ...codes("BSD", { sb: "sr" }),
  ...codes("AT&T", {
    BO: "mr",
    CI: "vi",
    CV: "ve",
    DS: "mh",
    // Beside ES, it ends only what that starts.
    EE: { standsFor: "me", notBeside: "ES" },
    XS: "mk",
  }),
  ...codes("XENIX", {
    CF: "vi",
    CO: "ve",
    EN: "@7",
    GE: { standsFor: "ae", selectsBoxes: true },
    GS: { standsFor: "as", selectsBoxes: true },
    HM: "kh",
    LD: "kL",
    PD: "kN",
    PN: "po",
    // To xterm, PS is the start of a bracketed paste.
    PS: { standsFor: "pf", beside: "PN", notLike: /200~$/ },
    // Alone, it is the standard code for pulse dialling.
    PU: { standsFor: "kP", beside: "PD" },
    RT: "@8",
  }),
  ...codes("IBM", { kq: "%1" }),
  ...codes("IRIS", { HS: "mh" }),
  ...codes("Tektronix", {
    KA: "k;",
    KB: "F1",
    KC: "F2",
    KD: "F3",
    KE: "F4",
    KF: "F5",
    BC: "Sb",
  }),
]);

/** The vendor's meaning of a field, if the entry around it allows that one. */
export function vendorMeaning(
  { key, value }: Field,
  entry: ReadonlyCapabilities,
): VendorCode | undefined {
  if (typeof value !== "string") return undefined;
  const row = VENDOR_CODES.get(nameOf(key));
  if (!row) return undefined;
  const { standsFor, beside, notBeside, notLike } = row;
  // As a key, plain text would act whenever someone typed it.
  const { terminfoKey } = byTermcapKey(standsFor + "=")!;
  if (isKey(terminfoKey) && /^[ -~]+$/.test(value)) return undefined;
  const fits = (!beside || entry.has(beside + "=")) &&
    !(notBeside && entry.has(notBeside + "=")) && !notLike?.test(value);
  return fits ? row : undefined;
}

/** Whether an entry's line drawing is XENIX's, in the set that GS selects. */
export function drawsXenixBoxes(entry: ReadonlyCapabilities): boolean {
  return hasValue(entry.get("GS=")) && !hasValue(entry.get("ac=")) &&
    XENIX_BOX_CODES.some((key) => stringAt(entry, key)?.length === 1);
}

/** The standard string that ncurses takes a user-defined flag or string for. */
export function takenByNcursesFor(key: string): string | undefined {
  if (byTermcapKey(key) || typeOf(key) === "number") return undefined;
  const code = nameOf(key);
  return byTermcapKey((VENDOR_CODES.get(code)?.standsFor ?? code) + "=")
    ?.termcap;
}

export function describeMistaking(key: string, code: string): string {
  const { terminfo } = byTermcapKey(code + "=")!;
  const what = typeOf(key) === "boolean" ? "flag for an empty" : "code for";
  return `${QUIRKS.untypedCodes.reader} takes this ${what} ${code} (${terminfo})`;
}
