import {
  type Diagnostic,
  type Finding,
  ignore,
  isError,
  type Report,
  reporter,
} from "../model/diagnostic.ts";
import type { Entry, Names, Place } from "../model/entry.ts";
import type { Field } from "../model/field.ts";
import { editBetween } from "../model/fix.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { type Block, lineEnd } from "./blocks.ts";
import { fieldFixer } from "./field_fix.ts";
import { withRemedy } from "./slips.ts";
import type { Syntax } from "./syntax.ts";

/** Puts a text in place of the file's bytes from one offset to another. */
export type Splice = readonly [start: number, end: number, text: string];

interface Places {
  readonly locate: (offset: number) => Required<Place>;
  readonly lineAt: Entry["lineAt"];
  readonly placer: (offsets: readonly number[]) => Entry["placeAt"];
}

/** Entries keep these functions, so they must not hold on to the builder. */
function placesIn(text: string): Places {
  // The offset of each line, as far as places have been asked for.
  const starts: number[] = [];
  let next = 0;
  function locate(offset: number): Required<Place> {
    for (; next <= offset; next = lineEnd(text, next) + 1) starts.push(next);
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
  const lineAt = (line: number): string =>
    text.slice(starts[line - 1], lineEnd(text, starts[line - 1]));
  return {
    locate,
    lineAt: memoize(lineAt, 1),
    placer: (offsets) => (index) => locate(offsets[index]),
  };
}

/** Gathers the entries of a file, one at a time and in either language, and what is wrong with them. */
export class EntryBuilder {
  readonly places: Places;
  /** Tells of the current entry, or of the file before the first. */
  report: Report;
  /** Most fields come many times: the faultless ones are read only once. */
  readonly known = new Map<string, Field>();
  readonly #parseCommentedOut = memoize((source: string) =>
    this.syntax.parseField(source.replace(/^\.+/, ""), ignore)
  );
  // The current entry's parts, which `take` empties.
  readonly fields: Field[] = [];
  readonly #offsets: number[] = [];
  readonly #commentedOut: Field[] = [];
  readonly #commentedOutOffsets: number[] = [];
  readonly #unreadable: NonNullable<Entry["unreadable"]>[number][] = [];
  readonly #comments: string[] = [];
  /** Whether a mistake has a fix depends on the fields that are still to come. */
  readonly #waiting: [Finding, string | undefined, Place, source: string][] =
    [];

  constructor(
    readonly text: string,
    readonly file: string | undefined,
    readonly diagnostics: Diagnostic[],
    readonly syntax: Syntax,
  ) {
    this.places = placesIn(text);
    this.report = reporter(diagnostics, { names: [], file });
  }

  /** Starts an entry, or a block that has no `names` and so is none. */
  begin(block: Block, names: readonly string[]): void {
    const { line, column } = this.places.locate(block.start);
    const { diagnostics, file } = this;
    this.report = reporter(diagnostics, { names, file, line, column });
  }

  /** Reports a slip that has two readings, and so no repair. */
  doubt(finding: Finding, offset: number): void {
    this.report(finding, undefined, this.places.locate(offset));
  }

  /** Reports a slip at the last of the changes that repair it. */
  slip(finding: Finding, ...repair: Splice[]): void {
    const { locate } = this.places;
    const edits = repair.map(([start, end, text]) =>
      editBetween(locate(start), locate(end), text)
    );
    this.doubt({ ...finding, fix: { edits } }, repair.at(-1)![0]);
  }

  /** Reads a field that is not yet known. A commented-out one is set aside. */
  read(source: string, offset: number): Field | undefined {
    if (source[0] === ".") {
      const field = this.#parseCommentedOut(source);
      if (field) {
        this.#commentedOut.push(field);
        this.#commentedOutOffsets.push(offset);
      } else this.#comments.push(`# ${source.replaceAll("\n", "")}\n`);
      return undefined;
    }
    const { syntax } = this;
    let place: Place | undefined;
    const field = syntax.parseField(source, (found, name) => {
      place ??= this.places.locate(offset);
      const finding = isError(found)
        ? withRemedy(found, source, syntax)
        : found;
      enforce(
        "diagnostics",
        this.#waiting.push([finding, name, place, source]),
      );
    });
    if (!field) this.#unreadable.push({ source, ...place });
    else if (!place) {
      enforce("distinctFields", this.known.set(source, field).size);
    }
    return field;
  }

  /** Adds a field, which stands at `offset` in the file, to the current entry. */
  add(field: Field, offset: number): void {
    this.fields.push(field);
    this.#offsets.push(offset);
  }

  /** Ends the current entry, and returns it. */
  take(block: Block, head: Names, measure?: Entry["measure"]): Entry {
    enforce("fieldsInEntry", this.fields.length);
    const { locate, placer, lineAt } = this.places;
    const { line, column } = locate(block.start);
    const entry: Entry = {
      language: this.syntax.language,
      names: head.names,
      description: head.description,
      file: this.file,
      line,
      column,
      measure,
      fields: this.fields.splice(0),
      placeAt: placer(this.#offsets.splice(0)),
      commentedOut: this.#commentedOut.splice(0),
      commentedOutAt: placer(this.#commentedOutOffsets.splice(0)),
      unreadable: this.#unreadable.splice(0),
      lastLine: locate(block.end).line,
      comments: block.comments + this.#comments.splice(0).join(""),
      lineAt,
    };
    const fixFor = fieldFixer(entry, this.syntax);
    for (const [finding, name, place, source] of this.#waiting.splice(0)) {
      const fix = fixFor(place, source, finding.rewrite);
      this.report({ ...finding, fix }, name, place);
    }
    return entry;
  }
}
