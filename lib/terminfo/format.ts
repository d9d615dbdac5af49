import { byTerminfoKey } from "../capabilities/lookup.ts";
import {
  type Field,
  nameOf,
  type Names,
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
}

export interface TerminfoContent extends Names {
  readonly capabilities: Iterable<readonly [string, Value]>;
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

/** Returns a formatter that remembers the strings it has escaped. */
export function terminfoFormatter(
  style: TerminfoStyle,
): (content: TerminfoContent) => string {
  const spell = memoize((value: string) =>
    style.splitConditions && value.includes("%?")
      ? splitConditions(value)
      : escape(value)
  );
  const describe = memoize((key: string) => {
    const standard = byTerminfoKey(key);
    const name = style.longNames && standard ? standard.longName : nameOf(key);
    // The standard capabilities come before the user-defined ones.
    const order = (standard ? "0" : "1") + name;
    return { name, order, group: TYPES.indexOf(typeOf(key)) };
  });

  function formatField(name: string, value: Value): string {
    if (typeof value === "string") return `${name}=${spell(value)},`;
    if (typeof value === "number") return `${name}#${value},`;
    return value ? `${name},` : `${name}@,`;
  }

  return ({ names, description, capabilities, commentedOut, uses }) => {
    const rows: { order: string; text: string }[][] = [[], [], []];
    for (const [key, value] of capabilities) {
      if (value === false) continue;
      const { name, order, group } = describe(key);
      rows[group].push({ order, text: formatField(name, value) });
    }
    const groups = [
      ...rows.map((group) =>
        group.sort((a, b) => a.order < b.order ? -1 : 1).map(({ text }) => text)
      ),
      commentedOut.map(({ key, value }) =>
        "." + formatField(describe(key).name, value)
      ),
      uses.map((name) => `use=${escape(name)},`),
    ];
    const header = [...names, ...description === undefined ? [] : [description]]
      .join("|").replace(/[\\,]/g, "\\$&") + ",";
    if (style.width === Infinity) return header + groups.flat().join("") + "\n";
    // A tab takes eight columns.
    const lines = groups.flatMap((group) => wrap(group, " ", style.width - 8));
    return [header, ...lines].join("\n\t") + "\n";
  };
}
