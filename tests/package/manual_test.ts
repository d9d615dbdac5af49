import { assert, assertEquals } from "@std/assert";
import { DIAGNOSTIC_CODES } from "../../lib/model/diagnostic_codes.ts";
import { LIMITS } from "../../lib/support/limits.ts";
import { commandWords, exists, filesUnder, pathOf } from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import {
  assertPrintsAsShown,
  blocksOf,
  needsOf,
  PAGES_WITH_COMMANDS,
} from "./examples.ts";

const read = (path) => Deno.readTextFileSync(pathOf(path));

for (const page of PAGES_WITH_COMMANDS) {
  blocksOf(page, "console").forEach((block, index) =>
    testWith(
      needsOf(block),
      `${page}: the commands of block ${index + 1} print what it shows`,
      async () => assertPrintsAsShown(block, await commandWords()),
    )
  );
}

Deno.test("every link in the manual leads to a page and a heading", () => {
  const pages = [
    "README.md",
    ...filesUnder("docs").filter((file) => file.endsWith(".md")),
  ];
  const links = pages.flatMap((page) =>
    (read(page).match(/(?<=\]\()[^)]+/g) ?? []).map((link) =>
      new URL(link, `file:///${page}`)
    )
  );
  const anchorsIn = (page) =>
    read(page).match(/(?<=^#+ ).*/gm).map((title) =>
      "#" + title.toLowerCase().replace(/[^\w ]/g, "").replaceAll(" ", "-")
    );
  assert(links.length > 20);
  assertEquals(
    links.filter(({ pathname, hash }) =>
      !exists(pathOf(pathname.slice(1))) ||
      (hash && !anchorsIn(pathname.slice(1)).includes(hash))
    ).map(String),
    [],
  );
});

Deno.test("the manual lists every diagnostic code, and no other", () => {
  const listed = read("docs/diagnostics.md").split("## Exceptions")[0].match(
    /(?<=^\| `)[a-z]+-[a-z\d-]+(?=` +\|)/gm,
  );
  assertEquals([...new Set(listed)].sort(), DIAGNOSTIC_CODES.toSorted());
});

Deno.test("the manual states every limit", () => {
  const listed = read("docs/input.md").match(/(?<=\| )[\d,]+( MiB)?(?= +\|)/g);
  const limits = Object.entries(LIMITS).map(([name, limit]) =>
    name.endsWith("Bytes")
      ? `${limit / 2 ** 20} MiB`
      : limit.toLocaleString("en")
  );
  assertEquals(listed, limits);
});
