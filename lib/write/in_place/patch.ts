// Changes the text of one entry, and as little of it as it can.

import {
  type Entry,
  headerOf,
  isReference,
  type Language,
  type Place,
} from "../../model/entry.ts";
import type { Field } from "../../model/field.ts";
import { SYNTAX } from "../../read/languages.ts";
import { skip } from "../../source/blocks.ts";
import { groupBy } from "../../support/group_by.ts";
import { wrap } from "../../support/wrap.ts";
import {
  isProgressField,
  progressValue,
} from "../../termcap/progress_fields.ts";
import {
  commentLinesIn,
  type Content,
  contentOf,
  readBack,
  rewrite,
  spell,
} from "./content.ts";

/** A field of either version, with all that must agree for it to stay in its place. */
interface Item {
  readonly slot: string;
  readonly value: Field["value"];
  readonly text: string;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** An item of the old text, and what becomes of it. */
interface Token extends Item, Span {
  /** Absent as long as nothing in the new version has claimed it. */
  result?: string;
}

/** Marks where a field was taken out. No byte string holds it. */
const GAP = "\u0100";
const EMPTIED_LINE = /^[ \t:]*\u0100[ \t:\\\u0100]*(?:\n|(?![^]))/gm;
/** 2.11BSD skips the field that comes straight after this. */
const ESCAPED_COLON = /\\::(?!\\?[ \t]*\n)/g;
const ROOM = 68;

function itemsOf(
  { language, fields, commentedOut, unreadable }: Content,
): Item[] {
  const item = (slot: string, field: Field, dot = ""): Item => ({
    slot: slot + field.name,
    value: isProgressField(field) ? progressValue(field) : field.value,
    text: dot + spell(field, language),
  });
  let bases = 0;
  return [
    ...fields.map((field) => {
      if (!isReference(field, language)) return item(`${bases} `, field);
      // In termcap it matters which of the bases a field comes after.
      if (language === "termcap") bases++;
      return item(" ", field);
    }),
    ...commentedOut.map((field) => item(".", field, ".")),
    ...unreadable.map((text) => ({ slot: "?" + text, value: null, text })),
  ];
}

/** Whether an entry says just that. Only within a slot does order matter. */
function says(entry: Entry | undefined, wanted: Content): boolean {
  function summaryOf(content: Content): string {
    const items = itemsOf(content)
      .sort((a, b) => Number(a.slot > b.slot) - Number(a.slot < b.slot))
      .map(({ slot, value }) => [slot, value]);
    return JSON.stringify([headerOf(content), items]);
  }
  return !!entry && summaryOf(contentOf(entry)) === summaryOf(wanted);
}

function tokensOf(text: string, old: Entry): Token[] {
  const starts = [...text.matchAll(/(?<![^\n])/g)].map(({ index }) => index);
  const spanOf = ({ line, column }: Place, source = ""): Span => {
    const start = starts[line! - 1] + column! - 1;
    return { start, end: skip(/\.*/y, text, start) + source.length };
  };
  const spans = [
    ...old.fields.map(({ source }, at) => spanOf(old.placeAt!(at), source)),
    ...old.commentedOut.map(({ source }, at) =>
      spanOf(old.commentedOutAt!(at), source)
    ),
    ...old.unreadable!.map((one) => spanOf(one, one.source)),
  ];
  return itemsOf(contentOf(old)).map((item, at) => ({ ...item, ...spans[at] }));
}

/** For each new item the token that it keeps, or else replaces, if any. */
function claim(
  tokens: readonly Token[],
  items: readonly Item[],
  text: string,
): (Token | undefined)[] {
  /** Gives each item the first free token with its id. */
  function taker(idOf: (item: Item) => string) {
    const free = tokens.filter(({ result }) => result === undefined);
    const byId = groupBy(free.reverse(), idOf);
    return (item: Item) => byId.get(idOf(item))?.pop();
  }
  const kept = items.map(
    taker(({ slot, value }) => JSON.stringify([slot, value])),
  );
  for (const token of kept) {
    if (token) token.result = text.slice(token.start, token.end);
  }
  const replace = taker(({ slot }) => slot);
  return items.map((item, at) => {
    const token = kept[at] ?? replace(item);
    if (token) token.result ??= item.text;
    return token;
  });
}

/** New fields as they go between a field and its separator. */
function inserted(
  added: readonly string[],
  text: string,
  { start, end }: Span,
  language: Language,
): string {
  if (added.length === 0) return "";
  const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const after = /^[^\n]*(?:\n([ \t]*))?/.exec(text.slice(end))!;
  const indent = /^[ \t]*/.exec(before)![0] || after[1] || "\t";
  const separator = SYNTAX[language].betweenFields;
  const lineBreak = SYNTAX[language].betweenLines(indent);
  // Where each field has a line of its own, so has a new one.
  const isAlone = /^[ \t:]*$/.test(before) &&
    /^[ \t:,\\]*(\n|$)/.test(after[0]);
  const lines = wrap(added, { separator, room: ROOM, lineBreak });
  return (isAlone || lines.includes("\n") ? lineBreak : separator) + lines;
}

function withoutGaps(text: string, language: Language): string {
  const lines = text.replace(EMPTIED_LINE, "");
  const isLastGone = language === "termcap" && !/\\\s*$/.test(text);
  return (isLastGone
    ? lines.replace(/\\[ \t]*(?=\n(?:[ \t]*(?:#.*)?\n)*$)/, "")
    : lines)
    // The look-behind starts the match only once in a run of blanks.
    .replace(/(?<![ \t])[ \t]*\u0100+(?=\n|$)|\u0100+/g, "");
}

function patched(text: string, old: Entry, wanted: Content): string {
  const { language } = old;
  const tokens = tokensOf(text, old);
  const items = itemsOf(wanted);
  const headerEnd = text.search(language === "termcap" ? /:/ : /(?<!\\),|\n|$/);
  const end = language === "terminfo" && text.startsWith(headerOf(old))
    ? headerOf(old).length
    : headerEnd;
  const header: Token = { slot: "", value: null, text: "", start: 0, end };
  header.result = headerOf(old) === headerOf(wanted)
    ? text.slice(0, end)
    : SYNTAX[language].formatHeader(wanted);

  const additions = new Map<Token, string[]>();
  let previous = header;
  claim(tokens, items, text).forEach((token, at) => {
    if (token) previous = token;
    else if (!additions.get(previous)?.push(items[at].text)) {
      additions.set(previous, [items[at].text]);
    }
  });

  let result = "";
  let at = 0;
  for (const token of [header, ...tokens.sort((a, b) => a.start - b.start)]) {
    const between = text.slice(at, token.start);
    const isChanged = token.result !== text.slice(token.start, token.end);
    // 4.4BSD does not see a field with blanks before it.
    result += isChanged && language === "termcap"
      ? between.replace(/(^|:)[ \t]+$/, "$1")
      : between;
    if (token.result === undefined) {
      result += GAP;
      at = skip(SYNTAX[language].afterField, text, token.end);
    } else {
      result += token.result +
        inserted(additions.get(token) ?? [], text, token, language);
      at = token.end;
    }
  }
  return withoutGaps(result + text.slice(at), language);
}

/**
 * The text of an entry with other content. `text` is normalized, and holds just
 * the entry. Where a patch would not read back right, it is written anew.
 */
export function patch(text: string, wanted: Content): string {
  const old = readBack(text, wanted.language);
  if (says(old, wanted)) return text;
  let result = old ? patched(text, old, wanted) : "";
  const count = (text: string): number => text.split(ESCAPED_COLON).length;
  if (wanted.language === "termcap" && count(result) > count(text)) {
    result = result.replace(ESCAPED_COLON, "\\072:");
  }
  return says(readBack(result, wanted.language), wanted)
    ? result
    : commentLinesIn(text) + rewrite(wanted);
}
