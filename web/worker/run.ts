import {
  type Accounted,
  convert,
  type ConvertReport,
  type Language,
  type NamedSource,
} from "../../mod.ts";
import type { Job, Settings } from "../protocol.ts";
import { refuseUnreadable } from "./open.ts";

/** One conversion. The worker keeps the last, to explain its entries. */
export interface Run {
  readonly input: NamedSource;
  readonly isBinary: boolean;
  /** The language in which the page shows the source. */
  readonly language: Language;
  readonly settings: Settings & { readonly to: Language };
  readonly result: ConvertReport & Accounted;
  /** The result with no capability kept. */
  readonly unkept: ConvertReport;
}

export function runJob({ name, content, isBinary, settings }: Job): Run {
  const input = { name, content };
  let result = convert(input, settings);
  refuseUnreadable(result.entryCount, result.diagnostics);
  const language = result.from === "termcap" ? "termcap" : "terminfo";
  const to = settings.to ?? (language === "termcap" ? "terminfo" : "termcap");
  const chosen = { ...settings, to };
  // The library turns a compiled entry into terminfo, which the page shows already.
  if (result.to !== to) result = convert(input, chosen);
  const unkept = settings.keep.length === 0
    ? result
    : convert(input, { ...chosen, keep: [] });
  return { input, isBinary, language, settings: chosen, result, unkept };
}
