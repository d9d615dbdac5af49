import {
  byTermcapCode,
  meaningInTerminfo,
} from "../model/capabilities/lookup.ts";
import type { Language } from "../model/entry.ts";

const SAMPLE_LINES = 100;
const SAMPLE_WIDTH = 1000;

function sampleOf(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/^[ \t\f]*[^\s#].*/gm)) {
    // After very long names, only the end of a line shows its language.
    const ends = line.length <= 2 * SAMPLE_WIDTH
      ? line
      : line.slice(0, SAMPLE_WIDTH) + line.slice(-SAMPLE_WIDTH);
    // Quoted text gets a better message once it is read.
    const bare = ends.trim().replace(/^[>+][>\s]*(?=[^>\s])/, "");
    if (lines.push(bare) === SAMPLE_LINES) break;
  }
  return lines;
}

function countFields(
  sample: string,
  field: RegExp,
  isKnown: (name: string) => unknown,
): number {
  return [...sample.matchAll(field)].filter(([, name]) => isKnown(name)).length;
}

/** Tells the languages apart by which one's standard fields the text holds. */
export function detectLanguage(text: string): Language | "empty" | undefined {
  const lines = sampleOf(text);
  if (lines.length === 0) return "empty";
  const sample = lines.join("\n");
  const termcap = countFields(
    sample,
    /:(..)(?=[=#@:]|$)/gm,
    (code) => code === "tc" || byTermcapCode(code),
  );
  const terminfo = countFields(
    sample,
    /,\s*(\w+)(?=[=#@,]|$)/gm,
    (name) => name === "use" || meaningInTerminfo(name),
  );
  // A stray match in a long text of another kind proves nothing.
  const enough = Math.max(termcap, terminfo) * 20 > lines.length;
  if (enough && termcap !== terminfo) {
    return termcap > terminfo ? "termcap" : "terminfo";
  }
  const [first] = lines;
  if (/^[^\s,:"'{]+(\|.*)?,$/.test(first)) return "terminfo";
  if (/^[^\s,:"'{]+(\|[^:]*)?:(\\?$|:*..[=#@:])/.test(first)) return "termcap";
  if (/^[^\s,:"'{]+(\|[^,]*)?,.*,$/.test(first)) return "terminfo";
  // Names with a bar show an entry, even if each of its fields is mistyped.
  const [, separator] = /^[\w.+-]+\|[^,:]*([,:])/.exec(first) ?? [];
  if (separator) return separator === ":" ? "termcap" : "terminfo";
  return enough ? (first.includes(":") ? "termcap" : "terminfo") : undefined;
}
