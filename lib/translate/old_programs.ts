import { OLD_SPELLINGS } from "../model/capabilities/termcap_codes.ts";
import {
  type Capabilities,
  numberAt,
  stringAt,
} from "../model/capability_set.ts";
import { note, type Report, warning } from "../model/diagnostic.ts";
import { nameOf } from "../model/entry.ts";
import { hasValue, type Value } from "../model/field.ts";
import { memoize } from "../support/memoize.ts";
import { splitDelay } from "../termcap/delays.ts";
import { terminfoNameFor } from "./to_termcap.ts";

/** Each obsolete delay, with the control character and string that it is for. */
export const DELAY_CODES = [
  { key: "dB#", control: "\b", from: "le=" },
  { key: "dC#", control: "\r", from: "cr=" },
  { key: "dN#", control: "\n", from: "do=" },
  { key: "dT#", control: "\t", from: "ta=" },
] as const;

const CHARSET_RESET_REMOVED = warning(
  "charset-reset-removed",
  "the part that ends line drawing is taken out, as termcap programs expect",
);
const UNUSED_OLD_CODE = warning(
  "no-equivalent",
  "dropped: terminfo programs never send it, but termcap programs would",
  "unused-old-code",
);
const DOUBLE_INSERT = warning(
  "double-insert",
  "dropped: termcap programs would send both im and ic, and insert twice",
);

const additionOf = memoize((key: string) => ({
  ...note("derived-capability", `${nameOf(key)} is added for old programs`),
  outputName: nameOf(key),
}));

function textAt(caps: Capabilities, key: string): string | undefined {
  const value = stringAt(caps, key);
  return value && splitDelay(value).text;
}

function withoutCharsetReset(caps: Capabilities): string | undefined {
  const [me, ae] = [textAt(caps, "me="), textAt(caps, "ae=")];
  if (!me || !ae) return undefined;
  // Where ae also ends attributes, me needs it.
  const endsAttributes = /(\x1b\[|\x9b)0?m/.test(ae) ||
    ["se=", "ue="].some((key) => ae.includes(textAt(caps, key) || "\0"));
  if (endsAttributes) return undefined;
  const rest = /^(\x1b\[|\x9b)10m$/.test(ae) && !me.includes(ae)
    ? me.replace(
      /((?:\x1b\[|\x9b)0?);10(?=[;m])|(?<=\x1b\[|\x9b)10;(?=0?m)/,
      "$1",
    )
    : me.replace(ae, "");
  if (rest === me || !/^[^\d.*]/.test(rest)) return undefined;
  return stringAt(caps, "me=")!.slice(0, -me.length) + rest;
}

/**
 * Adds to a converted entry the obsolete codes that old programs look for, and
 * removes what would mislead them. `isWhole` is false for a building block or
 * an entry with a missing base, where an absent capability proves nothing.
 */
export function serveOldPrograms(
  caps: Capabilities,
  isWhole: boolean,
  report: Report,
): void {
  const add = (key: string, value: Value | undefined, from: string): void => {
    if (value === undefined || caps.has(key)) return;
    caps.set(key, value);
    report(additionOf(key), terminfoNameFor(from));
  };
  const lacks = (key: string): boolean => !hasValue(caps.get(key));

  const left = textAt(caps, "le=");
  if (left === "\b") add("bs?", true, "le=");
  else if (left && lacks("bs?")) add("bc=", stringAt(caps, "le="), "le=");
  if (textAt(caps, "ta=") === "\t" && (numberAt(caps, "it#") ?? 8) === 8) {
    add("pt?", true, "ta=");
  }
  if (textAt(caps, "nw=") === "\n") add("NL?", true, "nw=");
  if (!lacks("us=")) add("ug#", numberAt(caps, "sg#"), "sg#");
  for (const { old, later } of OLD_SPELLINGS) {
    if (lacks(later) && !lacks(old)) {
      caps.set(old, null);
      report(UNUSED_OLD_CODE, terminfoNameFor(old));
    }
    add(old, stringAt(caps, later), later);
  }
  for (const { key, control, from } of DELAY_CODES) {
    const { delay, text } = splitDelay(stringAt(caps, from) ?? "");
    if (delay && text === control) add(key, Math.ceil(delay.tenths / 10), from);
  }
  if (isWhole && !(lacks("cm=") && lacks("do="))) {
    if (lacks("cr=") && lacks("xr?")) add("nc?", true, "cr=");
    if (lacks("sf=") && lacks("hc?") && lacks("NL?")) add("ns?", true, "sf=");
  }

  if (textAt(caps, "ic=") && textAt(caps, "im=")) {
    caps.set("ic=", null);
    report(DOUBLE_INSERT, "ich1");
  } else if (isWhole && !lacks("ic=") && lacks("im=") && lacks("ei=")) {
    // vi uses ic only where an insert mode is declared, even an empty one.
    for (const key of ["im=", "ei="]) add(key, "", "ic=");
  }
  const me = withoutCharsetReset(caps);
  if (me !== undefined) {
    caps.set("me=", me);
    report(CHARSET_RESET_REMOVED, "sgr0");
  }
}
