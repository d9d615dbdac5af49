/** One terminal in the compiled format. */
export interface CompiledFile {
  /** The names to install it under; the first is the file, the rest links. */
  readonly names: readonly string[];
  /** The content of the file. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}
