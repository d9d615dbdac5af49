import { assertEquals } from "@std/assert";
import { parse } from "../../mod.ts";
import {
  inTempFolder,
  output,
  SAMPLE_TERMCAP,
  SAMPLE_TERMINFO,
  termconv,
  TIC_NAMES,
} from "../helpers.ts";

/** Runs one of ncurses's commands, with a scratch folder for whatever tic writes. */
export async function real(command, args, options = {}) {
  if (!TIC_NAMES.includes(command) || args.includes("-o")) {
    return output(command, args, options);
  }
  let printed;
  await inTempFolder(async (at) =>
    printed = await output(command, [
      "-o",
      options.env?.TERMINFO ?? at,
      ...args,
    ], options)
  );
  return printed;
}

/** What our command and the real one print for the same command line. */
export async function both(line, options = {}) {
  const [command, ...args] = line.split(" ")
    .map((word) => ({ TI: SAMPLE_TERMINFO, TC: SAMPLE_TERMCAP })[word] ?? word);
  const [ours, theirs] = await Promise.all([
    termconv([command, ...args], options),
    real(command, args, options),
  ]);
  assertEquals(ours.code, 0, `${line}: ${ours.err}`);
  return [ours.out, theirs];
}

export async function agree(line, view, options = {}) {
  const [ours, theirs] = await both(line, options);
  assertEquals(view(ours), view(theirs), line);
  return view(ours);
}

export const body = (text) => text.replace(/^#.*\n/gm, "");
export const data = (text) => parse(text).terminals;
/** The values that the text states, by entry. ncurses drops two-letter first names. */
export const values = (text) =>
  data(text).map(({ booleans, numbers, strings }) => ({
    booleans,
    numbers,
    strings,
  }));
export const fieldNames = (text) =>
  body(text).match(/(?<=[\t ,:])\.?\w+(?=[=#@,:])/g).sort();
export const widest = (text) =>
  Math.max(...body(text).split("\n").slice(1).map((line) => line.length + 7));
