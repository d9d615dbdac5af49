import { type Report, warning } from "../model/diagnostic.ts";

const DOUBTFUL = /\\[0-7]{1,2}[89]/;
const ESCAPE = /(\\[0-7]{1,2}[89]\d?)|[\\^][^]/g;

/**
 * Warns of `\018`: an octal escape ends before the 8, but not for tic.
 * `harmless` is such a spelling that the language reads as tic does.
 */
export function checkOctalEscapes(
  source: string,
  name: string,
  report: Report,
  harmless = "",
): void {
  if (!DOUBTFUL.test(source)) return;
  for (const [, doubtful] of source.replaceAll(harmless, "").matchAll(ESCAPE)) {
    if (!doubtful) continue;
    const spelling = doubtful.slice(0, 4);
    const end = spelling.search(/[89]/);
    const message = `"${spelling}" is read as ${spelling.slice(0, end)} and ` +
      `the text ${spelling.slice(end)}; tic reads it as one byte`;
    return report(warning("unportable-escape", message), name);
  }
}
