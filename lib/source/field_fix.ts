// Turns what a field should have been into a change to its file.
import type { Report } from "../model/diagnostic.ts";
import type { Entry, Place } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { editAt, editBetween, type Fix, type TextEdit } from "../model/fix.ts";
import { groupBy } from "../support/group_by.ts";

export type ParseField = (source: string, report: Report) => Field | undefined;

const SEPARATOR = { termcap: /:/, terminfo: /(?<!\\),\s*/ };
const AFTER_FIELD = { termcap: /^:?/, terminfo: /^,?[ \t]*/ };
const EMPTY_LINE = { termcap: /^[ \t]+:\\$/, terminfo: /^[ \t]*$/ };

/** Takes a field out with its separator, and its line too if nothing else is on it. */
export function removalOf(
  { language, lineAt }: Entry,
  place: Place,
  source: string,
): TextEdit {
  const [line, start] = [place.line!, place.column! - 1];
  const text = lineAt!(line);
  const after = text.slice(start + source.length);
  const rest = after.replace(AFTER_FIELD[language], "");
  if (
    rest.length < 2 && EMPTY_LINE[language].test(text.slice(0, start) + rest)
  ) {
    return editBetween({ line, column: 1 }, { line: line + 1, column: 1 }, "");
  }
  const blank = Number(rest === "" && text[start - 1] === " ");
  return editAt(
    { line, column: start + 1 - blank },
    text.length - rest.length - start + blank,
    "",
  );
}

/**
 * Gives the fix that puts `rewrite` in place of the field `source`, or removes it
 * for "". There is none unless the new text is sound, and clashes with no other field.
 */
export type FieldFixer = (
  place: Place | undefined,
  source: string,
  rewrite: string,
) => Fix | undefined;

export function fieldFixer(entry: Entry, parseField: ParseField): FieldFixer {
  const { language, fields, lineAt } = entry;
  let byName: Map<string, Field[]> | undefined;

  function isWelcome(text: string, source: string): boolean {
    let isSound = true;
    const field = parseField(
      text,
      ({ severity }) => isSound &&= severity === "note",
    );
    if (!field || !isSound) return false;
    const [first, second] =
      (byName ??= groupBy(fields, ({ name }) => name)).get(field.name) ?? [];
    return field.key === "use=" || !first ||
      (!second && first.source === source);
  }

  return (place, source, rewrite) => {
    // There, the field's text is no longer the file's.
    if (!lineAt || !place?.line || source.includes("\n\n")) return undefined;
    if (rewrite === "") {
      return source.includes("\n")
        ? undefined
        : { edits: [removalOf(entry, place, source)] };
    }
    if (
      !rewrite.split(SEPARATOR[language]).every((text) =>
        isWelcome(text, source)
      )
    ) return undefined;
    const lines = source.split("\n");
    const column = lines.at(-1)!.length +
      (lines.length > 1 ? 1 : place.column!);
    return {
      edits: [
        editBetween(
          place,
          { line: place.line + lines.length - 1, column },
          rewrite,
        ),
      ],
    };
  };
}
