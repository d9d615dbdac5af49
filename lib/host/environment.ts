import { fromUnicode, toBytes } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { failure } from "./files.ts";

type Variable = typeof VARIABLES[number] | typeof TPUT_VARIABLES[number];

export const VARIABLES = [
  "TERM",
  "TERMINFO",
  "TERMINFO_DIRS",
  "TERMCAP",
  "TERMPATH",
  "HOME",
] as const;

export const TPUT_VARIABLES = ["CC", "LINES", "COLUMNS"] as const;

export type Environment = Readonly<Record<string, string | undefined>>;

const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/**
 * Deno cannot return a variable that is not UTF-8, but its error quotes the
 * value with each stray byte as `\xE9`.
 */
function quotedValue(cause: unknown): Uint8Array | undefined {
  if (!(cause instanceof Deno.errors.InvalidData)) return undefined;
  const quoted = /: "(.*)"$/s.exec(cause.message)?.[1];
  return quoted === undefined ? undefined : toBytes(
    fromUnicode(quoted).replace(
      /\\(?:x(\w\w)|u\{(\w+)\}|(.))/g,
      (_, byte?: string, point?: string, char = "") =>
        byte
          ? String.fromCharCode(parseInt(byte, 16))
          : point
          ? fromUnicode(String.fromCodePoint(parseInt(point, 16)))
          : ESCAPED[char] ?? char,
    ),
  );
}

/** A variable that is set and not empty: as bytes if it is not UTF-8. */
export function rawVariable(
  name: Variable,
  env?: Environment,
): string | Uint8Array | undefined {
  try {
    return (env ? env[name] : Deno.env.get(name)) || undefined;
  } catch (cause) {
    if (cause instanceof Deno.errors.NotCapable) {
      throw new TermconvError(
        "permission-denied",
        `cannot read $${name}: run Deno with --allow-env=${VARIABLES}`,
      );
    }
    const bytes = quotedValue(cause);
    if (!bytes) throw failure(`read $${name}`, cause);
    return bytes;
  }
}

/** A variable that holds names or paths, which Deno can only spell in UTF-8. */
export function variable(
  name: Variable,
  env?: Environment,
): string | undefined {
  const value = rawVariable(name, env);
  if (typeof value !== "object") return value;
  throw new TermconvError("io-error", `cannot use $${name}: it is not UTF-8`);
}
