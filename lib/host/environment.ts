import { TermconvError } from "../support/error.ts";
import { optionOf, STRING } from "../support/option_checks.ts";
import { host } from "./current.ts";
import { failure, quietly } from "./files.ts";

type Variable = typeof VARIABLES[number] | typeof TPUT_VARIABLES[number];

export const VARIABLES = [
  "TERM",
  "TERMINFO",
  "TERMINFO_DIRS",
  "TERMCAP",
  "TERMPATH",
  "HOME",
  ...host.os === "windows" ? ["USERPROFILE"] as const : [],
] as const;

export const TPUT_VARIABLES = ["CC", "LINES", "COLUMNS"] as const;

export type Environment = Readonly<Record<string, string | undefined>>;

/** A variable that is set and not empty: as bytes if it is not UTF-8. */
export function rawVariable(
  name: Variable,
  env?: Environment,
): string | Uint8Array | undefined {
  optionOf(`env.${name}`, env?.[name], STRING);
  try {
    return (env ? env[name] : host.variable(name)) || undefined;
  } catch (cause) {
    if (host.troubleOf(cause) === "sandbox") {
      throw new TermconvError(
        "permission-denied",
        `cannot read $${name}: run Deno with --allow-env=${VARIABLES}`,
      );
    }
    throw failure(`read $${name}`, cause);
  }
}

/** A variable that holds names or paths, which JavaScript can only spell in UTF-8. */
export function variable(
  name: Variable,
  env?: Environment,
): string | undefined {
  const value = rawVariable(name, env);
  if (typeof value !== "object") return value;
  throw new TermconvError("io-error", `cannot use $${name}: it is not UTF-8`);
}

/** Windows often has no `$HOME`. */
export function homeFolder(env?: Environment): string | undefined {
  const home = variable("HOME", env);
  if (home || host.os !== "windows") return home;
  // A script that is allowed only the other variables must keep working.
  return quietly(() => variable("USERPROFILE", env));
}
