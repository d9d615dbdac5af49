import type { Converted } from "../protocol.ts";
import { element } from "./dom.ts";

const URL_LIFE_MILLISECONDS = 60_000;

/** Returns what to tell the user. */
export async function copy({ text }: Converted): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    return "This browser does not let the page copy. Use Download instead.";
  }
}

export function download({ bytes, to }: Converted, sourceName: string): void {
  const href = URL.createObjectURL(
    new Blob([bytes], { type: "application/octet-stream" }),
  );
  element("a", {
    href,
    download: `${sourceName.replace(/(?<=.)\.\w+$/, "")}.${to}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
}
