import type { NamedSource } from "../../read/sources.ts";
import type { Arguments } from "../arguments/arguments.ts";
import type { Delivery, Result } from "./output_file.ts";
import { print, printError, streamAt } from "./streams.ts";

/** Sends a result where `-o` says, or else to standard output unless JSON goes there. */
export async function deliver(
  result: Result,
  sources: readonly NamedSource[],
  args: Arguments,
): Promise<Delivery> {
  const output = args.text("output") ?? "-";
  const stream = streamAt(output, 1);
  if (stream === 2) printError(result.bytes);
  else if (stream !== 1) {
    // Importing @std/path starts Deno's Node layer, a tenth of a whole run.
    const { writeResult } = await import("./output_file.ts");
    return writeResult(output, result, sources, args.text("onto"));
  } else if (!args.has("json")) print(result.bytes);
  return {};
}
