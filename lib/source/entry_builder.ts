import {
  type Diagnostic,
  ignore,
  isError,
  type Report,
} from "../model/diagnostic.ts";
import type { Entry, Place } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { type Block, lineEnd } from "./blocks.ts";
import { type FieldFixer, fieldFixer } from "./field_fix.ts";
import { withRemedy } from "./slips.ts";
import type { Syntax } from "./syntax.ts";

type Locate = (offset: number) => Required<Place>;

/** `starts` receives the offset of each line, as far as places are asked for. */
function locator(text: string, starts: number[]): Locate {
  let next = 0;
  return (offset) => {
    for (; next <= offset; next = lineEnd(text, next) + 1) starts.push(next);
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

function lineReader(
  text: string,
  starts: readonly number[],
): (line: number) => string {
  return memoize(
    (line) => text.slice(starts[line - 1], lineEnd(text, starts[line - 1])),
    1,
  );
}

function placer(
  locate: Locate,
  offsets: readonly number[],
): (index: number) => Place {
  return (index) => locate(offsets[index]);
}

/** What a parser knows of an entry before its fields. */
type Head = Pick<
  Entry,
  "language" | "names" | "description" | "line" | "column" | "measure"
>;

/** Gathers the fields of a file's entries, one entry at a time, in either language. */
export class EntryBuilder {
  readonly locate: Locate;
  readonly #lineAt: Entry["lineAt"];
  /** Most fields come many times: the faultless ones are read only once. */
  readonly known = new Map<string, Field>();
  readonly #parseCommentedOut = memoize((source: string) =>
    this.syntax.parseField(source.replace(/^\.+/, ""), ignore)
  );
  // What is wrong with the field being read.
  readonly #findings: Parameters<Report>[] = [];
  readonly #collect: Report = (...found) =>
    enforce("diagnostics", this.#findings.push(found));
  // The current entry's parts, which `take` empties.
  readonly #fields: Field[] = [];
  readonly #offsets: number[] = [];
  readonly #commentedOut: Field[] = [];
  readonly #commentedOutOffsets: number[] = [];
  readonly #unreadable: NonNullable<Entry["unreadable"]>[number][] = [];
  readonly #comments: string[] = [];
  /** Whether a mistake has a fix depends on the fields that are still to come. */
  readonly #waiting: ((fixFor: FieldFixer) => void)[] = [];

  constructor(
    readonly text: string,
    readonly file: string | undefined,
    readonly diagnostics: Diagnostic[],
    readonly syntax: Syntax,
  ) {
    const starts: number[] = [];
    this.locate = locator(text, starts);
    this.#lineAt = lineReader(text, starts);
  }

  /** Reads a field that is not yet known. A commented-out one is set aside. */
  read(source: string, offset: number, report: Report): Field | undefined {
    if (source[0] === ".") {
      const field = this.#parseCommentedOut(source);
      if (field) {
        this.#commentedOut.push(field);
        this.#commentedOutOffsets.push(offset);
      } else this.#comments.push(`# ${source.replaceAll("\n", "")}\n`);
      return undefined;
    }
    const findings = this.#findings;
    const field = this.syntax.parseField(source, this.#collect);
    if (findings.length > 0) {
      const place = this.locate(offset);
      if (!field) this.#unreadable.push({ source, ...place });
      for (const [found, name] of findings.splice(0)) {
        const finding = isError(found)
          ? withRemedy(found, source, this.syntax)
          : found;
        enforce("diagnostics", this.#waiting.length);
        const { rewrite } = finding;
        this.#waiting.push((fixFor) => {
          const fix = rewrite === undefined
            ? undefined
            : fixFor(place, source, rewrite);
          report({ ...finding, fix }, name, place);
        });
      }
    } else if (field) {
      enforce("distinctFields", this.known.set(source, field).size);
    }
    return field;
  }

  /** Those of the current entry so far. */
  get fields(): readonly Field[] {
    return this.#fields;
  }

  /** Adds a field, which stands at `offset` in the file, to the current entry. */
  add(field: Field, offset: number): void {
    this.#fields.push(field);
    this.#offsets.push(offset);
  }

  /** Ends the current entry, and returns it. */
  take(head: Head, block: Block): Entry {
    enforce("fieldsInEntry", this.#fields.length);
    const entry: Entry = {
      language: head.language,
      names: head.names,
      description: head.description,
      file: this.file,
      line: head.line,
      column: head.column,
      measure: head.measure,
      fields: this.#fields.splice(0),
      placeAt: placer(this.locate, this.#offsets.splice(0)),
      commentedOut: this.#commentedOut.splice(0),
      commentedOutAt: placer(this.locate, this.#commentedOutOffsets.splice(0)),
      unreadable: this.#unreadable.splice(0),
      lastLine: this.locate(block.end).line,
      comments: block.comments + this.#comments.splice(0).join(""),
      lineAt: this.#lineAt,
    };
    if (this.#waiting.length > 0) {
      const fixFor = fieldFixer(entry, this.syntax);
      for (const report of this.#waiting.splice(0)) report(fixFor);
    }
    return entry;
  }
}
