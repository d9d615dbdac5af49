import {
  numberAt,
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { hasValue, type Value } from "../model/field.ts";
import { QUIRKS } from "../termcap/readers.ts";

// ncurses adds its defaults to each termcap entry before it follows tc=, so
// they can override what the base gives.

/** What ncurses comes to hold for the codes that it has defaults for. */
export type Reading = ReadonlyMap<string, Value | undefined>;

const KEYS = "cr= le= do= sf= nw= ta= it# bl= kb= kl= kd= ac= i3= r2=".split(
  " ",
);
const VT100_SHAPES = "(as on a VT100)";

function withDefaults(own: ReadonlyCapabilities, hasBase: boolean): Reading {
  const values = new Map(KEYS.map((key) => [key, own.get(key)]));
  const has = (key: string): boolean => hasValue(own.get(key));
  const padded = (text: string, delay: string): string =>
    (numberAt(own, delay) || "") + text;
  function assume(key: string, value: Value | undefined): void {
    if (values.get(key) === undefined && value) values.set(key, value);
  }

  if (!hasBase) {
    const [feed, down] = [padded("\n", "dN#"), stringAt(own, "nl=")];
    assume("i3=", own.get("i2="));
    assume("r2=", own.get("rs="));
    assume("cr=", padded("\r", "dC#"));
    assume(
      "le=",
      has("bs?") || has("dB#") ? padded("\b", "dB#") : own.get("bc="),
    );
    assume("do=", down ?? (!has("NL?") && feed));
    if (!own.has("sf=") && !has("ns?")) {
      if (down) values.set("do=", down);
      else assume("sf=", !has("NL?") && feed);
    }
    const [cr, next] = [
      values.get("cr="),
      values.get("sf=") || values.get("do="),
    ];
    assume("nw=", has("NL?") ? feed : cr && next && `${cr}${next}`);
    if (has("xr?") || has("nc?")) values.set("cr=", undefined);
    assume("ta=", padded("\t", "dT#"));
    assume("bl=", "\x07");
    if (!has("hc?")) {
      assume("kb=", "\b");
      assume("kl=", "\b");
      assume("kd=", "\n");
    }
  }
  if (has("pt?")) {
    if ((numberAt(own, "it#") ?? 8) === 8) assume("ta=", "\t");
    assume("it#", 8);
  }
  if (has("as=") && has("ae=")) assume("ac=", VT100_SHAPES);
  return values;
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
  const layers = [
    withDefaults(own, hasBase),
    ...bases.map(({ reading }) => reading),
  ];
  return new Map(KEYS.map((key) => [
    key,
    layers.find((layer) => layer?.get(key) !== undefined)?.get(key) ??
      undefined,
  ]));
}

/** The keys for which two readings differ. */
export function differingKeys(a: Reading, b: Reading): string[] {
  return KEYS.filter((key) => a.get(key) !== b.get(key));
}
