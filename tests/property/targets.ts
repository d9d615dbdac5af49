import {
  check,
  compile,
  convert,
  decode,
  diff,
  evaluate,
  expand,
  fix,
  formatDiagnostics,
  parse,
  parseEntries,
  TermconvError,
} from "../../mod.ts";
import { latin1 } from "../helpers.ts";

function expect(condition, failure) {
  if (!condition) throw new Error(failure);
}

/** What we write must be plain text that reads back without an error. */
function convertSoundly(input, options) {
  const { bytes, to, entryCount, diagnostics } = convert(input, options);
  const shown = diagnostics.map(({ message, entry, capability }) =>
    message + entry + capability
  );
  expect(
    !/[\0-\x1f\x7f-\x9f]/.test(shown.join("")),
    "a diagnostic holds a control character",
  );
  expect(
    !/[\0-\b\v\r-\x1f\x7f]/.test(latin1(bytes)),
    "the output holds a control character",
  );
  const again = convert(bytes, { from: to, to, limit: Infinity });
  const error = again.diagnostics.find(({ severity }) => severity === "error");
  expect(!error, `the ${to} output has an error: ${error?.message}`);
  expect(again.entryCount === entryCount, `the ${to} output has other entries`);
  if (to === "termcap") {
    expect(
      check(bytes, { from: to, limit: options.limit }).entries.every((
        { fits },
      ) => fits),
      "an entry is too long",
    );
  }
}

const TARGETS = [
  ...[undefined, "termcap", "terminfo"].flatMap((from) => [
    (input) => convertSoundly(input, { from, to: "terminfo" }),
    (input) => convertSoundly(input, { from, to: "termcap", limit: 300 }),
  ]),
  (input) => check(input),
  (input) => {
    const { bytes, from } = fix(input);
    expect(
      latin1(fix(bytes, { from }).bytes) === latin1(bytes),
      "fixing twice changes more",
    );
  },
  (input) => formatDiagnostics(parse(input).diagnostics, { input }),
  (input) => {
    const { entries } = parseEntries(input);
    try {
      convertSoundly(entries, { to: "terminfo", subset: "aix" });
    } catch (error) {
      throw new Error(`entries as they were read: ${error.message}`);
    }
  },
  (input) => compile(input).entries.forEach(({ bytes }) => decode(bytes)),
  (input) => expect(diff(input, input).equal, "the input differs from itself"),
  (input) => decode(input),
  (input) =>
    ["termcap", "terminfo"].forEach((notation) =>
      evaluate(latin1(input), [3, "a"], { notation })
    ),
  (input) =>
    parse(input).terminals.forEach((terminal) =>
      expand(terminal, "cup", [1, 2], { baudRate: 9600 })
    ),
];

/** Feeds bytes to every parser and decoder. Only TermconvError may be thrown. */
export function exercise(input) {
  for (const target of TARGETS) {
    try {
      target(input);
    } catch (error) {
      if (!(error instanceof TermconvError)) throw error;
    }
  }
}
