import { enforce } from "./limits.ts";
import { type Diagnostic, ignore, type Report } from "./diagnostic.ts";
import type { Entry, Place } from "./entry.ts";
import type { Field } from "./fields.ts";
import { memoize } from "./memoize.ts";
import { lineEnd } from "./source_text.ts";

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

/** What the entries of one file share while it is parsed, in either language. */
export class Parsing {
  readonly locate: Locate;
  /** Most fields come many times: the faultless ones are read only once. */
  readonly known = new Map<string, Field>();
  /** Reads a field behind the dots that comment it out. */
  readonly parseCommentedOut: (source: string) => Field | undefined;
  // One list of each kind serves all entries, which spares the collector.
  readonly #fields: Field[] = [];
  #offsets = new Uint32Array(1024);
  #first = 0;
  #count = 0;

  constructor(
    readonly text: string,
    readonly file: string | undefined,
    readonly diagnostics: Diagnostic[],
    parseField: (source: string, report: Report) => Field | undefined,
  ) {
    this.locate = locator(text);
    this.parseCommentedOut = memoize((source: string) =>
      parseField(source.replace(/^\.+/, ""), ignore)
    );
  }

  remember(source: string, field: Field): void {
    enforce("distinctFields", this.known.set(source, field).size);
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

  /** Ends the current entry, and returns its fields. */
  take(): Pick<Entry, "fields" | "placeAt"> {
    const first = this.#first;
    enforce("fieldsInEntry", this.#count - first);
    this.#first = this.#count;
    return {
      fields: this.#fields.slice(0, this.#count - first),
      placeAt: (index) => this.locate(this.#offsets[first + index]),
    };
  }
}
