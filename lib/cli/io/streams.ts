import { host } from "../../host/current.ts";
import { failure, writeAll } from "../../host/files.ts";
import type { Writer } from "../../host/host.ts";
import { fromUnicode, toBytes } from "../../support/bytes.ts";
import { printableJson, withoutControls } from "../../support/printable.ts";
import { fold } from "../../support/wrap.ts";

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

function write(stream: Writer, bytes: Uint8Array): void {
  try {
    writeAll(stream, bytes);
  } catch (cause) {
    // A reader such as head has seen all that it wants.
    if (host.troubleOf(cause) === "broken-pipe") return;
    if (stream === host.stdout) throw failure("write the output", cause);
  }
}

/** Text is ours, and safe. Bytes are the user's, and may hold controls in any encoding. */
function writeSafely(stream: Writer, data: string | Uint8Array): void {
  if (typeof data === "string") write(stream, toBytes(fromUnicode(data)));
  else write(stream, stream.isTerminal() ? withoutControls(data) : data);
}

export function print(data: string | Uint8Array): void {
  writeSafely(host.stdout, data);
}

/** For bytes that are meant to drive the terminal. */
export function printRaw(bytes: Uint8Array): void {
  write(host.stdout, bytes);
}

/** An account's causes hold the diagnostics, which the JSON has in full already. */
function withoutRepeats(this: object, key: string, value: unknown): unknown {
  return key === "diagnostics" && "words" in this ? undefined : value;
}

export function printJson(value: unknown): void {
  print(printableJson(value, withoutRepeats) + "\n");
}

/** Breaks a long line between words, where a terminal would break it anywhere. */
function folded(line: string, columns: number): string {
  // An indented line is laid out already, or has a caret under it.
  if (line.length < columns || line[0] === " ") return line;
  return fold(line.split(" "), columns - 1, 4);
}

export function printError(data: string | Uint8Array): void {
  if (typeof data === "string" && host.stderr.isTerminal()) {
    const columns = host.windowSize().columns || 80;
    data = data.replace(/.+/g, (line) => folded(line, columns));
  }
  writeSafely(host.stderr, data);
}
