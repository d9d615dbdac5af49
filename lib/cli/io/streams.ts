import { failure } from "../../host/files.ts";
import { fromUnicode, toBytes, toText } from "../../support/bytes.ts";
import { printableJson } from "../../support/printable.ts";
import { wrap } from "../../support/wrap.ts";

/** The standard streams' paths, which Deno opens only under --allow-all. */
const STREAM_PATH =
  /^\/(?:dev\/std(in|out|err)|(?:dev|proc\/self)\/fd\/([012]))$/;

/** The stream that a path names, if any: 0, 1 or 2, and `dash` for `-`. */
export function streamAt(path: string, dash: number): number | undefined {
  if (path === "-") return dash;
  const [, name, number] = STREAM_PATH.exec(path) ?? [];
  if (name) return ["in", "out", "err"].indexOf(name);
  return number ? Number(number) : undefined;
}

function writeAll(stream: typeof Deno.stdout, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? toBytes(fromUnicode(data)) : data;
  try {
    for (let at = 0; at < bytes.length;) {
      at += stream.writeSync(bytes.subarray(at));
    }
  } catch (cause) {
    // A reader such as head has seen all that it wants.
    if (cause instanceof Deno.errors.BrokenPipe) return;
    if (stream === Deno.stdout) throw failure("write the output", cause);
  }
}

export function print(data: string | Uint8Array): void {
  if (typeof data !== "string" && Deno.stdout.isTerminal()) {
    // Comments keep their bytes, and in some encodings those are C1 controls.
    data = toText(data).replace(/[\x80-\x9f]/g, "?");
  }
  writeAll(Deno.stdout, data);
}

/** For bytes that are meant to drive the terminal. */
export function printRaw(bytes: Uint8Array): void {
  writeAll(Deno.stdout, bytes);
}

export function printJson(value: unknown): void {
  print(printableJson(value) + "\n");
}

/** Breaks a long line between words, where a terminal would break it anywhere. */
function folded(line: string, columns: number): string {
  // An indented line is laid out already, or has a caret under it.
  if (line.length < columns || line[0] === " ") return line;
  const wrapping = { separator: " ", room: columns - 5, lineBreak: "\n    " };
  return wrap(line.split(" "), wrapping);
}

export function printError(data: string | Uint8Array): void {
  if (typeof data === "string" && Deno.stderr.isTerminal()) {
    const columns = Deno.consoleSize().columns || 80;
    data = data.replace(/.+/g, (line) => folded(line, columns));
  }
  writeAll(Deno.stderr, data);
}
