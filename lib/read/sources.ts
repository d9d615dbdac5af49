import type { Document, Language } from "../model/entry.ts";
import type { Terminal } from "../model/terminal.ts";
import {
  argumentOf,
  BYTES,
  isString,
  itemsOf,
  optionOf,
  STRING,
  TEXT_OR_BYTES,
} from "../support/option_checks.ts";
import type { SourceEntry } from "./source_entry.ts";

/** The content of a file, with the name that diagnostics should give it. */
export interface NamedSource {
  /** Usually its path. */
  readonly name: string;
  /** Its bytes, or text that stands for its UTF-8 bytes. */
  readonly content: string | Uint8Array;
}

/** Source text, a compiled entry, or a terminal that is already loaded. */
export type Source = string | Uint8Array | NamedSource | Terminal;

/** One source, or several that may build on each other's entries. */
export type Input = Source | readonly Source[];

/** A format that can be read. `compiled` includes `hex:` and `b64:` text. */
export type InputFormat = Language | "compiled";

/** An {@linkcode Input}, with any entries from `parseEntries` among its sources. */
export type InputOrEntries =
  | Source
  | SourceEntry
  | readonly (Source | SourceEntry)[];

export function sourcesOf(
  input: InputOrEntries,
): readonly (Source | SourceEntry)[] {
  const items = input instanceof Uint8Array ? undefined : itemsOf(input);
  if (typeof items?.[0] === "number") {
    return [argumentOf("the input", input, BYTES) as Uint8Array];
  }
  return (items ?? [input]) as readonly Source[];
}

export function bytesOf(content: NamedSource["content"]): Uint8Array {
  return typeof content === "string"
    ? new TextEncoder().encode(content)
    : content;
}

export function toNamed(source: Source | SourceEntry): Partial<NamedSource> {
  if (isString(source) || source instanceof Uint8Array) {
    return { content: source };
  }
  const { name, content } = (source ?? {}) as Partial<NamedSource>;
  return {
    name: optionOf("the input's name", name, STRING),
    content: optionOf("the input's content", content, TEXT_OR_BYTES),
  };
}

/** Whether text that was passed as content is more likely the path of a file. */
export function looksLikePath(text: string): boolean {
  return /^(?:[A-Za-z]:\\|file:\/\/)?[^\n:,|#]{1,1024}$/.test(text) &&
    /[./\\]/.test(text);
}

/** What one source holds. */
export type Read = Document & { readonly format?: InputFormat };
