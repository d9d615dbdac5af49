import { decodeBytes } from "../compiled/decode.ts";
import {
  fromCompiledText,
  isCompiledText,
} from "../compiled/hex_and_base64.ts";
import { hasMagic } from "../compiled/layout.ts";
import {
  type Diagnostic,
  error,
  note,
  type Report,
  reporter,
  warning,
} from "../model/diagnostic.ts";
import {
  type Document,
  type Entry,
  type Language,
  storedAs,
} from "../model/entry.ts";
import { type Terminal, toDescription, toEntry } from "../model/terminal.ts";
import { lineEnd, skipBlanks, skipComments } from "../source/blocks.ts";
import { fromUnicode } from "../support/bytes.ts";
import { TermconvError } from "../support/error.ts";
import { enforce } from "../support/limits.ts";
import { parseTermcap } from "../termcap/parse.ts";
import { parseTerminfo } from "../terminfo/parse.ts";
import { detectLanguage } from "./detect_language.ts";
import { normalize } from "./normalize.ts";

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

export interface Sources extends Document {
  /** The format of the first source that has one. */
  readonly format?: InputFormat;
  readonly files: readonly (string | undefined)[];
}

type Read = Document & { readonly format?: InputFormat };

const NOTHING: Read = { entries: [], closingComments: "" };

function compiledDocument(
  files: readonly Uint8Array[],
  file: string | undefined,
  diagnostics: Diagnostic[],
): Read {
  const report = reporter(diagnostics, { file, names: [] });
  const entries = files.flatMap((bytes) => {
    try {
      const fileName = fromUnicode(file ?? "").split(/[\\/]/).pop()!;
      const decoded = storedAs(decodeBytes(bytes, report), fileName);
      return [toEntry(decoded, diagnostics, file)];
    } catch (cause) {
      return reportUnreadable(cause, report);
    }
  });
  return { ...NOTHING, entries, format: "compiled" };
}

function reportUnreadable(cause: unknown, report: Report): [] {
  if (!(cause instanceof TermconvError)) throw cause;
  report(error("unreadable-input", cause.message));
  return [];
}

/** Each `hex:` or `b64:` starts an entry, which may run over several lines. */
function compiledTexts(text: string, report: Report): Uint8Array[] | undefined {
  const start = skipBlanks(text, skipComments(text, 0));
  const first = text.slice(start, lineEnd(text, start));
  // A termcap entry may be named hex, but has more colons.
  if (
    !isCompiledText(first) || first.includes(":", 4) || first.endsWith("\\")
  ) return undefined;
  const bare = text.slice(start).replace(/^#.*/gm, "");
  return bare.split(/\n(?=hex:|b64:)/).flatMap((one) => {
    try {
      return [fromCompiledText(one)];
    } catch (cause) {
      return reportUnreadable(cause, report);
    }
  });
}

function readBytes(
  bytes: Uint8Array,
  file: string | undefined,
  from: InputFormat | undefined,
  diagnostics: Diagnostic[],
): Read {
  enforce("inputBytes", bytes.length);
  const report = reporter(diagnostics, { file, names: [] });
  const mayBeCompiled = from === undefined || from === "compiled";
  if (mayBeCompiled && hasMagic(bytes)) {
    return compiledDocument([bytes], file, diagnostics);
  }
  const { text, quirks } = normalize(bytes);
  const compiled = mayBeCompiled ? compiledTexts(text, report) : undefined;
  if (compiled || from === "compiled") {
    return compiledDocument(compiled ?? [bytes], file, diagnostics);
  }

  const language = from ?? detectLanguage(text);
  if (language === undefined || (!from && /\0.*\0/s.test(text.slice(0, 512)))) {
    const message = "this is not termcap, terminfo or a compiled entry";
    report(error("unreadable-input", message));
    return NOTHING;
  }
  if (language === "termcap" && quirks.length > 0) {
    const message = `termcap libraries misread a file with ${
      quirks.join(" and ")
    }`;
    report(note("unportable-file", message));
  }
  const parse = language === "termcap" ? parseTermcap : parseTerminfo;
  const before = diagnostics.length;
  const document = parse(text, file, diagnostics);
  if (document.entries.length === 0 && diagnostics.length === before) {
    report(warning("no-entries", "the input holds no entries"));
  }
  return { ...document, format: language === "empty" ? undefined : language };
}

export function sourcesOf(input: Input): readonly Source[] {
  return Array.isArray(input) ? input : [input as Source];
}

export function bytesOf(content: NamedSource["content"]): Uint8Array {
  return typeof content === "string"
    ? new TextEncoder().encode(content)
    : content;
}

export function toNamed(source: Source): Partial<NamedSource> {
  return typeof source === "string" || source instanceof Uint8Array
    ? { content: source }
    : source as Partial<NamedSource>;
}

function readSource(
  source: Source,
  from: InputFormat | undefined,
  diagnostics: Diagnostic[],
): Read {
  const { name, content } = toNamed(source) ?? {};
  if (content !== undefined) {
    return readBytes(bytesOf(content), name, from, diagnostics);
  }
  if (!Array.isArray((source as Terminal | undefined)?.names)) {
    throw new TermconvError(
      "invalid-argument",
      "the input must be text, bytes, { name, content } or a Terminal",
    );
  }
  const entries = [toEntry(toDescription(source as Terminal), diagnostics)];
  return { ...NOTHING, entries, format: "terminfo" };
}

/** Parses every source, whatever its format, into one list of entries. */
export function readInput(
  input: Input,
  from: InputFormat | undefined,
  diagnostics: Diagnostic[],
): Sources {
  const sources = sourcesOf(input);
  const entries: Entry[] = [];
  let format: InputFormat | undefined;
  let comments = "";
  for (const source of sources) {
    const read = readSource(source, from, diagnostics);
    format ??= read.format;
    for (const entry of read.entries) {
      entries.push(
        comments === ""
          ? entry
          : { ...entry, comments: comments + entry.comments },
      );
      comments = "";
    }
    comments += read.closingComments;
  }
  const files = sources.map((source) => toNamed(source).name);
  return { entries, closingComments: comments, format, files };
}
