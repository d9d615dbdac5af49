import { byTerminfoKey, isObsolete, STANDARD } from "../capabilities/lookup.ts";
import {
  type Field,
  nameOf,
  type Names,
  type ReadonlyCapabilities,
  typeOf,
  TYPES,
  type Value,
} from "../entry.ts";
import { memoize } from "../memoize.ts";
import { wrap } from "../wrap.ts";
import { escape } from "./escapes.ts";
import { TOKEN } from "./instructions.ts";

export interface TerminfoStyle {
  /** Columns to fill: 1 gives a field a line, `Infinity` the entry one line. */
  readonly width: number;
  readonly longNames?: boolean;
  /** Whether to lay conditions out over indented lines. */
  readonly splitConditions?: boolean;
  /** Whether to leave out termcap's obsolete codes. */
  readonly omitsObsolete?: boolean;
}

export interface TerminfoContent extends Names {
  readonly capabilities: ReadonlyCapabilities;
  readonly commentedOut: readonly Field[];
  readonly uses: readonly string[];
}

/** Starts a line at each `%?`, `%e` and `%;`. Readers drop the indentation. */
function splitConditions(value: string): string {
  const lines = [""];
  const indents = [""];
  let depth = 0;
  for (const [token, , , , code] of value.matchAll(TOKEN)) {
    if (code === ";") depth = Math.max(0, depth - 1);
    if (code === "?" || code === "e" || code === ";") {
      const level = Math.min(code === "e" ? depth - 1 : depth, 8);
      lines.push("");
      indents.push("\n\t\t" + "\t".repeat(Math.max(0, level)));
    }
    if (code === "?") depth++;
    lines[lines.length - 1] += token;
  }
  return lines.map((line, at) => indents[at] + escape(line)).join("");
}

/** Returns a formatter that remembers the fields it has written. */
export function terminfoFormatter(
  style: TerminfoStyle,
): (content: TerminfoContent) => string {
  const nameFor = (key: string): string =>
    style.longNames && byTerminfoKey(key)?.longName || nameOf(key);
  const alphabets = TYPES.map((type) =>
    STANDARD[type].map((row) => style.longNames ? row.longName : row.terminfo)
      .sort()
  );

  function formatField(name: string, value: Value): string {
    if (typeof value === "number") return `${name}#${value},`;
    if (typeof value !== "string") return value ? `${name},` : `${name}@,`;
    const splits = style.splitConditions && value.includes("%?");
    return `${name}=${splits ? splitConditions(value) : escape(value)},`;
  }

  const describe = memoize((key: string) => {
    const name = nameFor(key);
    const group = TYPES.indexOf(typeOf(key));
    return {
      group,
      slot: byTerminfoKey(key) ? alphabets[group].indexOf(name) : -1,
      isOmitted: style.omitsObsolete && isObsolete(key),
      format: memoize((value: Value) => formatField(name, value)),
    };
  });

  // Dropping each field into its slot is much faster than sorting.
  const slots = alphabets.map((names) => names.map(() => ""));

  /** By type; the standard fields by name, and then the user-defined ones. */
  function sortedFields(capabilities: ReadonlyCapabilities): string[][] {
    const others: string[][] = [[], [], []];
    capabilities.forEach((value, key) => {
      const { group, slot, isOmitted, format } = describe(key);
      if (value === false || isOmitted) return;
      if (slot < 0) others[group].push(format(value));
      else slots[group][slot] = format(value);
    });
    return slots.map((fields, group) => {
      const sorted = fields.filter(Boolean);
      fields.fill("");
      return others[group].length > 0
        ? sorted.concat(others[group].sort())
        : sorted;
    });
  }

  return ({ names, description, capabilities, commentedOut, uses }) => {
    const groups = [
      ...sortedFields(capabilities),
      commentedOut.map(({ key, value }) =>
        "." + formatField(nameFor(key), value)
      ),
      uses.map((name) => `use=${escape(name)},`),
    ];
    const header = [...names, ...description === undefined ? [] : [description]]
      .join("|").replace(/[\\,]/g, "\\$&") + ",";
    if (style.width === Infinity) return header + groups.flat().join("") + "\n";
    // A tab takes eight columns.
    const lines = groups.filter(({ length }) => length > 0)
      .map((group) => wrap(group, " ", style.width - 8, "\n\t"));
    return [header, ...lines].join("\n\t") + "\n";
  };
}
