// The compiled format of term(5). All integers are little-endian.

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;

export const ABSENT = -1;
export const CANCELLED = -2;

export const MAX_SHORT = 0x7fff;
export const MAX_SIZE = 32768;
/** What ncurses 5 reads. */
export const MAX_LEGACY_SIZE = 4096;

export function hasMagic(bytes: Uint8Array): boolean {
  const magic = bytes[0] | bytes[1] << 8;
  return magic === MAGIC_16_BIT || magic === MAGIC_32_BIT;
}

/** ncurses does not load an entry whose names and description are longer. */
export const MAX_HEADER = 512;

/** The subfolder for a name: its first letter, or on macOS that letter's code. */
export function subfoldersFor(name: string): [letter: string, hex: string] {
  return [name[0], name.charCodeAt(0).toString(16).padStart(2, "0")];
}
