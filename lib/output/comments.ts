import { caretEscape } from "../bytes.ts";

/** Comment lines as text. Controls other than tab and form feed are spelled. */
export function formatComments(lines: readonly string[]): string {
  if (lines.length === 0) return "";
  const text = lines.join("\n").replace(
    /[\0-\b\v\r-\x1f\x7f]|\xc2[\x80-\x9f]/g,
    (control) => control.length === 1 ? caretEscape(control) : "?",
  );
  // To 4.4BSD a final backslash would make the next line a comment too.
  return text + (text.endsWith("\\") ? "\n\n" : "\n");
}
