import { parseArgs } from "@std/cli/parse-args";
import { printable } from "../../support/printable.ts";
import { suggestion } from "../../support/suggest.ts";
import { type OptionName, optionNamed, type OPTIONS } from "./option_table.ts";

export interface Command {
  readonly summary: string;
  readonly operands: string;
  readonly details: string;
  readonly options: readonly OptionName[];
  readonly examples: readonly string[];
  /** Loaded on demand, so that a command pays only for its own code. */
  readonly load: () => Promise<
    { run: (args: Arguments) => number | Promise<number> }
  >;
}

type ChoiceOf<Name extends OptionName> = typeof OPTIONS[Name] extends
  { choices: readonly (infer Choice extends string)[] } ? Choice : string;

/** The command line is wrong. */
export class UsageError extends Error {}

/**
 * Rewrites each option as `--name` or `--name=value`, and moves the operands
 * behind `--`. parseArgs alone takes `-odir` for four flags, loses the value in
 * `-o -x` and `--output -`, and swallows the operand in `--strict false`.
 */
function canonical(
  args: readonly string[],
  names: readonly OptionName[],
): string[] {
  const rest = [...args];
  const options: string[] = [];
  const operands: string[] = [];

  function add(name: OptionName, typed: string, attached?: string): void {
    const { value: takesValue, implied } = optionNamed(name);
    if (!takesValue) {
      if (attached !== undefined) {
        throw new UsageError(`${typed} takes no value`);
      }
      options.push(`--${name}`);
      return;
    }
    const isImplied = implied && !typed.startsWith("--") &&
      !/^\d+$/.test(rest[0]);
    const value = attached ?? (isImplied ? implied : rest.shift());
    if (!value) throw new UsageError(`${typed} needs a value (${takesValue})`);
    options.push(`--${name}=${value}`);
  }

  function refuse(typed: string, whole: string): never {
    const longs = names.map((name) => `--${name}`);
    const hint = whole.length > 2
      ? suggestion(whole.replace(/^-+/, "--"), longs)
      : "";
    throw new UsageError(
      `the option ${printable(typed)} is not supported${hint}`,
    );
  }

  function addBundle(bundle: string): void {
    for (let at = 1; at < bundle.length;) {
      const letter = bundle[at++];
      const name = names.find((name) => optionNamed(name).short === letter) ??
        refuse(`-${letter}`, bundle);
      const { value, implied } = optionNamed(name);
      const tail = value ? bundle.slice(at) : "";
      // A number that may be left out ends at its last digit.
      const attached = implied ? /^\d*/.exec(tail)![0] : tail;
      at += attached.length;
      add(name, `-${letter}`, attached || (tail ? implied : undefined));
    }
  }

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, long, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (arg === "--") {
      operands.push(...rest.splice(0));
    } else if (long) {
      const name = names.find((name) => `--${name}` === long);
      add(name ?? refuse(long, long), long, attached);
    } else if (/^-./s.test(arg)) {
      addBundle(arg);
    } else {
      operands.push(arg);
    }
  }
  return [...options, "--", ...operands];
}

/** The parsed command line of one command. */
export class Arguments {
  readonly command: string;
  readonly operands: readonly string[];
  readonly #values: Record<string, unknown>;
  /** The options, in the order in which they were given. */
  #given: readonly OptionName[];

  constructor(
    command: string,
    args: readonly string[],
    names: readonly OptionName[],
  ) {
    // The runtime puts this character in place of each byte that is not UTF-8.
    const changed = args.find((arg) => arg.includes("\ufffd"));
    if (changed !== undefined) {
      throw new UsageError(
        `"${printable(changed)}" is not UTF-8, so it cannot be passed on ` +
          "exactly; for a file, use the shell's < or >",
      );
    }
    const withValue = names.filter((name) => optionNamed(name).value);
    const line = canonical(args, names);
    const parsed = parseArgs(line, {
      "boolean": names.filter((name) => !optionNamed(name).value) as string[],
      "string": withValue as string[],
      "collect": withValue as string[],
      "--": true,
    });
    this.command = command;
    this.operands = parsed["--"] ?? [];
    this.#values = parsed;
    this.#given = line.slice(0, line.indexOf("--"))
      .map((option) => option.slice(2).split("=")[0] as OptionName);
  }

  lastOf(names: readonly OptionName[]): OptionName | undefined {
    return this.#given.findLast((name) => names.includes(name));
  }

  /** Of options that clash, forgets all but the one that was given last. */
  keepLastOf(names: readonly OptionName[]): void {
    const last = this.lastOf(names);
    this.#given = this.#given.filter((one) =>
      one === last || !names.includes(one)
    );
  }

  #all(name: OptionName): string[] {
    const values = this.#values[name];
    return this.has(name) && Array.isArray(values) ? values : [];
  }

  has(name: OptionName): boolean {
    return this.#given.includes(name);
  }

  /** As the library takes a flag: left out, unless it is given. */
  flag(name: OptionName): true | undefined {
    return this.has(name) || undefined;
  }

  text(name: OptionName): string | undefined {
    return this.#all(name).at(-1);
  }

  /** The items of every use of an option that takes a list. */
  list(name: OptionName): string[] | undefined {
    if (!this.has(name)) return undefined;
    return this.#all(name).flatMap((list) => list.match(/[^,\s]+/g) ?? []);
  }

  number(name: OptionName): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^0*[1-9]\d{0,14}$/.test(text)) return Number(text);
    throw new UsageError(
      `--${name} needs a whole number from 1, not "${printable(text)}"`,
    );
  }

  /** Only `--to`, whose choices differ by command, needs them given. */
  choice<
    Name extends OptionName,
    const Choice extends ChoiceOf<Name> = ChoiceOf<Name>,
  >(
    name: Name,
    choices = optionNamed(name).choices as readonly Choice[],
  ): Choice | undefined {
    const text = this.text(name);
    const meant = optionNamed(name).ignoresCase ? text?.toLowerCase() : text;
    const choice = choices.find((choice) => choice === meant);
    if (text === undefined || choice) return choice;
    throw new UsageError(
      `--${name} must be one of ${choices.join(", ")}, ` +
        `not "${printable(text)}"${suggestion(text, choices)}`,
    );
  }

  expectOperands(least: number, most: number, what: string): void {
    const { length } = this.operands;
    if (length < least || length > most) {
      throw new UsageError(`${this.command} takes ${what}`);
    }
  }
}
