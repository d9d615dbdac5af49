import { encodeEntry } from "../../compiled/encode.ts";
import { MAX_SIZE } from "../../compiled/layout.ts";
import {
  byTerminfoKey,
  isObsolete,
  STANDARD,
} from "../../model/capabilities/lookup.ts";
import {
  type System,
  SYSTEMS,
  tableOf,
} from "../../model/capabilities/systems.ts";
import {
  isMistyped,
  wellKnownTypes,
} from "../../model/capabilities/user_defined.ts";
import type { ReadonlyCapabilities } from "../../model/capability_set.ts";
import { type Finding, type Report, warning } from "../../model/diagnostic.ts";
import { headerOf, type Names, typeOf } from "../../model/entry.ts";
import { type Field, hasValue } from "../../model/field.ts";
import { ticCanRead } from "../../terminfo/readers.ts";
import { stringBytesOf } from "../fit/string_table.ts";

// What a tic and its library can take from the terminfo that we write.

/** tic ignores each `use=` after these. */
export const MAX_USES = 32;

const UNREADABLE = warning(
  "invalid-name",
  "dropped: tic reads only letters, digits and _ in a capability's name",
  "capability",
);

/** More than a compiled entry takes for its tables, and for each field beside its text. */
const OVERHEAD = { entry: 2048, field: 8 };

function faultOf(
  { key, name, value }: Field,
  isSource: boolean,
): Finding | undefined {
  if (value === false || byTerminfoKey(key)) return undefined;
  if (isSource && !ticCanRead(name)) return UNREADABLE;
  if (value === null || !isMistyped(key)) return undefined;
  const message =
    `dropped, as by tic: programs look for a ${wellKnownTypes(name)[0]}, ` +
    `and this is a ${typeOf(key)}`;
  return warning("wrong-type", message, "dropped");
}

/** Leaves out the capabilities that tic would drop, or misread in source text. */
export function acceptedByTic(
  capabilities: ReadonlyCapabilities,
  isSource: boolean,
  report: Report,
): ReadonlyCapabilities {
  const faulty = capabilities.fields.filter((field) =>
    faultOf(field, isSource)
  );
  if (faulty.length === 0) return capabilities;
  for (const field of faulty) {
    if (field.value !== null) report(faultOf(field, isSource)!, field.name);
  }
  return capabilities.filter((field) => !faultOf(field, isSource));
}

/** Warns of an entry that is fine as text, but that tic cannot store. */
export function checkCompiledSize(
  names: Names,
  capabilities: ReadonlyCapabilities,
  report: Report,
  subset?: System,
): void {
  const most = subset && SYSTEMS[subset].entryBytes;
  const { fields } = capabilities;
  const namesSize = headerOf(names).length + 1;
  // Few entries come near the limit, and compiling the others would be slow.
  const bound = fields.reduce(
    (sum, { key }) => sum + key.length + OVERHEAD.field,
    OVERHEAD.entry + 2 * namesSize + stringBytesOf(fields),
  );
  if (bound <= (most ?? MAX_SIZE)) return;
  const table = most ? tableOf(subset) : undefined;
  const size = (encodeEntry(names, fields, 0, table) as number) +
    (most ? namesSize : 0);
  if (size <= (most ?? MAX_SIZE)) return;
  const outcome = most
    ? `${SYSTEMS[subset].title} cannot load it`
    : "tic cannot install it, and may stop there";
  const message = `${outcome}: it takes ${size} bytes compiled, ` +
    `and the most is ${most ?? MAX_SIZE}`;
  report(warning("too-large", message));
}

export function checkLineLength(
  text: string,
  subset: System,
  report: Report,
): void {
  const { title, lineBytes = Infinity } = SYSTEMS[subset];
  if (text.split("\n").every((line) => line.length <= lineBytes)) return;
  const message = `the tic of ${title} splits it at a line of over ` +
    `${lineBytes} bytes; write narrower lines, or compile it here`;
  report(warning("unportable-length", message, "line"));
}

/** For the fields of one entry as they are written. */
export function checkBoxCharacters(
  own: ReadonlyCapabilities,
  report: Report,
): void {
  if (!hasValue(own.get("box1=")) || !own.has("acsc=")) return;
  const message =
    "ncurses's tic adds its characters to acsc, in place of those there; remove one of the two";
  report(warning("unportable-code", message, "box1"), "box1");
}

const OBSOLETE_FLAGS = STANDARD.boolean.filter(({ terminfoKey }) =>
  isObsolete(terminfoKey)
);

/** NetBSD stores `OTbs` under the name `bs`, where a user-defined `bs` then clashes. */
export function checkObsoleteTwins(
  capabilities: ReadonlyCapabilities,
  report: Report,
): void {
  for (const { terminfo, terminfoKey, termcap } of OBSOLETE_FLAGS) {
    const [flag, twin] = [terminfoKey, termcap + "="];
    if (!capabilities.get(flag) || !hasValue(capabilities.get(twin))) continue;
    const message =
      `NetBSD's library cannot load an entry that has it beside ${terminfo}; remove one`;
    report(warning("unportable-code", message, "obsolete-twin"), termcap);
  }
}
