// A string that has swallowed the field after it, for lack of a separator.
import type { Language } from "../../model/entry.ts";
import { SYNTAX } from "../../read/languages.ts";
import { withoutEndBlanks } from "../../source/blocks.ts";
import {
  adviceOnEnd,
  separatorFor,
  startsWithKnownField,
} from "../../source/slips.ts";
import type { Syntax } from "../../source/syntax.ts";
import {
  endingsOf,
  endsWithSequence,
  WRONG_SEPARATOR,
} from "../../strings/endings.ts";
import { quote } from "../../support/printable.ts";
import type { FieldCheck } from "../rule.ts";

/** Where a field may start inside a string. Termcap's codes need nothing before them. */
const FIELD_START = {
  termcap: /(?=[^\s\\^]\S(?:=|#\d|@?$))/g,
  terminfo: /(?<=[\s.;:])(?=\w+(?:=|#\d|@?$))/g,
};
/** Nearly no string has this, and the rest need no closer look. */
const MAY_HOLD_FIELD = /[=#]|[\s.;:,]\w\w+@?$/;
const MOST_TRIED = 50;
const LINE_BREAK = { termcap: /\n[ \t]*\n[ \t]*$/, terminfo: /\\?\n[ \t]*$/ };

/** A string's text, cut in three. */
interface Cut {
  readonly before: string;
  readonly gap: string;
  readonly next: string;
}

function cutAt(text: string, at: number, language: Language): Cut {
  const head = text.slice(0, at);
  const blank = language === "terminfo" && head.endsWith(" ") ? " " : "";
  const gap = LINE_BREAK[language].exec(head.slice(-200))?.[0] ?? blank;
  return { before: head.slice(0, at - gap.length), gap, next: text.slice(at) };
}

/** Whether what looks like a field cannot be more of the string. */
function isField({ before, gap, next }: Cut, syntax: Syntax): boolean {
  if (!startsWithKnownField(next, syntax)) return false;
  const hasValue = /^..\w*[=#]/.test(next);
  // A string that is split goes on at the margin, or after a tab and spaces.
  if (gap.includes("\n")) return hasValue || /\n(\t| +)$/.test(gap);
  const value = syntax.unescape(before);
  const unmarked = withoutEndBlanks(value).replace(WRONG_SEPARATOR, "");
  if (
    endsWithSequence(unmarked) && (hasValue || gap !== "" || unmarked !== value)
  ) return true;
  return syntax.language === "terminfo"
    ? hasValue && /[ \t]$/.test(before + gap)
    : /^[a-z]\w=[\x01-\x1f]/.test(syntax.unescape(next)) &&
      /[^\x1b]$/.test(value);
}

function firstCut(text: string, syntax: Syntax): Cut | undefined {
  let tried = 0;
  for (const { index } of text.matchAll(FIELD_START[syntax.language])) {
    if (tried++ === MOST_TRIED) break;
    const cut = cutAt(text, index, syntax.language);
    if (isField(cut, syntax)) return cut;
  }
}

export const runsOn: FieldCheck = (field, language) => {
  const { key, name, value, source = "" } = field;
  if (typeof value !== "string") return undefined;
  if (!source.includes("\n") && !MAY_HOLD_FIELD.test(value)) return undefined;
  const syntax = SYNTAX[language];
  const text = source
    ? source.slice(source.indexOf("=") + 1)
    : syntax.escape(value);
  const cut = firstCut(text, syntax);
  if (!cut) {
    if (language !== "terminfo" || !/[ \t]\n/.test(text)) return undefined;
    const message =
      "blanks end a line inside the string; they are sent, as with tic";
    return { code: "stray-blanks", kind: undefined, message };
  }
  const endings = endingsOf(cut.before, syntax.unescape);
  const next = /^..\w*/.exec(cut.next)![0];
  const message =
    `the string runs on into ${quote(next)}, which is sent as text; ` +
    adviceOnEnd(key, cut.before, endings, syntax);
  // In termcap, only a control character shows where the string was meant to end.
  const meant = syntax.unescape(endings[0]);
  const isSure = endings.length === 1 &&
    (cut.gap !== "" || /[\0-\x1f]$/.test(meant) || endsWithSequence(meant));
  const rewrite = `${name}=${endings[0]}${
    separatorFor(cut.gap, syntax)
  }${cut.next}`;
  return isSure ? { message, rewrite } : message;
};
