import { byTermcapKey, byTerminfoKey } from "../model/capabilities/lookup.ts";
import {
  type Capabilities,
  numberAt,
  type ReadonlyCapabilities,
  stringAt,
} from "../model/capability_set.ts";
import { note, type Report, WHOLE_ENTRY } from "../model/diagnostic.ts";
import { Field, hasValue, type Value } from "../model/field.ts";
import { memoize } from "../support/memoize.ts";
import { withoutDelays, writeDelay } from "../terminfo/delays.ts";
import { acscFrom, informixLineDrawing } from "./box_characters.ts";

/** Termcap keys whose absence makes a converter assume a value. */
export const ASSUMED_KEYS: ReadonlySet<string> = new Set(
  ["bl=", "cr=", "do=", "sf=", "ta=", "nw=", "kb=", "kl=", "kd="],
);

const RENAMED = [
  { key: "is3=", old: "OTi2=", code: "i2" },
  { key: "rs2=", old: "OTrs=", code: "rs" },
];

/** These are stated in another spelling, not implied, and so override a base. */
const RESPELLED = [...RENAMED.map(({ key }) => key), "acsc="];

/** `ko` lists the codes whose string a key sends. */
const KEY_FOR_CODE = new Map(Object.entries({
  al: "kil1=",
  bt: "kcbt=",
  cd: "ked=",
  ce: "kel=",
  cl: "kclr=",
  ct: "ktbc=",
  dc: "kdch1=",
  dl: "kdl1=",
  do: "kcud1=",
  ei: "krmir=",
  ho: "khome=",
  ic: "kich1=",
  im: "kich1=",
  le: "kcub1=",
  ll: "kll=",
  nd: "kcuf1=",
  sf: "kind=",
  sr: "kri=",
  st: "khts=",
  up: "kcuu1=",
}));

/** `ma` pairs what a key sends with the vi command that it stands for. */
const COMMANDS_OF_KEY = Object.entries({
  "kcub1=": "h\b",
  "kcud1=": "j\n\x0e",
  "kcuu1=": "k\x10",
  "kcuf1=": "l ",
  "khome=": "H",
});

/** Gives a key a value, unless the entry has a value or a cancellation for it. */
type Supply = (key: string, value: Value | undefined, source?: string) => void;

// Nearly every entry gains the same few fields, which are then written only once.
const REMEMBERED_VALUES = 8;
const sharedField = memoize((key: string) =>
  memoize((value: Value) => new Field(key, value), REMEMBERED_VALUES)
);

function padded(caps: Capabilities, text: string, delayKey: string): string {
  const delay = numberAt(caps, delayKey);
  if (!delay) return text;
  return text +
    writeDelay({ tenths: 10 * delay, perLine: false, mandatory: true });
}

function supplyFromObsolete(caps: Capabilities, supply: Supply): void {
  const has = (key: string): boolean => caps.get(key) === true;
  for (const { key, old, code } of RENAMED) {
    const value = stringAt(caps, old);
    if (value === undefined) continue;
    supply(key, value, code);
    if (caps.get(key) === value) caps.delete(old);
  }
  if (has("OTbs?") || numberAt(caps, "OTdB#")) {
    supply("cub1=", padded(caps, "\b", "OTdB#"), has("OTbs?") ? "bs" : "dB");
  }
  supply("cub1=", stringAt(caps, "OTbc="), "bc");
  supply("cud1=", stringAt(caps, "OTnl="), "nl");
  if (!has("OTns?")) supply("ind=", stringAt(caps, "OTnl="), "nl");
  if (has("OTNL?")) supply("nel=", padded(caps, "\n", "OTdN#"), "NL");
  if (has("OTpt?")) {
    supply("ht=", padded(caps, "\t", "OTdT#"), "pt");
    supply("it#", 8, "pt");
  }
  if (has("OTMT?")) supply("km?", true, "MT");
  supply("xmc#", numberAt(caps, "OTug#") || undefined, "ug");
  if (!caps.has("acsc=")) {
    supply("acsc=", acscFrom(caps) || undefined, "the box characters");
  }
}

function lineFeedAt(caps: Capabilities, key: string): string | undefined {
  const text = stringAt(caps, key) ?? "";
  return withoutDelays(text) === "\n" ? text : undefined;
}

function supplyControls(caps: Capabilities, supply: Supply): void {
  const has = (key: string): boolean => caps.get(key) === true;
  supply("bel=", "\x07");
  supply("ht=", padded(caps, "\t", "OTdT#"));
  const returns = !has("OTnc?") && !has("OTxr?");
  if (returns) supply("cr=", padded(caps, "\r", "OTdC#"));
  if (!has("OTNL?")) {
    supply("cud1=", padded(caps, "\n", "OTdN#"));
    if (!has("OTns?")) supply("ind=", padded(caps, "\n", "OTdN#"));
  }
  if (caps.has("nel=")) return;
  // Another way down may not scroll, and another way to scroll may not go down.
  const feed = lineFeedAt(caps, "ind=") ?? lineFeedAt(caps, "cud1=");
  // A cr with a delay will not do: termcap has none in the middle of a string.
  if (feed && caps.get("cr=") === "\r") supply("nel=", "\r" + feed);
}

function supplyKeys(caps: Capabilities, supply: Supply): void {
  if (!caps.has("OTko=") && !caps.has("OTma=")) return;
  for (const code of stringAt(caps, "OTko=")?.split(",") ?? []) {
    const key = KEY_FOR_CODE.get(code);
    const sent = key && stringAt(caps, byTermcapKey(code + "=")!.terminfoKey);
    if (key && sent) supply(key, withoutDelays(sent) || undefined, "ko");
  }
  for (const [pair] of stringAt(caps, "OTma=")?.matchAll(/../gs) ?? []) {
    const [key] = COMMANDS_OF_KEY.find(([, all]) => all.includes(pair[1])) ??
      [];
    // A map from a printing character only teaches old vi a command.
    if (key && pair[0] < " ") supply(key, pair[0], "ma");
  }
}

/**
 * Spells out, in a converted entry, what termcap leaves to obsolete codes and
 * to assumption. Returns the keys that were added. Where a base is missing,
 * nothing is assumed: the base may say otherwise. `inherited` is what the entry
 * gets from bases that are in terminfo already.
 */
export function addDefaults(
  caps: Capabilities,
  isComplete: boolean,
  report: Report,
  inherited?: ReadonlyCapabilities,
): string[] {
  const added: string[] = [];
  const supply: Supply = (key, value, source) => {
    if (value === undefined || caps.has(key)) return;
    if (hasValue(inherited?.get(key)) && !RESPELLED.includes(key)) return;
    caps.add(sharedField(key)(value));
    added.push(key);
    const { terminfo, termcap } = byTerminfoKey(key)!;
    const finding = source
      ? note("derived-capability", `${terminfo} is added from ${source}`)
      : note("default-added", `${terminfo} is added: termcap assumes it`);
    report({ outputName: terminfo, ...finding }, termcap, WHOLE_ENTRY);
  };
  supplyFromObsolete(caps, supply);
  if (!hasValue(inherited?.get("smacs="))) {
    for (const [key, value] of informixLineDrawing(caps)) {
      supply(key, value, "Informix's gs, ge and gb");
    }
  }
  if (isComplete) supplyControls(caps, supply);
  supplyKeys(caps, supply);
  if (isComplete && caps.get("hc?") !== true) {
    supply("kbs=", "\b");
    supply("kcub1=", "\b");
    supply("kcud1=", "\n");
  }
  return added;
}
