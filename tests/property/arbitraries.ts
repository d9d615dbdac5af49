import { fc } from "./fast_check.ts";
import { findCapabilities } from "../../mod.ts";

export const SETTINGS = { seed: 1023, numRuns: 300 };

const join = (parts) => parts.join("");
const byte = fc.integer({ min: 1, max: 255 }).map((code) =>
  String.fromCharCode(code)
);
const awkward = fc.constantFrom(..."\\^:,%|#@=$<>*.05 \t\n\r\x1b\x1c\x7f\x80");
export const bytes = fc.array(fc.oneof(awkward, awkward, byte), {
  maxLength: 12,
}).map(join);

const word = fc.stringMatching(/^[a-z][a-z0-9-]{2,8}$/);

function record(query, value, extraNames = []) {
  const names = findCapabilities(query).map(({ terminfo }) => terminfo).filter((
    name,
  ) => name !== "box1");
  return fc.array(fc.tuple(fc.constantFrom(...names, ...extraNames), value), {
    maxLength: 30,
  })
    .map(Object.fromEntries);
}

const orCancelled = (value) => fc.option(value, { freq: 8 });

/** Any values at all, under standard names. */
export const terminals = fc.record({
  names: fc.uniqueArray(word, { minLength: 1, maxLength: 3 }),
  description: fc.stringMatching(/^[a-z][a-z,\\=#@ ]{0,9} [a-z]$/),
  booleans: record({ type: "boolean" }, orCancelled(fc.constant(true))),
  numbers: record({ type: "number" }, orCancelled(fc.nat())),
  strings: record({ type: "string" }, orCancelled(bytes), ["Xx", "kUP5"]),
}, { noNullPrototype: true });

const number = fc.constantFrom(0, 1, 2, 9, 10, 16, 31, 32, 96, 200).map((
  value,
) => `%{${value}}`);
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.constantFrom("%p1", "%p2"),
    fc.tuple(
      tie("expression"),
      number,
      fc.constantFrom(..."+++-^*/m&>").map((op) => "%" + op),
    ).map(join),
    fc.tuple(tie("expression"), number, number)
      .map(([value, above, added]) =>
        `%?${value}${above}%>%t${value}${added}%+%e${value}%;`
      ),
  ),
}));
const print = fc.tuple(
  expression,
  fc.constantFrom("%d", "%c", "%c", "%02d", "%3.3d", "%2d"),
).map(join);
const filler = fc.constantFrom(
  "",
  "",
  "\x1b[",
  ";",
  "%%",
  "%i",
  "5",
  "^",
  ":",
  "$<5>",
  "$<2*/>",
);

/** Terminfo strings, of which a fair share have a termcap form. */
export const terminfoPrograms = fc.tuple(
  filler,
  print,
  filler,
  fc.option(print, { nil: "" }),
  filler,
).map(join);

const operand = fc.integer({ min: 1, max: 255 }).map((code) =>
  String.fromCharCode(code)
);
export const termcapPrograms = fc.array(
  fc.oneof(
    fc.constantFrom(
      ..."%d %2 %3 %. %r %i %n %m %B %D %% %f %b a ^ , \\".split(" "),
    ),
    operand.map((x) => "%+" + x),
    fc.tuple(operand, operand).map(([x, y]) => "%>" + x + y),
  ),
  { maxLength: 6 },
).map((codes) => "\x1b" + join(codes));

export const octal = (text) =>
  [...text].map((char) =>
    "\\" + char.charCodeAt(0).toString(8).padStart(3, "0")
  ).join("");

/** Terminfo source in which each entry may build on the later ones. */
export const databases = fc.array(
  fc.tuple(
    fc.subarray([
      "am",
      "cols",
      "el",
      "cup",
      "smso",
      "rmso",
      "kf1",
      "kf13",
      "ma",
      "OTma",
      "Ss",
      "hpa",
      "rs2",
    ]),
    fc.infiniteStream(fc.nat(3)),
    fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { maxLength: 3 }),
  ),
  { minLength: 1, maxLength: 6 },
).map((entries) =>
  entries.map(([names, choices, steps], at) => {
    const fields = names.map((name) => {
      const choice = choices.next().value;
      if (choice === 0) return `${name}@`;
      if (name === "am") return name;
      if (name === "cols" || name === "ma") return `${name}#${choice}`;
      return `${name}=${"abcdef".repeat(choice)}${
        name === "hpa" && choice === 1 ? "%p1%x" : ""
      }`;
    });
    const uses = steps.filter((step) => at + step < entries.length).map((
      step,
    ) => `use=term${at + step}`);
    return [`term${at}`, ...fields, ...uses].join(", ") + ",\n";
  }).join("")
);
