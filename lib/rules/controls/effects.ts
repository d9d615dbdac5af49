// A small model of a terminal that follows ECMA-48. Two spellings mean the same
// if they leave it with the same facts.
import {
  type Piece,
  readPieces,
  type Sequence,
  sequenceOf,
} from "../../strings/controls.ts";
import { memoizeShort } from "../../support/memoize.ts";

/** What some bytes did. */
export interface Effect {
  /**
   * Only what they changed: `row` and `column`, from 0; `mode ?7` or
   * `attribute 4`, on or off; `color 3` for the text and `color 4` behind it;
   * and anything else that was done, such as `insert lines`, with its amount.
   */
  readonly facts: ReadonlyMap<string, Fact>;
  /** False if they hold a function that the model lacks, which may do anything. */
  readonly isUnderstood: boolean;
  /** The first parameter of `\E[...m` that is no attribute or colour. */
  readonly meaningless?: string;
}

type Fact = number | boolean | string;
type Facts = Map<string, Fact>;

/** Where the cursor starts: far from any edge, and from any place that is tried. */
const START = 5000;
/** From here, erasing upward clears the smallest usual screen. */
const CORNER = { row: 23, column: 79 };

/** By a sequence's final byte: how far each step goes, in rows and columns. */
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  A: [-1, 0],
  k: [-1, 0],
  F: [-1, 0],
  B: [1, 0],
  e: [1, 0],
  E: [1, 0],
  C: [0, 1],
  a: [0, 1],
  D: [0, -1],
  j: [0, -1],
};

/** Functions whose parameter is an amount, which is 1 by default. */
const AMOUNTS: Readonly<Record<string, string>> = {
  "@": "insert characters",
  P: "delete characters",
  X: "erase characters",
  L: "insert lines",
  M: "delete lines",
  S: "scroll up",
  T: "scroll down",
  "^": "scroll down",
  Z: "tab back",
};

/** Functions whose parameters choose what they do: erasing, tabs, printing and reports. */
const CHOICES = /^[JKgWinc]$/;

/** Other ways to send a control sequence, or several. */
const SYNONYMS: Readonly<Record<string, string>> = {
  "\r": "\x1b[G",
  "\n": "\x1b[B",
  "\b": "\x1b[D",
  "\x1bD": "\x1b[B\x1b[S",
  "\x1bM": "\x1b[A\x1b[T",
  "\x1bE": "\x1b[E\x1b[S",
  "\x1bH": "\x1b[W",
  "\x1bZ": "\x1b[c",
  "\x1b7": "\x1b[s",
  "\x1b8": "\x1b[u",
  "\x1bc": "\x1b[m\x1b[2J\x1b[H",
};
/** Padding, the bell, character sets and the keypad, which the model leaves aside. */
const HARMLESS = /^(?:[\0\x07\x0e\x0f\x80]|\x1b[=>]|\x1b[()*+].| +)$/;

/** After these come `5;index` or `2;red;green;blue`. */
const COLOR_SELECTORS = ["38", "48", "58"];
const COLOR_LENGTHS: Readonly<Record<string, number>> = { 5: 3, 2: 5 };
/** The colour space before red, green and blue may be empty, or left out. */
const SELECTED_COLOR = /^([345])8:(?:5:(\d+)|2:(?:\d*:)?(\d+:\d+:\d+))$/;
/** Fonts, frames, the default colours, and super- and subscript. */
const OTHER_RENDITION = /^(?:[12]\d|[34]9|5[0-79]|6[0-5]|7[3-5])$/;
const ATTRIBUTES = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** 22 ends bold and dim, and 25 both rates of blinking. */
const ALSO_ENDED: Readonly<Record<number, number>> = { 2: 1, 5: 6 };

/** One item for each rendition, with colons between the parts of a colour. */
function renditionsOf(parameters: readonly string[]): string[] {
  const renditions: string[] = [];
  for (let at = 0; at < parameters.length;) {
    const length = COLOR_SELECTORS.includes(parameters[at]) &&
        COLOR_LENGTHS[parameters[at + 1]] || 1;
    const parts = parameters.slice(at, at += length);
    renditions.push(parts.map((part) => part || "0").join(":"));
  }
  return renditions;
}

/** False for a rendition that means nothing. */
function render(facts: Facts, rendition: string): boolean {
  const [, ground, index, rgb] = SELECTED_COLOR.exec(rendition) ?? [];
  const [code, style] = rendition.split(":").map(Number);
  const [tens, units] = [Math.floor(code / 10), code % 10];
  if (ground) facts.set(`color ${ground}`, rgb ?? Number(index));
  else if (rendition === "0") {
    for (const one of "345") facts.delete(`color ${one}`);
    for (const one of ATTRIBUTES) facts.set(`attribute ${one}`, false);
  } else if (/^\d(:\d)?$/.test(rendition)) {
    facts.set(`attribute ${code}`, style !== 0);
    if (style) facts.set("style", style);
  } else if (/^2[2-57-9]$/.test(rendition)) {
    facts.set(`attribute ${units}`, false);
    facts.set(`attribute ${ALSO_ENDED[units] ?? units}`, false);
  } else if (/^[34][0-7]$/.test(rendition)) facts.set(`color ${tens}`, units);
  else if (/^(9|10)[0-7]$/.test(rendition)) {
    facts.set(`color ${tens - 6}`, units + 8);
  } else {
    facts.set(`rendition ${rendition}`, true);
    return OTHER_RENDITION.test(rendition);
  }
  return true;
}

