// The promise as one property: each difference that reading back finds has a diagnostic.
import { isInSubset, SYSTEMS } from "../../lib/model/capabilities/systems.ts";
import { displayName, SIGNS } from "../../lib/model/entry.ts";
import { memoize } from "../../lib/support/memoize.ts";
import { VENDOR_CODES } from "../../lib/translate/dialects.ts";
import {
  check,
  convert,
  diff,
  findCapabilities,
  parse,
  parseEntries,
} from "../../mod.ts";
import { bytesOf, latin1 } from "../helpers.ts";

/** The capabilities that a reader works out from others, as conversion.md lists them. */
const DERIVED_FROM = {
  acsc:
    "smacs rmacs box1 OTG1 OTG2 OTG3 OTG4 OTGH OTGV OTGC OTGD OTGL OTGR OTGU gb",
  box1: "acsc",
  cr: "OTdC OTnc OTxr",
  cub1: "OTbs OTbc OTdB",
  cud1: "OTnl OTNL OTdN",
  ht: "OTpt OTdT",
  ind: "OTnl OTNL OTns OTdN",
  is3: "OTi2",
  it: "OTpt ht",
  km: "OTMT",
  nel: "cr ind cud1 OTNL OTdN OTdC OTnc OTxr OTns OTnl",
  rs2: "OTrs",
  xmc: "OTug",
};
const ASSUMED = ["bel", "kbs", "kcub1", "kcud1"];
/** These are about a field as it is written, and so are said where it is written. */
const SAID_OF_A_BASE = [
  "user-defined-dropped",
  "wrong-type",
  "syntax-error",
  "external-base",
  "reference-not-last",
];

/** The terminfo names that a diagnostic's capability may stand for. */
const meaningsOf = memoize((name) => [
  name,
  "TC" + name,
  ...[name, VENDOR_CODES.get(name)?.standsFor ?? name]
    .flatMap((termcap) =>
      findCapabilities({ termcap }).map(({ terminfo }) => terminfo)
    ),
]);

export function accountsFor(diagnostic, { capability, first, second }) {
  const { severity, code } = diagnostic;
  // A built-in base may lack anything.
  if (code === "external-base") return severity === "warning";
  // Nobody can name what an unknown base had.
  if (code === "reference-not-last" && !diagnostic.capability) return true;
  if (diagnostic.capability === undefined) return false;
  const isOnlyAdded = first === null &&
    ["default-added", "derived-capability"].includes(code);
  const isHarmless = isOnlyAdded || code === "delay-mandatory" ||
    // diff also compares what a string leaves in its static variables.
    (code === "text-changed" && /%P[A-Z]/.test(first)) ||
    (code === "redundant-field" && capability.startsWith("OT"));
  if (severity === "note" && !isHarmless) return false;
  const sources = [capability, ...DERIVED_FROM[capability]?.split(" ") ?? []];
  if (capability[0] === "k" && (first === null) !== (second === null)) {
    sources.push("OTko", "OTma");
  }
  return meaningsOf(diagnostic.capability).some((name) =>
    sources.includes(name)
  );
}

/** Put before an obsolete code, so that diff compares it. */
const MARK = "old_";

/** The terminals of an input with nothing derived, as a termcap program sees them. */
function asStated(input, options, withObsolete) {
  const marked = (group) =>
    Object.fromEntries(
      Object.entries(group).map((
        [name, value],
      ) => [withObsolete ? name.replace(/^(?=OT)/, MARK) : name, value]),
    );
  return parse(input, { ...options, derive: false }).terminals.map((one) => (
    {
      ...one,
      booleans: marked(one.booleans),
      numbers: marked(one.numbers),
      strings: marked(one.strings),
    }
  ));
}

/** What differs for the programs that read the output, apart from what the options ask for. */
function differencesOf(
  { input, from },
  output,
  to,
  { findBase, derive, subset },
) {
  const { layout } = to !== "termcap" && to !== "terminfo" && SYSTEMS[subset] ||
    {};
  // With one entry on each side, diff would pair them whatever their names.
  const between = (before, after) =>
    diff([before, "no-such-terminal,\n\tam,"].flat(), after, {
      findBase,
      layout,
    }).differences;
  const isTermcap = from === "termcap" && to === "termcap";
  const stated = () =>
    between(
      asStated(input, { findBase }, isTermcap),
      asStated(output, { findBase, layout }, isTermcap),
    );
  let found = derive === false ? stated() : between(input, output);
  // Termcap has only one kind of delay.
  const plain = (value) =>
    String(value).replaceAll("/>", ">").replaceAll("$<.", () => "$<0.");
  if (to === "termcap") {
    found = found.filter(({ first, second }) => plain(first) !== plain(second));
  }
  if (isTermcap) {
    // Termcap programs derive nothing, and do read the obsolete codes.
    const meant = new Set(
      found.map(({ entry, capability }) => `${entry} ${capability}`),
    );
    found = stated().filter(({ entry, capability, first, second }) =>
      capability.startsWith(MARK)
        ? first !== null && second === null
        : meant.has(`${entry} ${capability}`)
    ).map((one) => ({ ...one, capability: one.capability.replace(MARK, "") }));
  }
  // Commented-out fields are compiled on request, and a system's own base has nothing that the system lacks.
  return found.filter(({ capability, type, first }) =>
    first !== null ||
    (capability[0] !== "." &&
      (!subset || isInSubset(capability + SIGNS[type], subset)))
  );
}

