// Small files in both languages, made from a seed, with all that writers trip over.
import { baseFinder } from "../../lib/database/mod.ts";
import { parse } from "../../mod.ts";
import { raw } from "../helpers.ts";

/** The bases that the seeded files lack, as the machine that uses them has them. */
export const OUTSIDE = raw`outer|an installed base,
	km, Tc, cols#100, lines#50, pairs#65536, smcup=\E[?47h, rmcup=\E[?47l, kf1=\EOP, Ss=\E[%p1%d q, Se=\E[q,
gone|a base that is missing here,
	bw, lines#30, bold=\E[1m, blink=\E[5m, el=\EK, kf2=\EOQ,
dumb|the real entry for a built-in one,
	am, hs, cols#80, bel=^G, cr=\r, cud1=\n, ind=\n,
`;

const named = (name) =>
  parse(OUTSIDE).terminals.find(({ names }) => names[0] === name);
const findBuiltIn = baseFinder({
  env: {},
  systemFolders: [],
  systemTermcaps: [],
});
export const findThere = named;
export const findHere = (name) =>
  name === "outer" ? named(name) : findBuiltIn(name);

const FIELDS = {
  terminfo:
    raw`am xenl xon bw@ Tc AX OTbs cols#80 lines#24 it#4 U8#1 ncv#70000 lines@ bold@ bel@ smcup@ kf1@ Ss@
    clear=\E[H\E[J$<50> cup=\E[%i%p1%d;%p2%dH cup=\E=%p1%'\s'%+%c%p2%{32}%+%c hpa=\E%p1%02x el=\E[K$<3*/>
    cr=\r cud1=\n cub1=^H ind=\n ht=^I bold=\E[1m sgr0=\E[m^O smacs=^N rmacs=^O acsc=qqxx ich1=\E[@ smir=\E[4h
    rs2=\E: is2=\E:\,\\ is3=a u9=\E: flash=\E[?5h$<100/>\E[?5l kf13=\E[25~ kend=\E[F meml=\El lf1=1st .blink=\E[5m
    colors#256 setaf=\E[%?%p1%{8}%<%t3%p1%d%e38;5;%p1%d%;m vpa=\E%p1%{96}%^%c Smulx=\E[4:%p1%dm zz=\E:
    sgr=\E[0%?%p1%p6%O%t;1%;%?%p2%t;4%;m box1=abcdefghijk OTrs=x`,
  termcap:
    raw`am bs xn pt NL ns bw@ Tc AX co#80 li#24 dC#9 ug#1 NC#70000 li@ md@ bl@ ti@ k1@ Ss@
    cl=50\E[H\E[J cm=\E[%i%d;%dH cm=\E=%+\040%+\040 ch=\E%2 ce=3*\E[K cr=\r do=\n nl=^J bc=\ED md=\E[1m me=\E[m^O
    as=^N ae=^O ac=qqxx ic=\E[@ im=\E[4h r2=\E\: r3=x is=\E\:,\\ i2=a rs=b u9=\E\072 F3=\E[25~ @7=\E[F ml=\El
    .mb=\E[5m Co#8 AF=\E[3%dm cv=\E%n%. HM=\E[H PU=\E[I PD=\E[G ES=a EE=b G2=Z GH=D ko=cl,ce ma=^Kk el=x zz=\E\: Ss=\E[%dq`,
};
const FILLERS = {
  terminfo: (at) => `kf${at + 14}`,
  termcap: (at) => "F" + "456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[at],
};

/** Each entry's name, and the bases that it may have. */
const ENTRIES = [
  ["t+part", []],
  ["plain", ["", "t+part"]],
  ["long", ["", "plain", "outer", "gone"]],
  ["heir", ["long", "plain"]],
  ["mine", ["outer", "gone", "dumb"]],
  ["last", ["mine", "heir"]],
];

/** Matches an entry's name, wherever it stands. */
export const NAMES = /(?<![a-z] )\b(t\+part|plain|long|heir|mine|last)\b/g;

export function seededFile(seed, language) {
  let state = seed;
  function below(bound) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(state / 2 ** 32 * bound);
  }
  const pick = (items) => items[below(items.length)];
  const pool = FIELDS[language].split(/\s+/);
  const [separator, lineBreak, end, reference] = language === "termcap"
    ? [":", ":\\\n\t:", ":\n", "tc="]
    : [", ", ",\n\t", ",\n", "use="];
  return "# A seeded file.\n" + ENTRIES.map(([name, bases]) => {
    const byName = new Map(
      Array.from(
        { length: 1 + below(name === "mine" ? 3 : 16) },
        () => pick(pool),
      )
        .map((field) => [/^..\w*/.exec(field)[0], field]),
    );
    const fields = [...byName.values()];
    const goal = name === "long" ? 900 + below(200) : 0;
    for (let at = 0; fields.join(":").length < goal; at++) {
      fields.push(
        `${FILLERS[language](at)}=\\E[${at}${"x".repeat(25 + below(20))}`,
      );
    }
    const uses = new Set(
      [pick(bases), below(5) === 0 && pick(bases)].filter(Boolean),
    );
    return [...fields, ...[...uses].map((base) => reference + base)].reduce(
      (text, field) => text + (below(3) === 0 ? lineBreak : separator) + field,
      `${name}|${name}-2|the ${name} one` +
        (language === "terminfo" ? ",\n\tmir" : ":mi"),
    ).replace(/\bmir?\b/, (flag) => name === "mine" ? "XT" : flag) + end;
  }).join("");
}

/** A file for a seeded one to join. It has its own `outer`, and lacks no base. */
export function joinedFile(seed, language) {
  return seededFile(seed + 1000, language)
    .replace(/(?<==)(outer|gone|dumb)/g, "plain")
    .replace(NAMES, (name) => name === "heir" ? "outer" : `${name}_there`);
}
