// Turns what a field should have been into a change to its file.
import {
  type Entry,
  type Language,
  type Place,
  REFERENCE_KEY,
} from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { editAt, editBetween, type Fix, type TextEdit } from "../model/fix.ts";
import { groupBy } from "../support/group_by.ts";
import { skip } from "./blocks.ts";
import type { Syntax } from "./syntax.ts";

const EMPTY_LINE = { termcap: /^[ \t]+:\\$/, terminfo: /^[ \t]*$/ };

/** Takes a field out with its separator, and its line too if nothing else is on it. */
export function removalOf(
  { language, lineAt }: Entry,
  place: Place,
  source: string,
  { afterField }: Syntax,
): TextEdit {
  const [line, start] = [place.line!, place.column! - 1];
  const text = lineAt!(line);
  const rest = text.slice(skip(afterField, text, start + source.length));
  const left = text.slice(0, start) + rest;
  if (rest.length < 2 && EMPTY_LINE[language].test(left)) {
    return editBetween({ line, column: 1 }, { line: line + 1, column: 1 }, "");
  }
  const blank = Number(rest === "" && text[start - 1] === " ");
  const [from, to] = [start - blank, text.length - rest.length];
  return editAt({ line, column: from + 1 }, to - from, "");
}

/**
 * Gives the fix that puts `rewrite` in place of the field `source`, or removes it
 * for "". There is none unless the new text is sound, and clashes with no other field.
 */
type FieldFixer = (
  place: Place | undefined,
  source: string | undefined,
  rewrite: string | undefined,
) => Fix | undefined;

/** The termcap parser has put a newline in place of each continuation backslash. */
function asInFile(text: string, language: Language): string {
  return language === "termcap" ? text.replace(/\n(?=[ \t]*\n)/g, "\\") : text;
}

export function fieldFixer(entry: Entry, syntax: Syntax): FieldFixer {
  const { language, fields, lineAt } = entry;
  let byName: Map<string, Field[]> | undefined;

  function isWelcome(text: string, source: string): boolean {
    let isSound = true;
    const field = syntax.parseField(
      text,
      ({ severity }) => isSound &&= severity === "note",
    );
    if (!field || !isSound) return false;
    byName ??= groupBy(fields, ({ name }) => name);
    const [first, second] = byName.get(field.name) ?? [];
    return field.key === REFERENCE_KEY.terminfo || !first ||
      (!second && first.source === source);
  }

  return (place, source, rewrite) => {
    if (!lineAt || !place?.line || !source || rewrite === undefined) return;
    const lines = asInFile(source, language).split("\n");
    // Where comments stand between its lines, the field's text is not the file's.
    const isAsInFile = lines.slice(1).every((text, at) =>
      text !== "" && lineAt(place.line! + at + 1).startsWith(text)
    );
    if (!isAsInFile) return undefined;
    if (rewrite === "") {
      // A backslash before a separator may belong to the field before.
      const rest = lineAt(place.line).slice(place.column! - 1);
      if (lines.length > 1 || rest.startsWith("\\" + syntax.separator)) return;
      return { edits: [removalOf(entry, place, source, syntax)] };
    }
    const text = asInFile(rewrite, language);
    const parts = text.replace(/\\?\n[ \t]*/g, "").split(
      new RegExp(`(?<!\\\\)${syntax.separator}[ \t]*`),
    );
    if (!parts.every((part) => part === "" || isWelcome(part, source))) {
      return undefined;
    }
    const column = lines.at(-1)!.length +
      (lines.length > 1 ? 1 : place.column!);
    const end = { line: place.line + lines.length - 1, column };
    return { edits: [editBetween(place, end, text)] };
  };
}
