import { assert, assertEquals } from "@std/assert";
import { convert, evaluate, parse } from "../../mod.ts";
import { latin1 } from "../helpers.ts";
import { tparm } from "../oracle/libtinfo.ts";
import { testWith } from "../oracle/needs.ts";
import { SETTINGS } from "./arbitraries.ts";
import { fc } from "./fast_check.ts";

const PIECES = (
  "%p1 %p1 %p2 %d %d %c %x %o %i %+ %- %* %= %> %! %~ %? %t %e %; %% %{3} %'a' " +
  "%Pa %ga %P %g %p %p0 %P1 %{ %{7 %{x} %' %'a % %z %2 %02 %: %:- %. %# " +
  "%#:-6x %:-3d %1.2.3d %2p1 %3c %5#d %2; %2t 1 d ; e } ' a"
).split(" ");
const CALLS = [[0, 0], [5, 0], [1, 9], [23, 79]];

const STRINGS = fc.sample(
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }),
  { ...SETTINGS, numRuns: 20_000 },
).map((pieces) => pieces.join(""))
  // tparm reads past the end of these.
  .filter((text) => !/%[-:.#\d]*'[^]?$/.test(text))
  // The manual makes this + a flag, and ncurses an addition.
  .filter((text) => !/:[-.#\d:]*\+/.test(text))
  .concat("\x1b[%P1%dS", "%p1%#:-6x|", "%p1".repeat(20) + "%p2%d");

testWith(
  ["ncurses", "python"],
  "malformed % codes send what libtinfo sends, before and after converting",
  async () => {
    const answers = await tparm(STRINGS.map((text) => [text, CALLS]));
    let converted = 0;
    const wrong = STRINGS.flatMap((cup, at) => {
      const terminal = {
        names: ["t"],
        booleans: {},
        numbers: {},
        strings: { cup },
      };
      const back = at % 10 === 0 || at > STRINGS.length - 4
        ? parse(convert(terminal).bytes).terminals[0].strings.cup
        : undefined;
      if (back) converted++;
      return [cup, ...back ? [back] : []].flatMap((text) =>
        CALLS.flatMap((args, call) => {
          const [ours, theirs] = [
            latin1(evaluate(text, args)),
            answers[at][call],
          ];
          // A %c of 256 puts a NUL in libtinfo's result, which cuts it short.
          const isSame = ours === theirs || ours.startsWith(theirs + "\x80");
          return isSame
            ? []
            : [JSON.stringify({ cup, text, args, ours, theirs })];
        })
      );
    });
    assertEquals(wrong.slice(0, 20), []);
    assert(converted > 1000);
  },
);
