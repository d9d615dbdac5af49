import { byTerminfoKey, isObsolete } from "../model/capabilities/lookup.ts";
import { Capabilities } from "../model/capability_set.ts";
import { type Report, salvage } from "../model/diagnostic.ts";
import {
  type CapabilityType,
  type Entry,
  SIGNS,
  typeOf,
  TYPES,
} from "../model/entry.ts";
import { Field, type Value } from "../model/field.ts";
import { toByteString } from "../support/bytes.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { quote } from "../support/printable.ts";
import { NETBSD_ORDER } from "./netbsd_order.ts";
import { Region } from "./region.ts";

// NetBSD's terminfo.cdb. Reading every record in order needs no hash function.

type CdbEntry = Pick<Entry, "names" | "description" | "fields">;

const MAGIC = "NBCDB\n\0";
const VERSION = 1;
const LABEL_SIZE = 16;
const KINDS = { narrow: 1, alias: 2, wide: 3 };
const WIDE_SUFFIX = /,v3$/;
const CANCELLED = { flag: 0xfe, number: -2 };
const TYPE_LETTERS: Readonly<Record<string, CapabilityType>> = {
  f: "boolean",
  n: "number",
  s: "string",
};

const namesOf = memoize((type: CapabilityType) =>
  NETBSD_ORDER[type].split(/\s/)
);

export function isCdb(bytes: Uint8Array): boolean {
  return toByteString(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

function readText(region: Region): string | undefined {
  const bytes = region.take(region.unsigned(2));
  if (bytes.length === 0) return undefined;
  if (bytes.indexOf(0) !== bytes.length - 1) {
    region.fail("a text does not end at its NUL");
  }
  return toByteString(bytes.subarray(0, -1));
}

/** False for a value that is absent. */
function readValue(
  region: Region,
  type: CapabilityType,
  numberWidth: number,
): Value {
  if (type === "string") return readText(region) ?? null;
  if (type === "boolean") {
    const flag = region.unsigned(1);
    return flag === CANCELLED.flag ? null : flag === 1;
  }
  const number = region.signed(numberWidth);
  return number >= 0 ? number : number === CANCELLED.number && null;
}

function standardKey(region: Region, type: CapabilityType): string {
  const index = region.unsigned(2);
  const name = namesOf(type)[index] ??
    region.fail(`NetBSD has no ${type} ${index}`);
  return name + SIGNS[type];
}

function userDefinedKey(region: Region): string {
  const name = readText(region) ?? region.fail("a capability has no name");
  const type = TYPE_LETTERS[String.fromCharCode(region.unsigned(1))] ??
    region.fail(`${quote(name)} has no type`);
  const key = name + SIGNS[type];
  // NetBSD stores termcap's obsolete codes under their own two letters.
  return !byTerminfoKey(key) && isObsolete("OT" + key) ? "OT" + key : key;
}

function readEntry(record: Region, numberWidth: number): CdbEntry {
  const [name, aliases, description] = [1, 2, 3].map(() => readText(record));
  const names = [
    name ?? record.fail("it has no name"),
    ...aliases?.split("|") ?? [],
  ]
    .map((one) => one.replace(WIDE_SUFFIX, "")).filter(Boolean);
  const capabilities = new Capabilities();
  for (const type of [...TYPES, undefined]) {
    const section = record.part("section", record.unsigned(2));
    for (
      let count = section.remaining && section.unsigned(2);
      count > 0;
      count--
    ) {
      const key = type ? standardKey(section, type) : userDefinedKey(section);
      const value = readValue(section, typeOf(key), numberWidth);
      if (value !== false) capabilities.add(new Field(key, value));
    }
  }
  return { names, description, fields: capabilities.fields };
}

function widthFor(count: number): number {
  return count < 0x100 ? 1 : count < 0x10000 ? 2 : 4;
}

/** The entries of the file. Throws if its header or its tables are damaged. */
export function readCdb(bytes: Uint8Array, report: Report): CdbEntry[] {
  const file = new Region("database's header", bytes, 0);
  file.take(MAGIC.length);
  if (file.unsigned(1) !== VERSION) file.fail(`its version is not ${VERSION}`);
  file.take(LABEL_SIZE);
  const [dataSize, recordCount, slotCount] = [1, 2, 3, 4].map(() =>
    file.unsigned(4)
  );
  const width = widthFor(dataSize);
  const indexSize = slotCount * widthFor(slotCount);
  file.take(Math.ceil(indexSize / width) * width);
  const offsets = file.part("record offsets", (recordCount + 1) * width);
  enforce("databaseRecords", recordCount);
  // A file that is cut short still has its first records.
  const data = file.part("records", Math.min(dataSize, file.remaining));

  const entries = new Map<string, CdbEntry>();
  salvage(report, () => {
    data.at = offsets.unsigned(width);
    while (offsets.remaining > 0) {
      const size = offsets.unsigned(width) - data.at;
      if (size < 0) offsets.fail("a record ends before it starts");
      const record = data.part("record", size);
      salvage(report, () => {
        const kind = record.unsigned(1);
        if (kind === KINDS.alias) return;
        if (kind !== KINDS.narrow && kind !== KINDS.wide) {
          record.fail(`its kind is ${kind}`);
        }
        const entry = readEntry(record, kind === KINDS.wide ? 4 : 2);
        // The narrow twin of a wide record is there for old libraries.
        const [name] = entry.names;
        if (kind === KINDS.wide || !entries.has(name)) entries.set(name, entry);
      });
    }
  });
  return [...entries.values()];
}
