// One rule for every string that an old library runs: say it so that the same
// bytes are sent; or keep it with a warning, if it does no harm; or drop it.
import { MAX_SHORT } from "../../compiled/layout.ts";
import { type System, SYSTEMS } from "../../model/capabilities/systems.ts";
import { usageOf } from "../../model/capabilities/usage.ts";
import type { Capabilities } from "../../model/capability_set.ts";
import {
  type Finding,
  note,
  type Report,
  warning,
} from "../../model/diagnostic.ts";
import type { Argument } from "../../strings/printf.ts";
import { NUL } from "../../support/bytes.ts";
import { withinLimits } from "../../support/limits.ts";
import { memoize, memoizeShort } from "../../support/memoize.ts";
import {
  readInstructions,
  textArguments,
  usesParameters,
} from "../../terminfo/instructions.ts";
import { outputOf } from "../../terminfo/output.ts";
import { rewrite } from "./rewrite.ts";
import { checkDigits, sendsShifted } from "./traces.ts";

/** A delay, given or computed, and its marks. */
const DELAY = /(\$<(?:[\d.]+|%[^$]{0,60}?%d))([*/]+)>/g;
/** Trying a longer string would take long, and these systems have little room for one. */
const LONGEST_TRIED = 1024;

/** sgr's nine arguments are flags. */
const FLAG_COUNT = 9;
/** No screen of these systems is larger. */
const LARGEST_POSITION = 999;
const SAMPLE_TEXT = "sixteen bytes...";
const EDGES = [511, 512, 999, 1000, 4095, 4096, 9999, 10000, MAX_SHORT];
const NUMBERS = [...Array(300).keys(), ...EDGES];
const ALL_SET = Object.fromEntries(
  [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((name) => [name, 1]),
);

/** A string for an old library, unless it is dropped, and what must be said of it. */
interface Adapted {
  readonly value?: string;
  readonly findings: readonly Finding[];
}

/** What decides the arguments that a string is tried with. */
type Shape = [count: number, texts: number[], areFlags: boolean, most: number];

/** Argument lists with numbers up to `most`: each alone, and all at once. */
function probesOf([count, texts, areFlags, most]: Shape): Argument[][] {
  const upTo = (end: number): number[] => [...Array(end).keys()];
  const each = (pick: (at: number) => number): Argument[] =>
    upTo(count).map((at) => texts.includes(at) ? SAMPLE_TEXT : pick(at));
  if (areFlags) {
    return upTo(1 << count).map((bits) => each((at) => bits >> at & 1));
  }
  return NUMBERS.filter((number) => number <= most).flatMap((number) => [
    ...count > 1 ? [each(() => number)] : [],
    ...upTo(count).map((varied) => each((at) => at === varied ? number : at)),
  ]);
}

// Thousands of strings have a dozen shapes between them.
const REMEMBERED_SHAPES = 32;
const probesByShape = memoize(
  (shape: string) => probesOf(JSON.parse(shape)),
  REMEMBERED_SHAPES,
);

function probesFor(
  value: string,
  areFlags: boolean,
  most: number,
): readonly Argument[][] {
  const count = Math.max(1, readInstructions(value).argumentCount);
  const shape: Shape = [count, textArguments(value), areFlags, most];
  return probesByShape(JSON.stringify(shape));
}

/** Variables may hold anything from an earlier call, so that must make no difference. */
function sendsSame(
  value: string,
  candidate: string,
  areFlags: boolean,
): boolean {
  const starts = /%g[A-Z]/.test(value) ? [{}, ALL_SET] : [{}];
  return probesFor(value, areFlags, MAX_SHORT).every((args) =>
    starts.every((start) =>
      outputOf(value, args, { ...start }) ===
        outputOf(candidate, args, { ...start })
    )
  );
}

function dropped(reason: string, kind: string): Adapted {
  const message = `dropped: ${reason}`;
  return { findings: [warning("untranslatable-parameters", message, kind)] };
}

function forTparm(value: string, key: string, system: System): Adapted {
  const { title, library = {} } = SYSTEMS[system];
  const { parameters, isMiscounted } = usageOf(key);
  const areFlags = parameters === FLAG_COUNT;
  const probes = probesFor(value, areFlags, LARGEST_POSITION);
  const isShifted = library.shiftsControls && sendsShifted(value, probes);
  // In cup the library means it, to keep those bytes from the tty driver.
  const shiftsControls = isShifted && key !== "cup=";
  const isRight = (one: string): boolean =>
    one.length > LONGEST_TRIED
      ? one === value && !library.resultBytes
      : one === value || sendsSame(value, one, areFlags);
  const result = rewrite(value, { ...library, shiftsControls }, isRight);
  const tparm = `the tparm of ${title}`;
  if (result === undefined) {
    const reason = `it remembers values between calls, and ${tparm} cannot`;
    return library.lacksStatics && /%g[A-Z]/.test(value)
      ? dropped(reason, "variables")
      : dropped(`${tparm} has no % codes that send the same`, "old-codes");
  }
  const findings: Finding[] = [];
  if (result !== value) {
    const message = `its % codes are written so that ${tparm} sends the same`;
    const risk =
      "; but it takes no arguments, and a program that sends it as it stands sends other text";
    findings.push(
      parameters === 0 && !isMiscounted
        ? warning("text-changed", message + risk)
        : note("text-changed", message),
    );
  }
  if (isShifted && !shiftsControls) {
    const message = `${tparm} sends 6 for 4 and 12 for 10, ` +
      "and then corrects the position with cuu1 or cuf1";
    findings.push(note("unportable-parameters", message, "shifted"));
  }
  const outputs = () => probes.map((args) => outputOf(result, args));
  if (library.stopsAtLeadingNul && outputs().some((one) => one[0] === NUL)) {
    const message =
      `${title} sends nothing when its first byte comes out as \\200`;
    findings.push(note("unportable-parameters", message, "leading-nul"));
  }
  const room = library.resultBytes;
  if (room === undefined) return { value: result, findings };
  const size = Math.max(...outputs().map(({ length }) => length));
  const limit = `${tparm} has room for ${room} bytes`;
  if (size > room) {
    return dropped(`it may send ${size} bytes, and ${limit}`, "long-result");
  }
  if (textArguments(result).length > 0) {
    const message = `${limit}, so a program that passes text of over ${
      SAMPLE_TEXT.length + room - size
    } bytes may overrun it`;
    findings.push(warning("unportable-parameters", message, "long-text"));
  }
  return { value: result, findings };
}

const translatorFor = memoize((system: System) =>
  memoize((key: string) =>
    memoizeShort((value) =>
      withinLimits(() => forTparm(value, key, system)) ??
        dropped("its % codes are past a limit", "old-codes")
    )
  )
);

function withOptionalDelays(value: string): string {
  return value.replace(
    DELAY,
    (_, start, marks) => `${start}${marks.replaceAll("/", "")}>`,
  );
}

function describeDelay(title: string, capabilities: Capabilities): Finding {
  const message =
    `its delay loses its /, which ${title} would print on the screen`;
  const risk = "; with xon or pb, the delay may now be skipped";
  return capabilities.get("xon?") || capabilities.has("pb#")
    ? warning("delay-changed", message + risk, "optional")
    : note("text-changed", message);
}

/** Changes or drops each string that a system's library would get wrong. */
export function adaptStrings(
  capabilities: Capabilities,
  system: System,
  report: Report,
): void {
  const { title, library } = SYSTEMS[system];
  if (!library) return;
  for (const { key, name, value } of capabilities.fields) {
    if (typeof value !== "string" || !/[%$\x80]/.test(value)) continue;
    const { isSent, parameters } = usageOf(key);
    if (!isSent) continue;
    const text = library.lacksMandatoryDelays
      ? withOptionalDelays(value)
      : value;
    const isRun = parameters || usesParameters(text);
    let adapted: Adapted = { value: text, findings: [] };
    if (library.stopsAtLeadingNul && text[0] === NUL) {
      const reason =
        `${title} sends nothing of a string that starts with \\200`;
      adapted = dropped(reason, "leading-nul");
    } else if (isRun) adapted = translatorFor(system)(key)(text);
    const { value: result, findings } = adapted;
    for (const finding of findings) report(finding, name);
    const garbled = isRun && result && library.hasThreeDigits &&
      withinLimits(() => checkDigits(result, key, title, capabilities));
    if (garbled) report(garbled, name);
    if (result === undefined) capabilities.delete(key);
    else if (result !== value) capabilities.set(key, result);
    if (result !== undefined && text !== value) {
      report(describeDelay(title, capabilities), name);
    }
  }
}
