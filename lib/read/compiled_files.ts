import { decodeValues } from "../compiled/decode.ts";
import {
  fromCompiledText,
  isCompiledText,
} from "../compiled/hex_and_base64.ts";
import { hasMagic, subfoldersFor } from "../compiled/layout.ts";
import { isInSystemV } from "../model/capabilities/lookup.ts";
import type { Layout } from "../model/capabilities/systems.ts";
import { Capabilities } from "../model/capability_set.ts";
import {
  type Diagnostic,
  type Report,
  reporter,
  salvage,
} from "../model/diagnostic.ts";
import { type Entry, SIGNS, storedAs } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { toEntry } from "../model/terminal.ts";
import { lineEnd, skipBlanks, skipComments } from "../source/blocks.ts";
import { fromUnicode, toByteString } from "../support/bytes.ts";
import { groupBy } from "../support/group_by.ts";
import type { SourceEntry } from "./source_entry.ts";
import { type Read, type Source, toNamed } from "./sources.ts";

export function compiledEntry(
  bytes: Uint8Array,
  file: string | undefined,
  diagnostics: Diagnostic[],
  layout?: Layout,
): Entry {
  const capabilities = new Capabilities();
  const names = decodeValues(
    bytes,
    reporter(diagnostics, { file, names: [] }),
    (type, name, value) =>
      capabilities.add(new Field(name + SIGNS[type], value)),
    layout,
  );
  return toEntry(names, capabilities.fields, diagnostics, file);
}

export function compiledDocument(
  files: readonly Uint8Array[],
  file: string | undefined,
  diagnostics: Diagnostic[],
  layout?: Layout,
): Read {
  const report = reporter(diagnostics, { file, names: [] });
  const entries: Entry[] = [];
  for (const bytes of files) {
    salvage(report, () => {
      const before = diagnostics.length;
      const entry = compiledEntry(bytes, file, diagnostics, layout);
      const isSettled = layout ||
        diagnostics.slice(before).some(({ code }) => code === "vendor-layout");
      const mayBeVendors = !isSettled &&
        entry.fields.every(({ key }) => isInSystemV(key));
      entries.push({ ...entry, mayBeVendors });
    });
  }
  return { entries, closingComments: "", format: "compiled" };
}

/** Each `hex:` or `b64:` starts an entry, which may run over several lines. */
export function compiledTexts(
  text: string,
  report: Report,
): Uint8Array[] | undefined {
  const start = skipBlanks(text, skipComments(text, 0));
  const first = text.slice(start, lineEnd(text, start));
  // A termcap entry may be named hex, but has more colons.
  const isTermcap = first.includes(":", 4) || first.endsWith("\\");
  if (isTermcap || !isCompiledText(first)) return undefined;
  const files: Uint8Array[] = [];
  const data = text.slice(start).replace(/^#.*/gm, "");
  for (const one of data.split(/\n(?=hex:|b64:)/)) {
    salvage(report, () => files.push(fromCompiledText(one)));
  }
  return files;
}

interface Stored {
  readonly content: string;
  readonly fileName: string;
  /** Whether it lies where a library would look for that name. */
  readonly isInstalled: boolean;
}

/** Makes one entry of the copies of a compiled file, with the names of them all. */
export class CompiledCopies {
  readonly #stored = new Map<unknown, Stored>();
  readonly #copies: Map<string, Stored[]>;
  readonly #contentOf = new Map<string, string>();

  constructor(sources: readonly (Source | SourceEntry)[]) {
    for (const source of sources) {
      const { name: path, content: bytes } = toNamed(source);
      const isCompiled = bytes instanceof Uint8Array && hasMagic(bytes);
      if (path === undefined || !isCompiled || this.#stored.has(source)) {
        continue;
      }
      const [fileName, folder] = fromUnicode(path).split(/[\\/]/).reverse();
      const isInstalled = fileName !== "" &&
        subfoldersFor(fileName).includes(folder);
      const stored = { content: toByteString(bytes), fileName, isInstalled };
      this.#stored.set(source, stored);
      if (isInstalled) this.#contentOf.set(fileName, stored.content);
    }
    this.#copies = groupBy([...this.#stored.values()], (one) => one.content);
  }

  isLaterCopy(source: unknown): boolean {
    const stored = this.#stored.get(source);
    return !!stored && this.#copies.get(stored.content)![0] !== stored;
  }

  /** An entry with the names that find it: its files', and no other file's. */
  named(entry: Entry, source: unknown): Entry {
    const { content } = this.#stored.get(source) ?? {};
    if (content === undefined) return entry;
    const names = new Set(
      entry.names.filter((name) =>
        (this.#contentOf.get(name) ?? content) === content
      ),
    );
    for (const { fileName, isInstalled } of this.#copies.get(content)!) {
      if (isInstalled || storedAs(entry, fileName) !== entry) {
        names.add(fileName);
      }
    }
    return names.size > 0 ? { ...entry, names: [...names] } : entry;
  }
}
