// UTF-8 without TextEncoder, which allocates on every call.

const REPLACEMENT = 0xfffd;
const LEADS = [0, 0, 0xc0, 0xe0, 0xf0];
const NOWHERE = new Uint8Array();

/** Writes as much of a text as fits before `end`, and returns where all would end. */
export function writeUtf8(
  buffer: Uint8Array,
  at: number,
  end: number,
  text: string,
): number {
  for (let index = 0; index < text.length; index++) {
    let point = text.codePointAt(index)!;
    if (point > 0xffff) index++;
    else if (point >= 0xd800 && point <= 0xdfff) point = REPLACEMENT;
    const size = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    for (let left = size - 1; left >= 0; left--, at++) {
      const bits = point >> 6 * left;
      if (at < end) {
        buffer[at] = left === size - 1
          ? LEADS[size] | bits
          : 0x80 | bits & 0x3f;
      }
    }
  }
  return at;
}

export function utf8Length(text: string): number {
  return writeUtf8(NOWHERE, 0, 0, text);
}
