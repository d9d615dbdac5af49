import { memoizeShort } from "../../support/memoize.ts";
import { counted } from "../../support/printable.ts";
import { byTerminfoKey } from "./lookup.ts";
import { WELL_KNOWN } from "./user_defined.ts";

/** How programs use a string, which decides what its digits and `%` mean. */
export interface Usage {
  /** How many arguments it takes; `null` where there is no rule. */
  readonly parameters: number | null;
  /** False for keys, labels, file names and the like: they have no delays. */
  readonly isSent: boolean;
  /** Whether programs pass it arguments although the table counts none. */
  readonly isMiscounted?: boolean;
  /** Whether a terminal need not use every argument that programs pass. */
  readonly mayIgnoreArguments?: boolean;
}

const NOT_SENT =
  /^(key|lab|acs|box_chars)_|_file$|^(command|xon|xoff)_character$|script_characters$|^(init_prog|pad_char|label_format|arrow_key_map|other_non_function_keys)$/;

const MISCOUNTED =
  /^parm_\w+_micro$|^micro_column_address$|^(start|define)_bit_image/;

const MAY_IGNORE_ARGUMENTS = ["tsl=", "sgr=", "sgr1=", "smgbp=", "initp="];

// Keys, and XENIX's double-line box characters.
const USER_DEFINED_NOT_SENT = /^(k|G[5-8cdGhlruv]=)/;

// These describe the terminal's replies, as patterns for scanf.
const REPLY_PATTERNS = ["u6=", "u8=", "rv=", "xr="];

/** The strings whose one argument is a colour: ANSI's pair, then the other. */
export const COLOR_SETTER_PAIRS = [["setaf=", "setab="], ["setf=", "setb="]];
export const COLOR_SETTERS = COLOR_SETTER_PAIRS.flat();

export const usageOf: (terminfoKey: string) => Usage = memoizeShort(findUsage);

function findUsage(terminfoKey: string): Usage {
  if (REPLY_PATTERNS.includes(terminfoKey)) {
    return { parameters: null, isSent: false };
  }
  const standard = byTerminfoKey(terminfoKey);
  if (standard) {
    return {
      parameters: standard.parameters,
      isSent: !NOT_SENT.test(standard.longName),
      isMiscounted: MISCOUNTED.test(standard.longName),
      mayIgnoreArguments: MAY_IGNORE_ARGUMENTS.includes(terminfoKey),
    };
  }
  const isSent = !USER_DEFINED_NOT_SENT.test(terminfoKey);
  // Anyone may use a well-known name otherwise, so the text has the last word.
  return { parameters: WELL_KNOWN.get(terminfoKey) === 0 ? 0 : null, isSent };
}

/** Whether a string is what a key sends. */
export function isKey(terminfoKey: string): boolean {
  const standard = byTerminfoKey(terminfoKey);
  return standard
    ? standard.longName.startsWith("key_")
    : terminfoKey[0] === "k";
}

export function describeArgumentCount(
  used: number,
  passed: number,
  remedy = used < passed ? "add a % code for each" : "remove the other % codes",
): string {
  const uses = counted(used, "argument");
  return `it uses ${uses}, and programs pass ${passed}; ${remedy}`;
}
