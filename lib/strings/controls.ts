// Reads bytes as a terminal does that follows ECMA-48, in 7 or 8 bits.

const CSI = String.raw`(?:\x1b\[|\x9b)`;
/** Where a character of UTF-8 is not yet whole, 0x9C is more of it. */
const IN_UTF8 = String
  .raw`[\xc3-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2}`;
const ST = String.raw`(?:\x1b\\|\x9c(?<!(?:${IN_UTF8})\x9c))`;
const OSC = String.raw`(?:\x1b\]|\x9d)`;
const OTHER_STRING = String.raw`(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])`;

/** The first that matches is taken. */
const GRAMMAR = {
  sequence: `${CSI}[0-?]*[ -/]*[@-~]`,
  // Most terminals also let a bell end an operating system command.
  string: `${OSC}[^]*?(?:${ST}|\\x07)|${OTHER_STRING}[^]*?${ST}`,
  unfinished:
    `(?:${CSI}[0-?]*[ -/]*|\\x1b[ -/]*|(?:${OSC}|${OTHER_STRING})[^]*)$`,
  broken: `${CSI}[ -?]*[@-~]?|\\x1b[ -/]*(?![ -~])`,
  escape: "\\x1b[ -/]*[0-~]",
  control: "[\\0-\\x1f\\x7f-\\x9f]",
  text: "[ -~\\xa0-\\xff]+",
};

const KINDS = Object.keys(GRAMMAR) as Piece["kind"][];
const PIECE = new RegExp(
  Object.values(GRAMMAR).map((one) => `(${one})`).join("|"),
  "g",
);

export interface Piece {
  readonly kind: keyof typeof GRAMMAR;
  readonly bytes: string;
}

export function readPieces(bytes: string): Piece[] {
  const pieces: Piece[] = [];
  // Not matchAll, which copies the pattern for each of these short strings.
  for (let match; (match = PIECE.exec(bytes));) {
    const kind = KINDS[match.indexOf(match[0], 1) - 1];
    pieces.push({ kind, bytes: match[0] });
  }
  return pieces;
}

/** A control sequence, such as `CSI ? 12 ; 25 h`. */
export interface Sequence {
  /** One of `<=>?` for a function of the vendor's own, or else "". */
  readonly marker: string;
  /** Without leading zeros, so that 0 and a default are both "". */
  readonly parameters: readonly string[];
  /** Any intermediate bytes, and the final one. */
  readonly final: string;
}

export function sequenceOf({ kind, bytes }: Piece): Sequence | undefined {
  if (kind !== "sequence") return undefined;
  const [, marker, list, final] = /^(?:\x1b\[|\x9b)([<-?]?)([0-?]*)(.*)/.exec(
    bytes,
  )!;
  return {
    marker,
    parameters: list.replace(/(?<![^;])0+/g, "").split(";"),
    final,
  };
}
