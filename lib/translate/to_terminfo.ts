import {
  byTermcapCode,
  byTermcapKey,
  byTerminfoKey,
  isObsolete,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import { TERMCAP_PREFIX } from "../model/capabilities/termcap_codes.ts";
import { usageOf } from "../model/capabilities/usage.ts";
import { isMistyped } from "../model/capabilities/user_defined.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../model/diagnostic.ts";
import { keysNamed, type Language, nameOf, typeOf } from "../model/entry.ts";
import { Field, hasValue, type Value } from "../model/field.ts";
import { memoize, memoizeWeakly } from "../support/memoize.ts";
import {
  type Application,
  applicationFinder,
  describeOwnFields,
  groupByApplication,
  mayBeApplications,
} from "./applications.ts";
import {
  drawsXenixBoxes,
  VENDOR_CODES,
  type VendorCode,
  vendorMeaning,
} from "./dialects.ts";
import { stringToTerminfo } from "./string_to_terminfo.ts";

interface Naming {
  readonly key?: string;
  readonly finding?: Finding;
}

function renamed(key: string, finding: Finding): Naming {
  return { key, finding: { ...finding, outputName: nameOf(key) } };
}

function printsArgument(value: Value): boolean {
  return typeof value === "string" && /%[d23.+p]/.test(value);
}

/** The terminfo key of a standard termcap field. `ML` is two capabilities. */
export function standardKeyFor(key: string, value: Value): string | undefined {
  return key === "ML=" && printsArgument(value)
    ? "smglr="
    : byTermcapKey(key)?.terminfoKey;
}

/** The terminfo key of a field in either language, if nothing renames it. */
export function terminfoKeyOf(
  { key, value }: Field,
  language: Language,
): string {
  if (language === "terminfo") return key;
  // A termcap code may be the terminfo name of something else.
  return standardKeyFor(key, value) ??
    (byTerminfoKey(key) ? TERMCAP_PREFIX + key : key);
}

/** A vendor's code counts only where nothing speaks against that reading. */
function asVendors(
  field: Field,
  row: VendorCode,
  entry: ReadonlyCapabilities,
  result: ReadonlyCapabilities,
  inherited?: ReadonlyCapabilities,
): Naming | undefined {
  const target = byTermcapKey(row.standsFor + "=")!;
  const displaces = row.selectsBoxes && drawsXenixBoxes(entry);

  const isGiven = entry.has(target.termcapKey) ||
    result.has(target.terminfoKey) ||
    hasValue(inherited?.get(target.terminfoKey));
  if (isGiven && !displaces) return undefined;
  if (printsArgument(field.value) !== (target.parameters !== 0)) {
    return undefined;
  }
  const message = `read as ${row.vendor}'s code for ${target.terminfo}`;
  return renamed(target.terminfoKey, note("vendor-alias", message));
}

/** Whether a user-defined capability can have this name in terminfo. */
function isFree(name: string, result: Capabilities): boolean {
  return /^[A-Za-z\d]\w*$/.test(name) && name !== "use" &&
    !meaningInTerminfo(name) &&
    !keysNamed(name).some((typed) => hasValue(result.get(typed)));
}

function asUserDefined(
  key: string,
  entry: ReadonlyCapabilities,
  result: Capabilities,
): Naming {
  const code = nameOf(key);
  // NetBSD stores an obsolete flag under its own code, and cannot load both.
  const hasTwin = isObsolete(`OT${code}?`) && entry.get(code + "?") === true;
  if (isFree(code, result) && !isMistyped(key) && !hasTwin) return { key };
  if (isFree(TERMCAP_PREFIX + code, result)) {
    const message = `kept as ${TERMCAP_PREFIX + code}: it is not a standard ` +
      `${typeOf(key)}, and some tic would not take it under its own name`;
    return renamed(
      TERMCAP_PREFIX + key,
      warning("renamed-capability", message),
    );
  }
  const message = "dropped: the code is unknown and cannot be a terminfo name";
  return { finding: warning("no-equivalent", message, "impossible-name") };
}

/** An application's strings are data for it alone, so nothing in them changes. */
function addApplications(
  application: Application,
  fields: readonly Field[],
  result: Capabilities,
  report: Report,
): void {
  const what = describeOwnFields(application, fields);
  const [{ name }] = fields;
  if (application.lacksTerminfoForm) {
    const message = `dropped: ${what}, which have no terminfo form`;
    report(warning("no-equivalent", message, "applications-fields"), name);
  } else {
    result.addAll(fields.map(({ key, value }) => new Field(key, value)));
    report(note("application-code", `kept unchanged: ${what}`), name);
  }
}

function cancel(key: string, result: Capabilities): void {
  const code = nameOf(key);
  const standard = byTermcapKey(key);
  if (standard) result.set(standard.terminfoKey, null);
  if (key === "ML=") result.set("smglr=", null);
  const isUserDefined = typeOf(key) === "string" && !byTermcapCode(code) &&
    isFree(code, result);
  if (isUserDefined) result.set(key, null);
}

interface Translated {
  readonly field: Field;
  readonly finding?: Finding;
}

function translateAs(key: string, value: Value): Translated {
  if (typeof value !== "string") return { field: new Field(key, value) };
  const { value: text = null, finding } = stringToTerminfo(value, usageOf(key));
  return { field: new Field(key, text), finding };
}

function classify(
  { key, name, value }: Field,
): { standard?: Translated; mayBeVendors: boolean; mayBeOwn: boolean } {
  const terminfoKey = standardKeyFor(key, value);
  return {
    standard: terminfoKey ? translateAs(terminfoKey, value) : undefined,
    mayBeVendors: VENDOR_CODES.has(name),
    mayBeOwn: mayBeApplications(name),
  };
}

// What a code that is not standard becomes depends on the rest of the entry.
const translateOther = memoizeWeakly(({ value }: Field) =>
  memoize((key: string) => translateAs(key, value))
);

/**
 * Translates the capabilities of a termcap entry one by one, adding none.
 * `inherited` is what it gets from bases that are in terminfo.
 */
export function toTerminfo(
  capabilities: ReadonlyCapabilities,
  report: Report,
  inherited?: ReadonlyCapabilities,
): Capabilities {
  const result = new Capabilities();
  function add({ name }: Field, { field, finding }: Translated): void {
    if (finding) report(finding, name);
    result.put(field);
  }
  function addOther(source: Field, vendors?: Naming): void {
    const { key, finding } = vendors ??
      asUserDefined(source.key, capabilities, result);
    if (finding) report(finding, source.name);
    if (key) add(source, translateOther(source)(key));
  }

  // These wait for the standard codes, which they may have to displace.
  const vendors: [Field, VendorCode][] = [];
  const applicationOf = applicationFinder(capabilities);
  const applications: Field[] = [];
  capabilities.fields.forEach((source) => {
    if (source.value === null) return cancel(source.key, result);
    const { standard, mayBeVendors, mayBeOwn } = source.derive(classify);
    const row = mayBeVendors && vendorMeaning(source, capabilities);
    if (mayBeOwn && applicationOf(source)) applications.push(source);
    else if (row) vendors.push([source, row]);
    else if (standard) add(source, standard);
    else addOther(source);
  });
  groupByApplication(applications, capabilities).forEach((fields, owner) =>
    addApplications(owner, fields, result, report)
  );
  for (const [source, row] of vendors) {
    const naming = asVendors(source, row, capabilities, result, inherited);
    const displaced = naming && capabilities.get(row.standsFor + "=");
    if (displaced && displaced !== source.value) {
      const message = "dropped: the entry's box characters are in the " +
        `set of GS and GE, so ${source.name} takes its place`;
      report(warning("no-equivalent", message, "displaced"), row.standsFor);
    }
    addOther(source, naming);
  }
  return result;
}
