import type { Language } from "../../mod.ts";
import type { Converted } from "../protocol.ts";
import { element } from "./dom.ts";

const URL_LIFE_MILLISECONDS = 60_000;
/** Any other ending is part of a terminal's name, as in `screen.linux`. */
const FILE_TYPE = /(?<=.)\.(?:(?:term)?(?:cap|info)|t[ci]|src|txt|c?db)$/i;

/** Returns what to tell the user. */
export async function copy({ text }: Converted): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    return "This browser does not let the page copy. Use Download instead.";
  }
}

export function resultName(sourceName: string, to: Language): string {
  return `${sourceName.replace(FILE_TYPE, "")}.${to}`;
}

export function download(bytes: Uint8Array<ArrayBuffer>, name: string): void {
  const href = URL.createObjectURL(
    new Blob([bytes], { type: "application/octet-stream" }),
  );
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
}
