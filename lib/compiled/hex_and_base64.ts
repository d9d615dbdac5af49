import { toBytes, toByteString } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";

/** The two spellings of a compiled entry that `$TERMINFO` can hold. */
type CompiledText = "hex" | "b64";

export function isCompiledText(text: string): boolean {
  return /^(hex|b64):/.test(text);
}

export function toCompiledText(bytes: Uint8Array, form: CompiledText): string {
  if (form === "b64") {
    // ncurses writes the alphabet that is safe in URLs.
    const base64 = btoa(toByteString(bytes));
    return "b64:" + base64.replaceAll("+", "-").replaceAll("/", "_");
  }
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));
  return "hex:" + pairs.join("").toUpperCase();
}

export function fromCompiledText(text: string): Uint8Array {
  const form = text.slice(0, 4);
  const digits = text.slice(4).replace(/\s+/g, "");
  const fail = (cause: string): never => {
    throw new TermconvError("invalid-compiled", cause);
  };
  if (!isCompiledText(text)) fail("text must start with hex: or b64:");
  const bad = digits.search(form === "hex:" ? /[^\da-f]/i : /[^\w+/=-]|=[^=]/);
  if (bad >= 0) fail(`${form} text has a wrong character at offset ${bad}`);
  const unpadded = digits.split("=", 1)[0];
  if (form === "hex:" ? digits.length % 2 : unpadded.length % 4 === 1) {
    fail(`${form} text ends in the middle of a byte`);
  }
  if (form === "b64:") {
    return toBytes(atob(unpadded.replaceAll("-", "+").replaceAll("_", "/")));
  }
  return new Uint8Array(digits.length / 2)
    .map((_, at) => parseInt(digits.slice(2 * at, 2 * at + 2), 16));
}
