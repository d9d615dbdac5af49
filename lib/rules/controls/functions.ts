// The control function that each capability names.
import { type Piece, sequenceOf } from "../../strings/controls.ts";
import { renditionsOf } from "./renditions.ts";

/**
 * The function's name, and the ways to send it, each without its ESC. # stands
 * for an argument, and + for one that is counted from 1. The usual way is first.
 */
const TABLE: Readonly<Record<string, string>> = {
  cuu1: "CUU [A [1A M [k",
  cud1: "CUD [B [1B D E [e [1e",
  cuf1: "CUF [C [1C [a [1a",
  cub1: "CUB [D [1D [j",
  cuu: "CUU [#A [#k",
  cud: "CUD [#B [#e",
  cuf: "CUF [#C [#a",
  cub: "CUB [#D [#j",
  cup: "CUP [+;+H [+;+f",
  home: "CUP [H [1;1H [1H [f [1;1f",
  hpa: "CHA [+G [+` [#C",
  vpa: "VPA [+d [+H [#B",
  csr: "DECSTBM [+;+r",
  sc: "DECSC 7 [s",
  rc: "DECRC 8 [u",
  nel: "NEL E [E [1E D [S [B",
  ind: "IND D E [S [1S [M [1M [B",
  ri: "RI M [T [1T [L [1L [A",
  indn: "SU [#S [#M [#E",
  rin: "SD [#T [#^ [#L [#F",
  cbt: "CBT [Z [1Z",
  hts: "HTS H [W",
  tbc: "TBC [3g [2g [5g [5W [4W",
  clear: "ED [2J [J c",
  ed: "ED [J",
  E3: "ED [3J",
  el: "EL [K",
  el1: "EL [1K",
  ech: "ECH [#X",
  dch: "DCH [#P",
  dch1: "DCH [P [1P",
  ich: "ICH [#@",
  ich1: "ICH [@ [1@ [4h",
  il: "IL [#L",
  il1: "IL [L [1L",
  dl: "DL [#M",
  dl1: "DL [M [1M",
  smir: "IRM [4h",
  rmir: "IRM [4l",
  smam: "DECAWM [?7h",
  rmam: "DECAWM [?7l",
  civis: "DECTCEM [?25l",
  cnorm: "DECTCEM [?25h",
  BE: "DECSET [?2004h",
  BD: "DECRST [?2004l",
  mc0: "MC [i",
  mc4: "MC [4i",
  mc5: "MC [5i",
  u7: "DSR [6n",
  u9: "DA [c Z",
  bold: "SGR [1m",
  dim: "SGR [2m",
  sitm: "SGR [3m",
  smul: "SGR [4m",
  blink: "SGR [5m [6m",
  rev: "SGR [7m",
  invis: "SGR [8m",
  smxx: "SGR [9m",
  ritm: "SGR [23m [m",
  rmul: "SGR [24m [m",
  smso: "SGR [7m [1m [2m [3m [4m [5m",
  rmso: "SGR [27m [m [22m [23m [24m",
  rmxx: "SGR [29m [m",
  sgr0: "SGR [m",
  Smulx: "SGR [4:#m",
};

export interface Expected {
  readonly name: string;
  readonly ways: readonly string[];
}

/** The first eight colours have codes of their own, and the next eight may have. */
function colorWays(base: number, color: number): string[] {
  return [
    ...color < 8 ? [`[${base + color}m`] : [],
    `[${base + 8}:5:${color}m`,
    ...color >= 8 && color < 16
      ? [`[${base + 60 + color - 8}m`, `[${base + color - 8}m`]
      : [],
  ];
}

const COLOR_BASES: Readonly<Record<string, number>> = { setaf: 30, setab: 40 };

export function namesFunction(capability: string): boolean {
  return Object.hasOwn(TABLE, capability) ||
    Object.hasOwn(COLOR_BASES, capability);
}

export function expectedOf(
  capability: string,
  args: readonly number[],
): Expected {
  if (capability in COLOR_BASES) {
    return { name: "SGR", ways: colorWays(COLOR_BASES[capability], args[0]) };
  }
  const [name, ...ways] = TABLE[capability].split(" ");
  const filled = (way: string): string => {
    let at = 0;
    return way.replace(
      /[#+]/g,
      (mark) => `${args[at++] + Number(mark === "+")}`,
    );
  };
  return { name, ways: ways.map(filled) };
}

/** The functions of a piece as the table spells them: one for each mode or rendition. */
export function functionsOf(piece: Piece): string[] {
  const sequence = sequenceOf(piece);
  if (!sequence) {
    const code = piece.bytes.charCodeAt(0);
    if (piece.kind === "control" && code > 0x80) {
      return [String.fromCharCode(code - 0x40)];
    }
    return piece.kind === "escape" ? [piece.bytes.slice(1)] : [];
  }
  const { marker, parameters, final } = sequence;
  const renditions = renditionsOf(sequence);
  const lists = renditions.length > 0
    ? renditions
    : final === "h" || final === "l"
    ? parameters
    : [parameters.join(";").replace(/^;+$/, "")];
  return lists.map((list) => `[${marker}${list}${final}`);
}

/** A function without its numbers, such as `[?l`. */
function familyOf(way: string): string {
  return way.replace(/[\d;:#+]/g, "");
}

const FAMILIES = new Set(
  Object.values(TABLE).flatMap((row) => row.split(" ").slice(1)).map(familyOf),
);

/** Whether a function is a standard control sequence that might be sent in place of these. */
export function isStandardRival(sent: string, { ways }: Expected): boolean {
  // Vendors switch these modes in many other ways too.
  if (/[hl]$/.test(ways[0])) return /^\[\??\d*[hl]$/.test(sent);
  return !/[hl]$/.test(sent) && FAMILIES.has(familyOf(sent));
}
