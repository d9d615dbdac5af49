import { enforce } from "./limits.ts";
import { type Diagnostic, ignore, type Report } from "./diagnostic.ts";
import type { Entry, Place } from "./entry.ts";
import type { Field } from "./fields.ts";
import { memoize } from "./memoize.ts";
import { type Block, lineEnd } from "./source_text.ts";

type Locate = (offset: number) => Required<Place>;

function locator(text: string): Locate {
  const starts = [0];
  return (offset) => {
    while (starts[starts.length - 1] <= offset) {
      starts.push(lineEnd(text, starts[starts.length - 1]) + 1);
    }
    let low = 0;
    for (let high = starts.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

/** What a parser knows of an entry before its fields. */
type Head = Pick<
  Entry,
  "language" | "names" | "description" | "line" | "column" | "measure"
>;

/** Gathers the fields of a file's entries, one entry at a time, in either language. */
export class Parsing {
  readonly locate: Locate;
  /** Most fields come many times: the faultless ones are read only once. */
  readonly known = new Map<string, Field>();
  readonly #parseCommentedOut = memoize((source: string) =>
    this.parseField(source.replace(/^\.+/, ""), ignore)
  );
  // One list of each kind serves all entries, which spares the collector.
  readonly #fields: Field[] = [];
  #offsets = new Uint32Array(1024);
  #first = 0;
  #count = 0;
  #commentedOut: Field[] = [];
  #comments = "";

  constructor(
    readonly text: string,
    readonly file: string | undefined,
    readonly diagnostics: Diagnostic[],
    readonly parseField: (source: string, report: Report) => Field | undefined,
  ) {
    this.locate = locator(text);
  }

  /** Reads a field that is not yet known. A commented-out one is set aside. */
  read(source: string, offset: number, report: Report): Field | undefined {
    if (source[0] === ".") {
      const field = this.#parseCommentedOut(source);
      if (field) this.#commentedOut.push(field);
      else this.#comments += `# ${source.replaceAll("\n", "")}\n`;
      return undefined;
    }
    const before = this.diagnostics.length;
    const field = this.parseField(
      source,
      (finding, name) => report(finding, name, this.locate(offset)),
    );
    if (field && this.diagnostics.length === before) {
      enforce("distinctFields", this.known.set(source, field).size);
    }
    return field;
  }

  /** Adds a field, which stands at `offset` in the file, to the current entry. */
  add(field: Field, offset: number): void {
    if (this.#count === this.#offsets.length) {
      const larger = new Uint32Array(4 * this.#count);
      larger.set(this.#offsets);
      this.#offsets = larger;
    }
    this.#fields[this.#count - this.#first] = field;
    this.#offsets[this.#count++] = offset;
  }

  /** Ends the current entry, and returns it. */
  take(head: Head, block: Block): Entry {
    const first = this.#first;
    enforce("fieldsInEntry", this.#count - first);

    const entry: Entry = {
      language: head.language,
      names: head.names,
      description: head.description,
      file: this.file,
      line: head.line,
      column: head.column,
      measure: head.measure,
      fields: this.#fields.slice(0, this.#count - first),
      placeAt: (index) => this.locate(this.#offsets[first + index]),
      commentedOut: this.#commentedOut,
      comments: block.comments + this.#comments,
    };
    this.#first = this.#count;
    this.#commentedOut = [];
    this.#comments = "";
    return entry;
  }
}
