// The colours that palette numbers usually stand for: xterm's defaults.

/** Red, green and blue, each from 0 to 255. */
export type Channels = readonly number[];

const ANSI = [
  0x000000,
  0xcd0000,
  0x00cd00,
  0xcdcd00,
  0x0000ee,
  0xcd00cd,
  0x00cdcd,
  0xe5e5e5,
  0x7f7f7f,
  0xff0000,
  0x00ff00,
  0xffff00,
  0x5c5cff,
  0xff00ff,
  0x00ffff,
  0xffffff,
].map((color) => [color >> 16, color >> 8 & 0xff, color & 0xff]);

/** The sixteen ANSI colours, then a cube of these levels, then these greys. */
function palette(
  levels: readonly number[],
  greys: readonly number[],
): Channels[] {
  const cube = levels.flatMap((red) =>
    levels.flatMap((green) => levels.map((blue) => [red, green, blue]))
  );
  return [...ANSI, ...cube, ...greys.map((grey) => [grey, grey, grey])];
}

export const PALETTE_256: readonly Channels[] = palette(
  [0, 95, 135, 175, 215, 255],
  Array.from({ length: 24 }, (_, step) => 8 + 10 * step),
);
const PALETTE_88 = palette([0, 139, 205, 255], [
  46,
  92,
  115,
  139,
  162,
  185,
  208,
  231,
]);

/** The numbers to choose from on a terminal with so many colours, and what they are. */
function choicesFor(
  colors: number,
): [first: number, choices: readonly Channels[]] {
  // Users change the first sixteen to their taste, so those are the last resort.
  if (colors >= PALETTE_256.length) return [ANSI.length, PALETTE_256];
  if (colors === PALETTE_88.length) return [ANSI.length, PALETTE_88];
  // Other large palettes follow no common plan.
  return [
    0,
    ANSI.slice(0, colors === ANSI.length ? colors : Math.min(colors, 8)),
  ];
}

export function nearestIndex(color: Channels, colors: number): number {
  const [first, choices] = choicesFor(colors);
  const distances = choices.slice(first).map((choice) =>
    choice.reduce((sum, level, at) => sum + (level - color[at]) ** 2, 0)
  );
  return first + distances.indexOf(Math.min(...distances));
}
