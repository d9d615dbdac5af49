import { caretEscape } from "../bytes.ts";

/** Comment lines, with controls other than tab and form feed spelled out. */
export function formatComments(lines: string): string {
  const text = lines.replace(
    /[\0-\b\v\r-\x1f\x7f]|\xc2[\x80-\x9f]/g,
    (control) => control.length === 1 ? caretEscape(control) : "?",
  );
  // To 4.4BSD a final backslash would make the next line a comment too.
  return text.endsWith("\\\n") ? text + "\n" : text;
}
