// A model of the vendors' tic, tparm and tputs, from their known rules. It shares no code with lib/.

const EARLY = {
  formats: true,
  logic: false,
  statics: false,
  mandatory: false,
  digits: 3,
};
const LATE = { garbage: true, openConditions: false };
export const MODELS = {
  ultrix: {
    ...EARLY,
    equality: false,
    buffer: 32,
    header: 128,
    blind: true,
    table: 1024,
  },
  hp: { ...EARLY, buffer: 64, blind: true, oneWordIsName: true, table: 1024 },
  aix: { ...EARLY, buffer: 32, header: 128, leadingNul: false, table: 2048 },
  svr4: { ...LATE, header: 128, line: 1023 },
  aix4: { ...LATE, statics: false, header: 128 },
  // These were not run. They get what their relatives have in common.
  svr1: EARLY,
  hp11: LATE,
  osf: LATE,
};

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": Math.imul,
  "/": (a, b) => a / b,
  "m": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "=": (a, b) => a === b,
  "A": (a, b) => !!a && !!b,
  "O": (a, b) => !!a || !!b,
};
const TOKEN =
  /%(?:'[^]'|\{\d+\}|[pPg][^]|(?::[-+]*)?[# 0-9.]*[doxXcs]|[^])|[^]/g;

function printed(token, value, model) {
  const [, flags, width, precision, conversion] =
    /^%:?([-+# 0]*)(\d*)(?:\.(\d*))?(.)$/.exec(token);
  if (model.formats && !/^%(0?[23]d|[dcs])$/.test(token)) {
    throw new Error("NULL");
  }
  if (
    conversion === "d" && (value < 0 || value >= 10 ** model.digits) &&
    model.digits
  ) {
    throw new Error("garbled number");
  }
  if (conversion === "c") return String.fromCharCode(value & 0xff || 0x80);
  let text = conversion === "s"
    ? String(typeof value === "string" ? value : "").slice(0, precision)
    : conversion === "d"
    ? String(Math.abs(value))
    : (value >>> 0).toString(conversion === "o" ? 8 : 16);
  if (conversion !== "s") text = text.padStart(precision ?? 0, "0");
  if (conversion === "X") text = text.toUpperCase();
  const sign = conversion === "d" && value < 0 ? "-" : "";
  if (flags.includes("-")) return (sign + text).padEnd(width);
  const hasZeros = model.formats ||
    (flags.includes("0") && precision === undefined);
  return hasZeros
    ? sign + text.padStart(width - sign.length, "0")
    : (sign + text).padStart(width);
}

/** The index of the `%e` or `%;` at which a skip from `at` ends. */
function skipEnd(tokens, at, stopsAtElse) {
  for (let depth = 0; ++at < tokens.length;) {
    if (tokens[at] === "%?") depth++;
    else if (
      depth === 0 &&
      (tokens[at] === "%;" || (stopsAtElse && tokens[at] === "%e"))
    ) break;
    else if (tokens[at] === "%;") depth--;
  }
  return at;
}

/** Throws where the library would return NULL or write outside its memory. */
export function tparm(model, string, given) {
  const args = [...given];
  const tokens = string.match(TOKEN) ?? [];
  const stack = [];
  const variables = {};
  const pop = () => stack.pop() ?? 0;
  const count = (wanted) => tokens.filter((token) => token === wanted).length;
  if (model.openConditions === false && count("%?") > count("%;")) {
    throw new Error("no %;");
  }
  let result = "";
  let lastPushed;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const code = token[1];
    if (code === "p") lastPushed = token;
    if (token[0] !== "%" || token === "%%") result += token[0];
    else if (code === "p") stack.push(args[token[2] - 1] ?? 0);
    else if (code === "{") stack.push(parseInt(token.slice(2)));
    else if (code === "'") stack.push(token.charCodeAt(2) << 24 >> 24);
    else if (code === "P" || code === "g") {
      if (model.statics === false && token[2] <= "Z") {
        throw new Error("outside its variables");
      }
      if (code === "P") variables[token[2]] = pop();
      else if (model.garbage && token[2] >= "a" && !(token[2] in variables)) {
        throw new Error("garbage");
      } else stack.push(variables[token[2]] ?? 0);
    } else if (
      token === "%c" && lastPushed === "%p1" && model.shifts !== false
    ) {
      const value = pop();
      result += printed(token, { 4: 6, 10: 12 }[value] ?? value, model);
    } else if (/[doxXcs]$/.test(token)) result += printed(token, pop(), model);
    else if (code === "i") [args[0], args[1]] = [args[0] + 1, args[1] + 1];
    else if (code === "l") stack.push(String(pop()).length);
    else if (code === "!") stack.push(+!pop());
    else if (code === "~") stack.push(~pop());
    else if (code === "t") at = pop() ? at : skipEnd(tokens, at, true);
    else if (code === "e") at = skipEnd(tokens, at, false);
    else if (code in OPERATORS) {
      if (model.logic === false && /[AO]/.test(code)) throw new Error("NULL");
      const [right, left] = [pop(), pop()];
      if (right === 0 && "/m".includes(code)) throw new Error("division by 0");
      stack.push(
        code === "=" && model.equality === false
          ? right
          : OPERATORS[code](left, right) | 0,
      );
    } else if (model.formats && !"?;".includes(code)) throw new Error("NULL");
    if (stack.length > 9) throw new Error("past its stack");
  }
  if (result.length >= model.buffer) throw new Error("past its buffer");
  return result;
}

/** What reaches the terminal, without padding. */
export function tputs(model, string) {
  if (model.leadingNul === false && string[0] === "\x80") return "";
  return string.replace(
    model.mandatory === false ? /\$<[\d.]+\*?>/g : /\$<[\d.]+[*/]*>/g,
    "",
  );
}

/** What the system's tic would get wrong in source text with no bases. */
export function ticFault(model, source) {
  const text = source.replace(/^#.*\n/gm, "");
  if (text.includes("%^")) return "a control character for %^";
  if (text.split("\n").some(({ length }) => length > model.line)) {
    return "a long line";
  }
  if (model.blind && text.includes("use=")) return "a use=";
  if (model.blind && text.replaceAll("\\\\", "").includes("\\,")) {
    return "a split field";
  }
  if (model.oneWordIsName && /^\S.*\|[^ |\n]+,$/m.test(text)) {
    return "a description as a name";
  }
}
