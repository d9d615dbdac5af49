// What the parameters of SGR mean.
import type { Sequence } from "../../strings/controls.ts";

/** After these come `5;index` or `2;red;green;blue`. */
const COLOR_SELECTORS = ["38", "48", "58"];
const COLOR_LENGTHS: Readonly<Record<string, number>> = { 5: 3, 2: 5 };

const SOUND = new RegExp(
  `^(?:${
    [
      // ECMA-48's, the bright colours, and super- and subscript.
      "|[1-9]|[12]\\d|[345][0-79]|6[0-5]|7[3-5]|(?:9|10)[0-7]",
      // Styles, as of an underline.
      "\\d:\\d",
      "[345]8:5:\\d+",
      // The colour space may be empty, or left out.
      "[345]8:2:(?:\\d*:)?\\d+:\\d+:\\d+",
    ].join("|")
  })$`,
);

/** One item for each rendition, with colons between the parts of a colour. */
export function renditionsOf(
  { marker, parameters, final }: Sequence,
): string[] {
  if (marker || final !== "m") return [];
  const renditions: string[] = [];
  for (let at = 0; at < parameters.length;) {
    const length = COLOR_SELECTORS.includes(parameters[at]) &&
        COLOR_LENGTHS[parameters[at + 1]] || 1;
    const parts = parameters.slice(at, at += length);
    renditions.push(
      length === 1 ? parts[0] : parts.map((part) => part || "0").join(":"),
    );
  }
  return renditions;
}

export function meansNothing(rendition: string): boolean {
  // Vendors mark their own parameters with these.
  return !SOUND.test(rendition) && !/[<-?]/.test(rendition);
}
