import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { listTerminals, loadTerminal } from "../../lib/database/mod.ts";
import { TermconvError } from "../../mod.ts";
import { codes } from "../helpers.ts";

const BARE = { env: {}, systemFolders: [], systemTermcaps: [] };

Deno.test("the fallback is used, with a warning, only for a terminal that is not found", () => {
  const load = (TERM, fallback = "xterm") =>
    loadTerminal(undefined, { ...BARE, env: { TERM }, fallback });
  for (const name of ["xterm-ghostty", "", undefined]) {
    assertEquals([load(name).terminal.names, codes(load(name))], [["xterm"], [
      "fallback-terminal",
    ]]);
  }
  assertMatch(
    load("xterm-ghostty").diagnostics[0].message,
    /"xterm-ghostty" is not found; using "xterm"/,
  );
  assertEquals([load("vt100").terminal.names, codes(load("vt100"))], [
    ["vt100"],
    [],
  ]);
  assertThrows(
    () => load("xterm-ghostty", "nor-this"),
    TermconvError,
    "nor-this",
  );
});

Deno.test("each built-in sgr0 ends line drawing", () => {
  const drawing = listTerminals(BARE).map(({ terminal }) => terminal).filter((
    { strings },
  ) => strings.rmacs);
  assertEquals(drawing.length, 10);
  assertEquals(
    drawing.filter(({ strings }) => !strings.sgr0.includes(strings.rmacs)).map((
      { names },
    ) => names),
    [],
  );
});
