// The first names of the results. Each lacks what later releases added.
import type { CompiledFile } from "../compiled/compiled_entry.ts";
import type { CheckReport } from "./check/check.ts";
import type { EntryReport } from "./check/entry_lengths.ts";
import type { CompileReport } from "./compile.ts";
import type { ConvertReport } from "./convert.ts";

/** @deprecated Use {@linkcode ConvertReport}. */
export interface Conversion
  extends
    Omit<ConvertReport, "ok" | "bytes" | "omittedCount" | "missingBases"> {
  /** The result as bytes to write to a file. */
  readonly bytes: Uint8Array;
}

/** @deprecated Use {@linkcode CheckReport}. */
export interface CheckResult extends Omit<CheckReport, "ok" | "entries"> {
  /** The entries, in the order of the input. */
  readonly entries: readonly EntryCheck[];
}

/** @deprecated Use {@linkcode EntryReport}. */
export interface EntryCheck
  extends
    Omit<EntryReport, "namesLength" | "canFit" | "canFitInPlace" | "excused"> {}

/** @deprecated Use {@linkcode CompileReport}. */
export interface Compilation extends Omit<CompileReport, "ok" | "entries"> {
  /** The entries that compiled, in the order of the input. */
  readonly entries: readonly CompiledEntry[];
}

/** @deprecated Use {@linkcode CompiledFile}. */
export interface CompiledEntry extends Omit<CompiledFile, "bytes"> {
  /** The content of the file. */
  readonly bytes: Uint8Array;
}