export function placeIn(facts: Effect["facts"]): [row: number, column: number] {
  return [
    Number(facts.get("row") ?? START),
    Number(facts.get("column") ?? START),
  ];
}

/** False for a sequence that is no movement. */
function move(facts: Facts, final: string, [first, second]: number[]): boolean {
  const [row, column] = placeIn(facts);
  const [down, right] = STEPS[final] ?? [];
  if (down) facts.set("row", Math.max(0, row + down * first));
  if (right) facts.set("column", Math.max(0, column + right * first));
  if ("EF".includes(final)) facts.set("column", 0);
  if ("G`".includes(final)) facts.set("column", first - 1);
  if ("dHf".includes(final)) facts.set("row", first - 1);
  if ("Hf".includes(final)) facts.set("column", second - 1);
  return final in STEPS || "G`dHf".includes(final);
}

/** Whether erasing below or above the cursor leaves nothing on the screen. */
function erasesAll(facts: Facts, choice: string): boolean {
  const [row, column] = placeIn(facts);
  if (facts.has(choice === "" ? "J1" : "J")) return choice <= "1";
  if (choice === "") return row === 0 && column === 0;
  return choice === "1" && row >= CORNER.row && column >= CORNER.column &&
    facts.has("row") && facts.has("column");
}

/** False for a function that the model lacks. */
function perform(facts: Facts, sequence: Sequence): boolean {
  const { marker, parameters, final } = sequence;
  if (final === "h" || final === "l") {
    for (const mode of parameters) {
      facts.set(`mode ${marker}${mode || 0}`, final === "h");
    }
    return true;
  }
  if (marker || !/^[\d;]*$/.test(parameters.join(";"))) return false;
  const numbers = [0, 1].map((at) => Number(parameters[at] || 1));
  if (final in AMOUNTS) {
    const done = AMOUNTS[final];
    facts.set(done, Number(facts.get(done) ?? 0) + numbers[0]);
  } else if (CHOICES.test(final)) {
    for (const choice of parameters) {
      const isAll = final === "J" && erasesAll(facts, choice);
      facts.set(final + choice, true);
      if (isAll) facts.set("J2", true);
    }
  } else if (final === "r") {
    facts.set("top", numbers[0] - 1).set("bottom", numbers[1] - 1);
  } else if (/^[su]$/.test(final + parameters.join(";"))) {
    facts.set(final, true);
  } else return move(facts, final, numbers);
  return true;
}

function sequencesFor(piece: Piece): (Sequence | undefined)[] {
  if (HARMLESS.test(piece.bytes)) return [];
  const inSevenBits = piece.bytes.replace(
    /^[\x81-\x9f]$/,
    (control) => "\x1b" + String.fromCharCode(control.charCodeAt(0) - 0x40),
  );
  const synonym = piece.kind !== "text" && SYNONYMS[inSevenBits];
  return (synonym ? readPieces(synonym) : [piece]).map(sequenceOf);
}

export const effectOf: (bytes: string) => Effect = memoizeShort((bytes) => {
  const facts: Facts = new Map();
  let isUnderstood = true;
  let meaningless: string | undefined;
  for (const sequence of readPieces(bytes).flatMap(sequencesFor)) {
    if (sequence?.final === "m" && !sequence.marker) {
      for (const rendition of renditionsOf(sequence.parameters)) {
        if (!render(facts, rendition)) meaningless ??= rendition;
      }
    } else if (!sequence || !perform(facts, sequence)) isUnderstood = false;
  }
  // Putting back as many blanks as were deleted erases them.
  const deleted = facts.get(AMOUNTS.P);
  if (deleted && deleted === facts.get(AMOUNTS["@"])) {
    facts.set(AMOUNTS.X, deleted);
  }
  return { facts, isUnderstood, meaningless };
});

/** Whether the first does all that the second does. */
export function includes({ facts }: Effect, wanted: Effect): boolean {
  return [...wanted.facts].every(([key, fact]) => facts.get(key) === fact);
}

/** The attributes that are on afterwards, from 1 for bold. */
export function attributesOn({ facts }: Effect): number[] {
  return ATTRIBUTES.filter((code) => facts.get(`attribute ${code}`));
}

/** Each mode that is named, such as `?7`, and whether it is left set. */
export function modesIn({ facts }: Effect): Map<string, boolean> {
  return new Map(
    [...facts].filter(([key]) => key.startsWith("mode "))
      .map(([key, isSet]) => [key.slice("mode ".length), !!isSet]),
  );
}
