// Seeded damage to whole lines, as mail, web pages and editors do it, and what fix makes of it.
import { fix, parseEntries } from "../../mod.ts";
import { seeded } from "../helpers.ts";
import { hasWarning, withSlip } from "./typing_slips.ts";

function hardWrap(line, width) {
  return line.match(new RegExp(`.{1,${width}}`, "g")) ?? [line];
}

/** Breaks at blanks, which some programs keep and some drop. */
function wordWrap(line, width, keepsBlank) {
  const at = line.length > width ? line.lastIndexOf(" ", width) : -1;
  return at <= 0 ? [line] : [
    line.slice(0, at + keepsBlank),
    ...wordWrap(line.slice(at + 1), width, keepsBlank),
  ];
}

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Each takes some lines, and gives what became of them. */
export const DAMAGE = {
  "hard wrap": (lines, { below }) => {
    const width = 40 + below(36);
    return lines.flatMap((line) => hardWrap(line, width));
  },
  "word wrap": (lines, { below }) => {
    const [width, keepsBlank] = [30 + below(46), below(2)];
    return lines.flatMap((line) => wordWrap(line, width, keepsBlank));
  },
  "lost indentation": (lines) => lines.map((line) => line.trimStart()),
  "no-break spaces": (lines) =>
    lines.map((line) =>
      line.replace(/^\t/, "    ").replace(/(?<!,) /g, "\u00a0")
    ),
  quoting: (lines, { pick }) => {
    const mark = pick(["> ", ">", ">> ", "> > ", "| ", "+", "-", "+ "]);
    return lines.map((line) => mark + line);
  },
  "line numbers": (lines, { pick, below }) => {
    const [first, width] = [1 + below(200), pick([0, 6])];
    const gap = pick(["\t", " ", ":", ": ", ". "]);
    return lines.map((line, at) =>
      String(first + at).padStart(width) + gap + line
    );
  },
  "=3D": (lines) =>
    lines.flatMap((line) =>
      line.replaceAll("=", "=3D").replace(/.{72}(?=.{5})/g, "$&=\n").split("\n")
    ),
  "&lt;": (lines) =>
    lines.map((line) => line.replace(/[&<>"]/g, (char) => ENTITIES[char])),
  "swapped lines": (lines, { below }) => {
    const at = below(lines.length - 1);
    return lines.toSpliced(at, 2, ...lines.slice(at, at + 2).reverse());
  },
  "joined lines": (lines, { below, pick }) => {
    const at = below(lines.length - 1);
    const [first, second = ""] = lines.slice(at);
    const rest = pick([second, " " + second.trimStart(), second.trimStart()]);
    return lines.toSpliced(at, 2, first + rest);
  },
  "doubled lines": (lines, { below }) => {
    const at = below(lines.length);
    return lines.toSpliced(at, 0, lines[at]);
  },
};

/** Damages a whole text, or a few of its lines. */
function damaged(text, kind, choices) {
  if (kind === "punctuation") return withSlip(text, choices).typed;
  if (kind === "two slips") {
    const once = (text) =>
      damaged(
        text,
        choices.pick([...Object.keys(DAMAGE), "punctuation"]),
        choices,
      );
    return once(once(text));
  }
  const lines = text.split("\n").slice(0, -1);
  const start = choices.below(lines.length);
  const [from, count] = choices.pick([
    [0, lines.length],
    [start, 2 + choices.below(8)],
  ]);
  const changed = DAMAGE[kind](lines.slice(from, from + count), choices);
  return lines.toSpliced(from, count, ...changed).join("\n") + "\n";
}

export const KINDS = [...Object.keys(DAMAGE), "two slips"];

/** Three entries, with nothing, a blank line or a comment between them, and then damaged. */
export function damagedFile(entries, kind, choices) {
  for (;;) {
    const own = new Set([0, 1, 2].map(() => choices.pick(entries).trimEnd()));
    const sound = [...own].join(choices.pick(["\n", "\n\n", "\n# Next.\n"])) +
      "\n";
    const typed = damaged(sound, kind, choices);
    if (typed !== sound) return { sound, typed };
  }
}

/** The names, values and bases of each entry. Order and repetition mean nothing. */
function meaningOf(text, from) {
  const sorted = (items) => [...new Set(items)].sort();
  return JSON.stringify(
    sorted(
      parseEntries(text, { from }).entries.map(({ names, fields, bases }) =>
        JSON.stringify([
          names,
          sorted(fields.map(({ name, value }) => `${name} ${value}`)),
          bases,
        ])
      ),
    ),
  );
}

/**
 * Sorts `count` damaged files by their outcome, with each kind of damage in turn.
 * `wrong` has those that pass with another meaning, whether fix changed them or not.
 */
export function tryDamage(entries, from, seed, count, repair = fix) {
  const choices = seeded(seed);
  const outcomes = { right: 0, warned: 0, wrong: [] };
  for (let at = 0; at < count; at++) {
    const kind = KINDS[at % KINDS.length];
    const { sound, typed } = damagedFile(entries, kind, choices);
    const result = repair(typed, { from });
    if (hasWarning(result)) outcomes.warned++;
    else if (meaningOf(result.text, from) === meaningOf(sound, from)) {
      outcomes.right++;
    } else outcomes.wrong.push({ kind, sound, typed, fixed: result.text });
  }
  return outcomes;
}
