import { readCatalog } from "../../lib/read/catalog.ts";
import { ignore } from "../../lib/model/diagnostic.ts";
import { readInput } from "../../lib/read/input.ts";
import {
  check,
  compile,
  convert,
  decode,
  editEntry,
  formatDiagnostic,
  parseEntries,
} from "../../mod.ts";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The warm time of `action`, which gets a fresh, untimed `prepare()` each run. */
function warm(action, prepare = () => undefined) {
  const times = Array.from({ length: 12 }, () => {
    const prepared = prepare();
    const start = performance.now();
    action(prepared);
    return performance.now() - start;
  });
  return median(times.slice(3));
}

/** Milliseconds for each stage, by its name. */
export function timeStages(bytes, translation) {
  const translate = ({ usable, meanings }) =>
    usable.forEach((linked) => meanings[translation](linked, ignore));
  const compiled = compile(bytes).entries;
  return {
    "parse": warm(() => readInput(bytes, {}, [])),
    "parse and link": warm(() => readCatalog(bytes, {})),
    "inherit and translate": warm(translate, () => readCatalog(bytes, {})),
    "convert, no limit": warm(() =>
      convert(bytes, { resolve: true, limit: Infinity })
    ),
    "convert": warm(() => convert(bytes, { resolve: true })),
    "check": warm(() => check(bytes)),
    "compile": warm(() => compile(bytes)),
    "decode": warm(() => compiled.forEach((entry) => decode(entry.bytes))),
  };
}

/** Milliseconds to format the errors of a file one by one, each with its line. */
export function timeFormatting(count) {
  const text = Array.from({ length: count }, (_, n) => `t${n}:am:co#x:\n`).join(
    "",
  );
  const { diagnostics } = check(text);
  return warm(
    (input) => diagnostics.forEach((one) => formatDiagnostic(one, { input })),
    () => new TextEncoder().encode(text),
  );
}

/** Milliseconds to fit an entry with 10 blanks for each of `size`, and to set so many names. */
export function timeEdits(size) {
  const long = `t:am:${" ".repeat(10 * size)}:is=${"x".repeat(1100)}:\n`;
  const set = Object.fromEntries(
    Array.from({ length: size }, (_, n) => [`x${n}y`, "a"]),
  );
  const [entry] = parseEntries("t, am,").entries;
  return [
    warm(() => convert(long, { keepLayout: true })),
    warm(() => convert(editEntry(entry, { set }), { keepLayout: true })),
  ];
}
