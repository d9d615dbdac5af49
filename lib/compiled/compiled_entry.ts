/** One terminal in the compiled format. */
export interface CompiledEntry {
  /** The names to install it under; the first is the file, the rest links. */
  readonly names: readonly string[];
  /** The content of the file. */
  readonly bytes: Uint8Array;
}

/** A compiled entry as `compile` returns it, with bytes that suit a `Blob` or a `Response`. */
export interface CompiledFile extends CompiledEntry {
  /** The content of the file. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}
