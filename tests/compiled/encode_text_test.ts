import { assertEquals, assertThrows } from "@std/assert";
import { decode, encodeText, TermconvError } from "../../mod.ts";
import { SAMPLE_TERMINFO, terminal } from "../helpers.ts";

Deno.test("a terminal encoded as text decodes to the same", () => {
  const modern = terminal(Deno.readFileSync(SAMPLE_TERMINFO), "modern");
  const texts = [encodeText(modern), encodeText(modern, { to: "hex" })];
  assertEquals(texts.map((text) => text.slice(0, 4)), ["b64:", "hex:"]);
  for (const text of texts) assertEquals(decode(text), modern);
  assertThrows(
    () => encodeText(modern, { to: "base32" }),
    TermconvError,
    "one of hex, b64",
  );
});
