import {
  numberAt,
  type ReadonlyCapabilities,
  stringAt,
} from "../../model/capability_set.ts";
import { headerOf, isReference } from "../../model/entry.ts";
import { hasValue, type Value } from "../../model/field.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { memoizeWeakly } from "../../support/memoize.ts";
import { inheritTermcap } from "../../termcap/inherit.ts";
import { QUIRKS } from "../../termcap/readers.ts";

// ncurses adds its defaults to each termcap entry before it follows tc=, so
// they can override what the base gives.

/** What ncurses comes to hold for each of `KEYS`. */
export type Reading = readonly (Value | undefined)[];

const KEYS = "cr= le= do= sf= nw= ta= it# bl= kb= kl= kd= ac= i3= r2=".split(
  " ",
);
const VT100_SHAPES = "(as on a VT100)";

/** In the order of `KEYS`, the defaults of an entry that has no base. */
function baselessDefaults(own: ReadonlyCapabilities): Reading {
  const has = (key: string): boolean => own.get(key) === true;
  const padded = (text: string, delay: string): string =>
    (numberAt(own, delay) || "") + text;
  const either = (key: string, other: Value | undefined): Value | undefined =>
    own.has(key) ? own.get(key) : other || undefined;

  const [newline, stated] = [padded("\n", "dN#"), stringAt(own, "nl=")];
  const feed = !has("NL?") && newline;
  const scrolls = !own.has("sf=") && !has("ns?");
  const cr = either("cr=", padded("\r", "dC#"));
  // nl overrides even a stated do, and then gives no sf.
  const down = scrolls && stated || either("do=", stated ?? feed);
  const scroll = either("sf=", scrolls && !stated && feed);
  const next = scroll || down;
  const hasKeys = !has("hc?");
  return [
    has("xr?") || has("nc?") ? undefined : cr,
    either(
      "le=",
      has("bs?") || own.get("dB#") ? padded("\b", "dB#") : own.get("bc="),
    ),
    down,
    scroll,
    either("nw=", has("NL?") ? newline : cr && next && `${cr}${next}`),
    either("ta=", padded("\t", "dT#")),
    own.get("it#"),
    either("bl=", "\x07"),
    either("kb=", hasKeys && "\b"),
    either("kl=", hasKeys && "\b"),
    either("kd=", hasKeys && "\n"),
    own.get("ac="),
    either("i3=", own.get("i2=")),
    either("r2=", own.get("rs=")),
  ];
}

/** How ncurses reads an entry with these names, own fields and bases. */
export function ncursesReading(
  header: string,
  own: ReadonlyCapabilities,
  bases: readonly { readonly name: string; readonly reading?: Reading }[],
): Reading {
  const { mark } = QUIRKS.defaults;
  const hasBase = header.includes(mark) ||
    bases.some(({ name }) => !name.includes(mark));
  const values = hasBase
    ? KEYS.map((key) => own.get(key))
    : [...baselessDefaults(own)];
  function assume(key: string, value: Value): void {
    const at = KEYS.indexOf(key);
    if (values[at] === undefined) values[at] = value;
  }
  if (own.get("pt?")) {
    if ((numberAt(own, "it#") ?? 8) === 8) assume("ta=", "\t");
    assume("it#", 8);
  }
  if (hasValue(own.get("as=")) && hasValue(own.get("ae="))) {
    assume("ac=", VT100_SHAPES);
  }
  return values.map((value, at) => {
    for (const { reading } of bases) {
      if (value === undefined) value = reading?.[at];
    }
    return value ?? undefined;
  });
}

/** How ncurses reads an entry of a termcap file. */
export const readingOf = memoizeWeakly((linked: LinkedEntry): Reading => {
  const { entry, references } = linked;
  const own = entry.fields.filter((field) => !isReference(field, "termcap"));
  const bases = references.map(({ name, base }) => ({
    name,
    reading: base && readingOf(base),
  }));
  return ncursesReading(headerOf(entry), inheritTermcap(own, []), bases);
});

/** The keys for which two readings differ. */
export function differingKeys(a: Reading, b: Reading): string[] {
  return KEYS.filter((_, at) => a[at] !== b[at]);
}
