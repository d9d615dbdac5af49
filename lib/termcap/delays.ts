import { type Delay, formatDelay, toTenths } from "../strings/delay.ts";

const DELAY = /^(\d+(?:\.\d*)?|\.\d+)(\*?)/;

/** Takes the delay off the front of a string that is sent through tputs. */
export function splitDelay(value: string): { delay?: Delay; text: string } {
  const match = DELAY.exec(value);
  if (!match) return { text: value };
  const delay = {
    tenths: toTenths(match[1]),
    perLine: match[2] === "*",
    mandatory: true,
  };
  return { delay, text: value.slice(match[0].length) };
}

/**
 * The prefix for a string whose output may start with one of `first`. Where
 * tputs would take that byte for part of the delay, only `*` ends it safely.
 */
export function writeDelay(delay: Delay | undefined, first: string): string {
  const isAmbiguous = /[\d.*]/.test(first);
  if (!delay?.tenths) return isAmbiguous ? "0*" : "";
  const text = formatDelay(delay);
  if (!isAmbiguous || delay.perLine) return text;
  if (first === ".") return text.includes(".") ? text : text + ".0";
  return text + "*";
}
