const MIB = 1024 * 1024;

/** Bounds far above real use, which keep time and memory in check. */
export const LIMITS = {
  inputBytes: 64 * MIB,
  inheritanceDepth: 1000,
  /** All that entries inherit, counting 12 bytes and its text for each capability. */
  expandedBytes: 128 * MIB,
  conditionNesting: 100,
  outputBytes: 16 * MIB,
} as const;

/** The largest number that a compiled file can hold. */
export const MAX_NUMBER = 0x7fffffff;

/** The buffer of the classic termcap library, less its final NUL. */
export const TERMCAP_LIMIT = 1023;

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
