// The ways in which an untyped caller says the same as a typed one.
import { t } from "./calls.ts";

/** The position of each function's first argument that may be left out, if not the last. */
const FIRST_OPTIONAL = {
  evaluate: 1,
  expand: 2,
  loadTerminal: 0,
  withCommandCharacter: 1,
};
/** The part of a terminal that each function needs. */
const PARTS_READ = {
  expand: "strings",
  prepare: "strings",
  stringOf: "strings",
  matchKey: "strings",
  lineDrawing: "strings",
  flagOf: "booleans",
  numberOf: "numbers",
  descriptionOf: "description",
  colorSequence: "strings numbers",
  initSequence: "strings numbers",
  resetSequence: "strings numbers",
};
const NEEDS_OPTIONS = ["translate", "editEntry"];

const isOptions = (value) =>
  value?.constructor === Object &&
  !("names" in value && "description" in value && !value.set) &&
  !value.fields && !value.code && !value.account;

/** Pairs of a typed value and an untyped one that means the same. */
function spellingsOf(value) {
  if (typeof value === "boolean") {
    return [[true, 1], [true, "yes"], [false, 0], [false, ""]];
  }
  if (typeof value === "number") return [[value, String(value)]];
  if (value instanceof Uint8Array) return [[value, [...value]]];
  if (!Array.isArray(value)) return [];
  const isNumbers = typeof value[0] === "number";
  return [
    [value, new Set(value)],
    ...isNumbers ? [[value, Int32Array.from(value)]] : [],
  ];
}

/** For one right call: what is varied, a typed call, and an untyped call that means the same. */
export function* equalCalls(name, args) {
  const hasOptions = isOptions(args.at(-1)) && !NEEDS_OPTIONS.includes(name);
  const optional = FIRST_OPTIONAL[name] ?? args.length - Number(hasOptions);
  if (optional < args.length && name !== "withCommandCharacter") {
    const start = args.slice(0, optional || 1);
    yield ["as a callback of map", start, [...start, 1, [0, start.at(-1)]]];
    if (hasOptions) {
      yield [
        "as a callback of Array.from",
        args.slice(0, -1),
        args.with(-1, 1),
      ];
    }
  }
  for (const [at, value] of args.entries()) {
    if (at >= optional) {
      yield [
        `argument ${at} as null`,
        args.with(at, undefined),
        args.with(at, null),
      ];
    }
    if (value === t && PARTS_READ[name]) {
      const part = Object.fromEntries(
        PARTS_READ[name].split(" ").map((key) => [key, t[key]]),
      );
      yield ["a part of a terminal", args, args.with(at, part)];
    }
    for (
      const [typed, untyped] of typeof value === "object"
        ? spellingsOf(value)
        : []
    ) {
      yield [
        `argument ${at} as ${untyped.constructor.name}`,
        args.with(at, typed),
        args.with(at, untyped),
      ];
    }
    for (
      const [option, given] of isOptions(value) ? Object.entries(value) : []
    ) {
      const isNeeded = name === "translate" && option !== "colors";
      for (
        const pair of [
          ...spellingsOf(given),
          ...isNeeded ? [] : [[undefined, null]],
        ]
      ) {
        yield [
          `${option} as ${Deno.inspect(pair[1])}`,
          ...pair.map((one) => args.with(at, { ...value, [option]: one })),
        ];
      }
    }
  }
}

/** What a call gives or throws, in a form that can be compared. */
export function outcomeOf(call, args) {
  try {
    const result = call(...args);
    return Deno.inspect(result?.writeInto ? result.bytes([1, 2]) : result, {
      depth: 9,
    });
  } catch (cause) {
    return `thrown: ${cause.message}`;
  }
}
