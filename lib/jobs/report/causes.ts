// Under which topic each diagnostic is counted, and in what words.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { DiagnosticCode } from "../../model/diagnostic_codes.ts";
import type { AccountTopic } from "./account.ts";

/** The words must read well after any count, and fit a table's column of 42. */
export type Cause = readonly [topic: AccountTopic, words: string];

/** The topic is that of a warning. */
const BY_CODE: Record<DiagnosticCode, Cause> = {
  "already-installed": ["skipped", "installed already"],
  "ambiguous-name": ["mistakes", "read as the description"],
  "application-code": ["notes", "kept as an application's own codes"],
  "argument-count": ["mistakes", "with too many or too few arguments"],
  "argument-type": ["mistakes", "printing text as a number, or the reverse"],
  "attribute-mismatch": ["mistakes", "where sgr and another string disagree"],
  "base-inlined": ["notes", "written in full, without a base"],
  "cancellation-ignored": ["changed", "no longer cancelled"],
  "cannot-fit": ["warnings", "too long, whatever is dropped"],
  "cannot-install": ["not-installed", "whose file cannot be made"],
  "charset-reset-removed": ["changed", "no longer ending line drawing"],
  "circular-base": ["mistakes", "whose bases form a cycle"],
  "color-generalized": ["changed", "setting all colours by palette number"],
  "color-mismatch": ["mistakes", "where the colour capabilities disagree"],
  "colors-reduced": ["changed", "with fewer colours"],
  "default-added": ["notes", "spelled out, as termcap assumes them"],
  "delay-as-text": ["misread", "whose delay ncurses may print as text"],
  "delay-changed": ["changed", "with a delay moved or left out"],
  "delay-mandatory": ["notes", "whose delay is no longer optional"],
  "derived-capability": ["notes", "added, as another capability implies"],
  "double-insert": ["lost", "dropped, or programs would insert twice"],
  "doubtful-boundary": ["warnings", "where an entry may not begin or end"],
  "dropped-to-fit": ["lost", "dropped to fit the length limit"],
  "duplicate-name": ["mistakes", "with a name that another entry has"],
  "empty-key": ["mistakes", "where a key is empty"],
  "entry-not-found": ["warnings", "asked for by a name that no entry has"],
  "entry-replaced": ["replaced", "taken from another terminal"],
  "external-base": ["warnings", "with a base from outside the input"],
  "fallback-terminal": ["warnings", "where another terminal is used instead"],
  "hidden-install": ["hidden", "for which another entry is found first"],
  "hides-installed": ["hiding", "of terminals installed before"],
  "input-replaced": ["warnings", "where the output replaced an input"],
  "invalid-name": ["lost-names", "that the output cannot hold"],
  "key-conflict": ["mistakes", "where two keys cannot be told apart"],
  "key-delay": ["mistakes", "where a key has a delay"],
  "limit-exceeded": ["warnings", "past one of termconv's limits"],
  "malformed-acsc": ["mistakes", "with faulty line-drawing pairs"],
  "malformed-delay": ["mistakes", "with a faulty delay"],
  "malformed-parameters": ["mistakes", "with faulty % codes"],
  "malformed-sequence": ["mistakes", "with a broken control sequence"],
  "missing-base": ["warnings", "whose base is not found"],
  "missing-color-setter": ["mistakes", "with colours, but no way to set them"],
  "missing-continuation": ["mistakes", "where a line lacks its backslash"],
  "missing-separator": ["mistakes", "with a separator missing or misplaced"],
  "missing-sgr0": ["mistakes", "with no way to turn attributes off"],
  "misspelled-capability": ["mistakes", "with a misspelled name"],
  "movement-conflict": ["mistakes", "where opposite moves send the same"],
  "no-entries": ["warnings", "where an input holds no entries"],
  "no-equivalent": ["lost", "with no name in the other language"],
  "not-in-subset": ["lost", "unknown to the chosen system"],
  "number-capped": ["changed", "cut to the largest number that fits"],
  "redundant-field": ["notes", "left out, as other fields say the same"],
  "reference-not-last": ["mistakes", "with fields after tc="],
  "renamed-capability": ["changed", "renamed with the prefix TC"],
  "repeated-field": ["mistakes", "where a capability is given twice"],
  "stray-blanks": ["mistakes", "with stray blanks in a string"],
  "syntax-error": ["mistakes", "that cannot be read as typed"],
  "text-changed": ["changed", "reworded for the program that reads it"],
  "too-large": ["warnings", "too large to compile"],
  "unknown-option": ["options", "with no effect"],
  "unpaired-mode": ["mistakes", "with only one half of a pair"],
  "unportable-code": ["misread", "with a code that is taken for another"],
  "unportable-comment": ["misread", "hidden by a backslash in a comment"],
  "unportable-entry": ["misread", "with no fields"],
  "unportable-escape": ["mistakes", "with an escape that has two readings"],
  "unportable-file": ["mistakes", "with the wrong encoding or line ends"],
  "unportable-install": ["warnings", "unusable on some other system"],
  "unportable-layout": ["mistakes", "laid out in a way that libraries misread"],
  "unportable-length": ["misread", "too long for some library"],
  "unportable-parameters": [
    "misread",
    "with % codes that some library gets wrong",
  ],
  "unportable-reference": [
    "misread",
    "with a tc= that some library mishandles",
  ],
  "unreadable-input": ["warnings", "where an input cannot be read"],
  "untidy-file": ["notes", "with line ends that only ncurses takes"],
  "untranslatable-parameters": [
    "lost",
    "with % codes that cannot be translated",
  ],
  "unused-argument": ["mistakes", "with an argument that is never used"],
  "unused-ignore": ["mistakes", "where termconv-ignore silences nothing"],
  "user-defined-dropped": ["lost", "dropped for not being standard"],
  "vendor-alias": ["notes", "read as the standard name"],
  "vendor-layout": ["warnings", "perhaps compiled in a vendor's order"],
  "wrong-language": ["mistakes", "written as in the other language"],
  "wrong-sequence": ["mistakes", "sending what is unlikely to be meant"],
  "wrong-type": ["mistakes", "of the wrong type, as co=80 for co#80"],
};

