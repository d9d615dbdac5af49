// Progress's PROTERMCAP has fields that are not termcap: `GO(F1)=\EOP` for a
// key, and `COLOR 5 RED/BLACK=\E[31m:\E[m` with two strings for a colour.

import { Field } from "../model/field.ts";
import { octalEscape } from "../support/bytes.ts";
import { escape, unescape } from "./escapes.ts";

const COLOR = /^COLOR[ \t]+\d+[ \t]+[^\0-\x1f:=]+=/i;
const KEY = /^(?:(?:[A-Za-z][\w-]*)?\([ -(*-9;-~]+\)|[A-Z]{2,}(?:-\w+)+)=/;

/** Whether a field goes on past its first colon. */
export function isProgressColor(source: string): boolean {
  return COLOR.test(source);
}

/**
 * Progress takes one name many times, with a key's bytes in each. So the whole
 * text is the key, as that of a flag, and is written back as it stands.
 */
export function readProgressField(source: string): Field | undefined {
  const text = source.replace(/\n[ \t]*:?/g, "");
  const head = (KEY.exec(text) ?? COLOR.exec(text))?.[0];
  if (head === undefined) return undefined;
  const key = text.replace(/[^ -~]/g, octalEscape) + "?";
  return new Field(key, true, source, head.slice(0, -1));
}

export function isProgressField({ key, name }: Field): boolean {
  return key.length > name.length + 1;
}

/** What follows the `=`, with its escapes decoded. */
export function progressValue({ key, name }: Field): string {
  return unescape(key.slice(name.length + 1, -1), {});
}

/** The reverse of `progressValue`; undefined for a name that is not Progress's. */
export function toProgressField(
  name: string,
  value: string,
): Field | undefined {
  // A colour's strings may hold colons too, but never before a control.
  const [, start, stop] = /^([^]*?):(?=[^ -~]|[^:]*$)([^]*)/.exec(value) ??
    ["", value, ""];
  const strings = isProgressColor(name + "=") ? [start, stop] : [value];
  const field = readProgressField(`${name}=${strings.map(escape).join(":")}`);
  return field?.name === name ? field : undefined;
}
