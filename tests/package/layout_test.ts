import { assert, assertEquals } from "@std/assert";
import { filesUnder, pathOf } from "../helpers.ts";

/** A folder may import only from the rows below its own. */
const ROWS = [
  ["cli"],
  ["database"],
  ["host"],
  ["jobs", "send"],
  ["write"],
  ["rules"],
  ["read"],
  ["translate"],
  ["termcap", "terminfo", "compiled", "hashed"],
  ["source", "strings"],
  ["model"],
  ["support"],
];

const folderOf = (file) => file.split("/")[1];
const rowOf = (file) => ROWS.findIndex((row) => row.includes(folderOf(file)));
const read = (file) => Deno.readTextFileSync(pathOf(file));

const resolve = (file, path) =>
  new URL(path, `file:///${file}`).pathname.slice(1);

function importsOf(file) {
  return [...read(file).matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map((
    [, path],
  ) => resolve(file, path));
}

Deno.test("the top of lib holds only the folders of the pipeline", () => {
  assertEquals(
    [...Deno.readDirSync(pathOf("lib"))].map(({ name }) => name).sort(),
    ROWS.flat().sort(),
  );
});

Deno.test("imports point one way, down the pipeline", () => {
  const crossings = filesUnder("lib").flatMap((file) =>
    importsOf(file).filter((target) => folderOf(target) !== folderOf(file))
      .map((target) => [file, target])
  );
  assert(crossings.length > 100);
  assertEquals(
    crossings.filter(([file, target]) => rowOf(target) <= rowOf(file)),
    [],
  );
});

Deno.test("no module imports itself, by way of others", () => {
  const cycles = [];
  const seen = new Set();
  function visit(file, way) {
    if (way.includes(file)) cycles.push(way.slice(way.indexOf(file)));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of importsOf(file)) visit(target, [...way, file]);
  }
  for (const file of filesUnder("lib")) visit(file, []);
  assertEquals(cycles, []);
});

Deno.test("only host/ names a runtime", () => {
  const code = (file) => read(file).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  assertEquals(
    [...filesUnder("lib"), "cli.ts", "mod.ts"].filter((file) =>
      folderOf(file) !== "host" &&
      /\b(Deno|Bun|console|process)\.|"node:/.test(code(file))
    ),
    [],
  );
});

/** These know nothing of terminals: a script would write its own. */
const PLUMBING = /^lib\/(cli|host|support)\//;

Deno.test("the command line uses only what any script could", () => {
  const exported = ["mod.ts", "lib/database/mod.ts", "lib/database/send.ts"]
    .flatMap((file) => read(file).match(/(?<=^export (type )?\{[^}]*)\w+/gm));
  const used = filesUnder("lib/cli").flatMap((file) =>
    [
      ...read(file).matchAll(
        /(\{[\w\s,]+\}|\* as \w+)? ?(?:from |(?:= await )?import\()"(\.[^"]+)"/g,
      ),
    ]
      .filter(([, , path]) => !PLUMBING.test(resolve(file, path)))
      .flatMap(([whole, names]) => names?.match(/\w+/g) ?? [whole])
  );
  assert(used.length > 50);
  assertEquals(
    used.filter((name) => name !== "type" && !exported.includes(name)),
    [],
  );
});