/** By code and kind, where the code's usual topic or words would be untrue. */
const BY_KIND: Record<`${DiagnosticCode} ${string}`, Cause> = {
  "base-inlined asked-base": ["warnings", "not written on the base you named"],
  "color-mismatch palette": [
    "mistakes",
    "with more colours than a palette has",
  ],
  "duplicate-name already-in-file": [
    "warnings",
    "with a name that the file has already",
  ],
  "duplicate-name case": ["replaced", "taken by a name in another case"],
  "duplicate-name installed": ["skipped", "left to another terminal"],
  "duplicate-name two-letter-name": [
    "mistakes",
    "sharing an old two-letter name",
  ],
  "entry-replaced link": ["replaced", "linked to a file that is replaced"],
  "invalid-name refused": ["warnings", "with a name that ncurses refuses"],
  "invalid-name renamed": ["warnings", "written under a made-up name"],
  "invalid-name uncompilable": [
    "mistakes",
    "with no name that can be installed",
  ],
  "malformed-sequence printed": [
    "mistakes",
    "printing stray text on the screen",
  ],
  "missing-separator blank-before-field": [
    "mistakes",
    "with blanks before a field",
  ],
  "no-equivalent displaced": ["lost", "giving way to a vendor's own code"],
  "no-equivalent lost-partner": [
    "lost",
    "of no use without one that was dropped",
  ],
  "no-equivalent mistaken-name": [
    "lost",
    "with a code that ncurses takes for another",
  ],
  "reference-not-last reordered": ["warnings", "that may now override a base"],
  "repeated-field dropped": ["lost", "that another name has a value for"],
  "unportable-escape transfer-damage": [
    "mistakes",
    "changed by a mail or a web page",
  ],
  "unportable-length kept-base": ["warnings", "too long once tc= is expanded"],
  "unportable-length too-long": ["too-long", "over the length limit"],
  "wrong-sequence halves": [
    "mistakes",
    "where one half does not undo the other",
  ],
  "wrong-type dropped": ["lost", "that tic would not keep"],
};

/** Where one of these errors is about a field, it costs that field. */
const COSTS_A_FIELD: readonly DiagnosticCode[] = [
  "syntax-error",
  "wrong-type",
  "limit-exceeded",
];

/** The notes that every account shows, since they tell what was done, or not done. */
const NOTED: readonly AccountTopic[] = [
  "replaced",
  "hiding",
  "hidden",
  "skipped",
  "options",
];

export function wordsFor(code: DiagnosticCode): string {
  return BY_CODE[code][1];
}

export function usualTopic(code: DiagnosticCode): AccountTopic {
  return BY_CODE[code][0];
}

/** `writes` is set for a job that makes new entries, in which a bad field is then lost. */
export function causeOf(one: Diagnostic, writes: boolean): Cause {
  const { code, severity, capability } = one;
  // A script may pass diagnostics of its own.
  const cause = (one.kind && BY_KIND[`${code} ${one.kind}`]) || BY_CODE[code] ||
    ["warnings", code];
  const [topic, words] = cause;
  if (severity === "note") {
    if (NOTED.includes(topic)) return cause;
    return [one.likelyMistake ? "guesses" : "notes", words];
  }
  if (severity === "error" && topic !== "not-installed") {
    const isField = capability || one.kind === "not-a-field";
    const isLoss = writes && isField && COSTS_A_FIELD.includes(code);
    return [isLoss ? "lost" : "errors", words];
  }
  if (one.misreadBy) return ["misread", words];
  if (topic === "lost-names" && capability) return ["lost", words];
  return topic === "changed" && !capability ? ["warnings", words] : cause;
}
