import {
  LAYOUT,
  type Layout,
  type Subset,
  type System,
  SYSTEMS,
} from "../model/capabilities/systems.ts";
import type { DiagnosticCode } from "../model/diagnostic_codes.ts";
import type { Terminal } from "../model/terminal.ts";
import {
  FLAG,
  FUNCTION,
  type Kinds,
  oneOf,
  STRING_LIST,
} from "../support/option_checks.ts";
import type { InputFormat } from "./sources.ts";

/** A base from outside the input. */
export interface ExternalBase extends Terminal {
  /** Set if `tic` would not find it. Its fields are then copied in, with no `use=`. */
  readonly inline?: boolean;
  /** Set if it comes from a built-in description, which lacks much of the real one. */
  readonly builtIn?: boolean;
}

/**
 * How input is read, for every function that reads it. Each takes any
 * {@linkcode System} for `subset`; to hold such options, use `ReadOptions<System>`.
 */
export interface ReadOptions<Name extends System = Subset> {
  /** The vendor whose order compiled input has. By default it is detected, or else ncurses's. */
  readonly layout?: Layout;
  /** The format of the input. By default it is detected from the content. */
  readonly from?: InputFormat;
  /** Only the entries with one of these names. Their bases are still used. */
  readonly entries?: readonly string[];
  /** Supplies a `use=` or `tc=` base that the input lacks. */
  readonly findBase?: (name: string) => Terminal | undefined;
  /**
   * False translates each capability alone: no defaults, and none from or for
   * termcap's obsolete codes.
   */
  readonly derive?: boolean;
  /** False drops user-defined capabilities, as ncurses does without `-x`. */
  readonly extensions?: boolean;
  /** Keeps only the capabilities that an old system has. */
  readonly subset?: Name;
  /** Kinds of warning and note to leave out. Errors are always reported. */
  readonly ignore?: readonly DiagnosticCode[];
}

export const READ_OPTIONS: Kinds<ReadOptions> = {
  layout: LAYOUT,
  from: oneOf(["termcap", "terminfo", "compiled"]),
  subset: oneOf(Object.keys(SYSTEMS)),
  entries: STRING_LIST,
  findBase: FUNCTION,
  derive: FLAG,
  extensions: FLAG,
  ignore: STRING_LIST,
};
