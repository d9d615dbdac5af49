import { TermconvError } from "./error.ts";

const MIB = 1024 * 1024;

/** Bounds far above real use, which keep time and memory in check. */
export const LIMITS = {
  inputBytes: 32 * MIB,
  entries: 200_000,
  databaseRecords: 500_000,
  distinctFields: 500_000,
  fieldsInEntry: 500_000,
  diagnostics: 2_000_000,
  inheritanceDepth: 1000,
  /** All that entries inherit, at 12 bytes and its text for each capability. */
  inheritedBytes: 128 * MIB,
  programBytes: 4 * MIB,
  conditionNesting: 100,
  /** In the % codes of one string, counting a value each time it is used. */
  operations: 1000,
  fieldWidth: 10_000,
  outputBytes: 16 * MIB,
} as const;

const SUBJECTS: Record<keyof typeof LIMITS, string> = {
  inputBytes: "the size of an input",
  entries: "the number of entries in a file",
  databaseRecords: "the number of records in a database",
  distinctFields: "the number of different fields in a file",
  fieldsInEntry: "the number of fields in an entry",
  diagnostics: "the number of diagnostics",
  inheritanceDepth: "the depth of inheritance",
  inheritedBytes: "the size of all that the entries inherit",
  programBytes: "the size of a string with % codes",
  conditionNesting: "the nesting of conditions",
  operations: "the number of operations in a string",
  fieldWidth: "the width of a printed value",
  outputBytes: "the output of a string",
};

export function describeLimit(name: keyof typeof LIMITS): string {
  const limit = name.endsWith("Bytes")
    ? `${LIMITS[name] / MIB} MiB`
    : LIMITS[name];
  return `${SUBJECTS[name]} is over the limit of ${limit}`;
}

export function enforce(name: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[name]) {
    throw new TermconvError("limit-exceeded", describeLimit(name));
  }
}

/** The result of some work, or undefined if that passes a limit. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof TermconvError)) throw cause;
  }
}