/** What is known of an input, for any number of results. `findBase` has the true bases. */
export function original(input, findBase) {
  const { entries, from } = parseEntries(input);
  const { terminals } = parse(input, { findBase });
  const byName = new Map(
    entries.flatMap((entry) => entry.names.map((name) => [name, entry])),
  );
  const ancestorsOf = memoize((name) =>
    byName.get(name)?.bases.flatMap((base) =>
      base === name || !byName.has(base)
        ? []
        : [displayName(byName.get(base)), ...ancestorsOf(base)]
    ) ?? []
  );
  const heirsOf = (name) =>
    entries.map(displayName).filter((heir) => ancestorsOf(heir).includes(name));
  // An entry that lost its usual name is still reported under that one.
  const labelsOf = (name) =>
    entries.filter(({ names }) => names.includes(name)).map(displayName);
  return { input, from, terminals, findBase, ancestorsOf, heirsOf, labelsOf };
}

/**
 * The differences between an input and a result that no diagnostic accounts for.
 * `output` is anything that can be read, and `options` are those that made it.
 */
export function unreported(source, { output, to, diagnostics }, options) {
  const { base, subset } = options;
  // Where termcap is used, its base is termcap too.
  const baseText = base && to === "termcap" && source.findBase(base) &&
    convert(source.findBase(base), { to, subset, width: Infinity }).text;
  const onto = options.onto ?? (baseText || undefined);
  const ours = new Set(source.terminals.map(displayName));
  if (options.onto) {
    const { input, from, findBase } = source;
    source = { ...original([input, onto].flat(), findBase), from };
  }
  if (onto) {
    output = bytesOf(onto + (output.buffer ? latin1(output) : output));
  }
  const { terminals, ancestorsOf } = source;
  const said = Map.groupBy(diagnostics, ({ entry }) => entry);
  const from = to === "termcap" || to === "terminfo" ? to : "compiled";
  // Under keepBases, the result builds on entries that stay in the input.
  const findBase = (name) =>
    terminals.find(({ names }) => names.includes(name)) ??
      source.findBase?.(name);
  const asked = terminals.filter(({ names }) =>
    ours.has(displayName({ names })) &&
    (options.entries?.some((name) => names.includes(name)) ?? true)
  );
  const readBack = output.length > 0
    ? parse(output, { from, findBase })
    : parse([]);
  const written = new Set(readBack.terminals.flatMap(({ names }) => names));
  const faults = [];

  for (const terminal of asked) {
    const entry = displayName(terminal);
    const isTold = said.get(entry)?.some(({ severity, capability, code }) =>
      severity !== "note" && !capability && !/^unportable|external/.test(code)
    );
    const lost = terminal.names.filter((name) => !written.has(name));
    if (lost.length > 0 && !isTold) {
      faults.push(`${entry}: no entry is named ${lost}`);
    }
  }

  const askedNames = new Set(asked.map(displayName));
  for (
    const difference of differencesOf(source, output, to, {
      ...options,
      findBase,
    })
  ) {
    const { entry, capability, first, second } = difference;
    // Of two missing bases termcap has room for one, and says so.
    const missing = said.get(entry)?.filter(({ code }) =>
      code === "missing-base"
    ) ?? [];
    if (missing.length > 1) continue;
    // With a base missing, nothing can be assumed on termcap's behalf.
    const isAssumed = capability in DERIVED_FROM ||
      ASSUMED.includes(capability);
    if (
      missing.length > 0 && isAssumed &&
      (source.from === "termcap") !== (to === "termcap")
    ) continue;
    const candidates = [
      ...said.get(entry) ?? [],
      ...ancestorsOf(entry).flatMap((base) => said.get(base) ?? []).filter((
        { code },
      ) => SAID_OF_A_BASE.includes(code)),
    ];
    if (
      askedNames.has(entry) &&
      !candidates.some((one) => accountsFor(one, difference))
    ) {
      faults.push(
        `${entry}: ${capability}: ${JSON.stringify(first)} -> ${
          JSON.stringify(second)
        }`,
      );
    }
  }
  if (!options.keepLayout) {
    for (const { severity, entry, message, code } of readBack.diagnostics) {
      const isOld = onto && !ours.has(entry);
      if (severity === "error" && code !== "missing-base" && !isOld) {
        faults.push(`${entry}: cannot be read back: ${message}`);
      }
    }
  }
  const saidOf = (name) =>
    [name, ...source.labelsOf(name)].flatMap((label) => said.get(label) ?? []);
  return to === "termcap"
    ? faults.concat(misshapen(output, saidOf, ours, { ...options, onto }))
    : faults;
}

/** Termcap entries that are too long by any count, or not laid out as asked, with no word of it. */
function misshapen(output, saidOf, ours, { limit, width, onto }) {
  const { entries, diagnostics } = check(output, { from: "termcap", limit });
  const long = entries.filter(({ fits }) => !fits).map(({ name }) => name)
    .concat(
      diagnostics.filter(({ code }) =>
        code === "unportable-length" && limit !== Infinity
      ).map(({ entry }) => entry),
    ).filter((name) =>
      (!onto || ours.has(name)) &&
      !saidOf(name).some(({ code }) =>
        /^(cannot-fit|unportable-length)$/.test(code)
      )
    );
  const wide = latin1(output).slice(onto?.length).split("\n").filter((line) =>
    line[0] !== "#" && line.replace("\t", " ".repeat(8)).length > width &&
    /[^\t:]:[^\\]/.test(line)
  );
  return [
    ...long.map((name) => `${name}: too long`),
    ...wide.map((line) => `too wide: ${line}`),
  ];
}
