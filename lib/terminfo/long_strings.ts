import { escape } from "./escapes.ts";
import { TOKEN } from "./instructions.ts";

/** Starts a line at each `%?`, `%e` and `%;`. Readers drop the indentation. */
export function splitConditions(value: string): string {
  const lines = [""];
  const indents = [""];
  let depth = 0;
  for (const [token, , code] of value.matchAll(TOKEN)) {
    if (code === ";") depth = Math.max(0, depth - 1);
    if (code === "?" || code === "e" || code === ";") {
      const level = Math.min(code === "e" ? depth - 1 : depth, 8);
      lines.push("");
      indents.push("\n\t\t" + "\t".repeat(Math.max(0, level)));
    }
    if (code === "?") depth++;
    lines[lines.length - 1] += token;
  }
  return lines.map((line, at) => indents[at] + escape(line)).join("");
}

// No line may end in a blank or a comma, or start with a blank or a #.
const UNBREAKABLE =
  /(?:(?:%\^|\\\d{3}|[\\^].|.)(?:(?<=[ ,])|(?=[ #])))*(?:%\^|\\\d{3}|[\\^].|.)?/g;
const CONTINUATION = "    ";

/** Breaks a field's text into lines of `room` chars, between its escapes. */
export function breakField(text: string, room: number): string {
  const valueStart = text.indexOf("=") + 1;
  const lines = [text.slice(0, valueStart)];
  for (const [piece] of text.slice(valueStart, -1).matchAll(UNBREAKABLE)) {
    const line = lines[lines.length - 1];
    const isFull = line.length + piece.length >= room &&
      line.length > valueStart;
    if (isFull && piece !== "") lines.push(CONTINUATION + piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.join("\n\t") + ",";
}
