// Makes the changes that diagnostics carry.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Fix } from "../../model/fix.ts";
import {
  decodeFile,
  encodeFile,
  lineEndOf,
  normalize,
  rawLines,
} from "../../read/normalize.ts";
import type { Splice } from "../../source/entry_builder.ts";
import { toBytes } from "../../support/bytes.ts";
import { describeRepair } from "./describe.ts";

export interface Repair {
  readonly id: string;
  /** Its message says what was done. */
  readonly mistake: Diagnostic;
  /** The capabilities that it takes out or puts in, and `LENGTH` if it adds bytes. */
  readonly touches: readonly string[];
}

/** Stands for an entry's length, among the names of its capabilities. */
export const LENGTH = "";

/** A file on its way to being repaired. */
export interface Draft {
  readonly bytes: Uint8Array;
  /** For each of its lines, from 0, the number that it had in the input. Absent if the same. */
  readonly origins?: readonly number[];
  readonly repairs: readonly Repair[];
}

export function originOf(line: number, { origins }: Draft): number {
  return origins ? origins[line - 1] ?? Infinity : line;
}

/** The same for a repair in each draft that calls for it. */
export function repairId(
  { line, code, capability, message }: Diagnostic,
  draft: Draft,
): string {
  return JSON.stringify([originOf(line!, draft), code, capability, message]);
}

function touchedBy(
  { capability }: Diagnostic,
  splices: readonly Splice[],
): string[] {
  const written = splices.flatMap(([, , text]) =>
    text.match(/(?<=^|[:,\s])[^\s:,][^\s:,=#@]+/g) ?? []
  );
  const growth = splices.reduce(
    (sum, [start, end, text]) => sum + text.length - (end - start),
    0,
  );
  return written.concat(capability ?? [], growth > 0 ? LENGTH : []);
}

const MARKS = /^(?:\xef\xbb\xbf)*/;

/** The splices of those fixes that touch no earlier one, and the diagnostics that have them. */
function choose(
  diagnostics: readonly Diagnostic[],
  splicesOf: (fix: Fix) => Splice[],
): { splices: Splice[]; chosen: Diagnostic[] } {
  const splices: Splice[] = [];
  const touched = new Set<number>();
  const made = new Set<string>();
  const chosen = diagnostics.filter(({ fix }) => {
    // Several mistakes may have one repair.
    const id = JSON.stringify(fix);
    if (made.has(id)) return true;
    const own = splicesOf(fix!);
    const spots = own.flatMap(([start, end, text]) =>
      // Whole lines may be put in at one place, one after the other.
      start === end && text.endsWith("\n") ? [] : Array.from(
        { length: Math.max(1, end - start) },
        (_, at) => start + at,
      )
    );
    if (spots.some((spot) => touched.has(spot))) return false;
    for (const spot of spots) touched.add(spot);
    for (const splice of own) splices.push(splice);
    return made.add(id);
  });
  return {
    splices: splices.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    chosen,
  };
}

/** Applies as many of the diagnostics' fixes as do not overlap. Every other byte stays. */
export function applied(
  draft: Draft,
  diagnostics: readonly Diagnostic[],
): Draft {
  const { raw, encoding } = decodeFile(draft.bytes);
  const lineEnd = lineEndOf(raw);
  const lines = rawLines(raw, lineEnd);
  let size = 0;
  const starts = [0, ...lines.map(({ length }) => size += length)];
  const offsetOf = (line: number, column: number): number =>
    starts[line - 1] + MARKS.exec(lines[line - 1] ?? "")![0].length + column -
    1;
  const splicesOf = ({ edits }: Fix): Splice[] =>
    edits.map((
      { line, column, endLine, endColumn, text },
    ) => [offsetOf(line, column), offsetOf(endLine, endColumn), text]);
  const { splices, chosen } = choose(diagnostics, splicesOf);
  const repairs = chosen.map((one) => {
    const { fix, ...rest } = one;
    const own = splicesOf(fix!);
    const message = describeRepair(raw, own, fix!.plainText);
    // After the first round, places and fixes are about a text that the user never sees.
    const place = draft.origins
      ? { line: originOf(one.line!, draft) }
      : { fix };
    return {
      id: repairId(one, draft),
      mistake: { ...rest, ...place, message },
      touches: touchedBy(one, own),
    };
  });

  let [result, from, line] = ["", 0, 1];
  const origins = [originOf(1, draft)];
  const pass = (to: number, isKept: boolean): void => {
    for (; starts[line] <= to; line++) {
      if (isKept) origins.push(originOf(line + 1, draft));
      else origins[origins.length - 1] = originOf(line + 1, draft);
    }
    if (isKept) result += raw.slice(from, to);
    from = to;
  };
  for (const [start, end, text] of splices) {
    pass(start, true);
    result += text.replaceAll("\n", lineEnd);
    for (const _ of text.matchAll(/\n/g)) origins.push(originOf(line, draft));
    pass(end, false);
  }
  pass(raw.length, true);
  const bytes = encodeFile({ raw: result, encoding });
  return {
    bytes: chosen.some(({ fix }) => fix!.plainText)
      ? toBytes(normalize(bytes).text)
      : bytes,
    origins,
    repairs: draft.repairs.concat(repairs),
  };
}
