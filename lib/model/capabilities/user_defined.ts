import { type CapabilityType, keysNamed, nameOf, typeOf } from "../entry.ts";

const MODIFIED_KEYS = "DC DN END HOM IC LFT NXT PRV RIT UP".split(" ")
  .flatMap((key) => [3, 4, 5, 6, 7].map((modifier) => `k${key}${modifier}`));

function keys(
  sign: string,
  parameters: number | null,
  names: string,
): [string, number | null][] {
  return names.split(" ").map((name) => [name + sign, parameters]);
}

/** Well-known user-defined capabilities by key, with their argument counts. */
export const WELL_KNOWN: ReadonlyMap<string, number | null> = new Map([
  ...keys("?", 0, "AN AX C8 G0 NQ RGB TF XF XT"),
  ...keys("#", 0, "CO OL RGB U8"),
  ...keys("=", 0, "BD BE C0 CE CS Cr E0 E3 PE PS RGB RV Rmol Se Smol TS XR"),
  ...keys("=", 0, "Z0 Z1 blink2 csl fd fe grbom gsbom norm opaq rmxx rv"),
  ...keys("=", 0, "smul2 smxx xr kDN kUP ka2 kb1 kb3 kc2 kxIN kxOUT"),
  ...keys("=", 0, MODIFIED_KEYS.join(" ")),
  ...keys("=", 1, "Cs Csr KJ S0 Smulx Ss XC XM setal"),
  ...keys("=", 2, "Ms WS"),
  ...keys("=", null, "xm"),
]);

const WELL_KNOWN_NAMES = new Set([...WELL_KNOWN.keys()].map(nameOf));

export function wellKnownTypes(name: string): CapabilityType[] {
  return keysNamed(name).filter((key) => WELL_KNOWN.has(key)).map(typeOf);
}

/** Whether a key has a well-known name and another type, for which tic drops it. */
export function isMistyped(key: string): boolean {
  return WELL_KNOWN_NAMES.has(nameOf(key)) && !WELL_KNOWN.has(key);
}
