import { assert, assertEquals } from "@std/assert";
import { check, convert, decode } from "../../mod.ts";
import { bytesOf, inTempFolder, output, readTree } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "./needs.ts";

const toTermcap = (options) =>
  convert(Deno.readFileSync(TERMINFO_CORPUS), options);

/** What a program on FreeBSD would see: tic reads termcap with the same parser. */
async function readByNcurses(at, name, bytes) {
  Deno.writeFileSync(`${at}/${name}.tc`, bytes);
  await output("tic", ["-x", "-o", `${at}/${name}`, `${at}/${name}.tc`]);
  const terminals = [...readTree(`${at}/${name}`).values()]
    .map((content) => decode(bytesOf(content)));
  return new Map(terminals.map((terminal) => [terminal.names[0], terminal]));
}

function standardValues({ booleans, numbers, strings }) {
  return new Map(
    [booleans, numbers, strings].flatMap(Object.entries)
      .filter(([, value]) => value !== null),
  );
}

for (const limit of [1023, Infinity]) {
  testWith(
    ["corpus", "ncurses"],
    `ncurses reads an entry through tc= as it reads the flat one, limit ${limit}`,
    () =>
      inTempFolder(async (at) => {
        const linked = await readByNcurses(
          at,
          "linked",
          toTermcap({ limit }).bytes,
        );
        const flat = await readByNcurses(
          at,
          "flat",
          toTermcap({ limit, resolve: true }).bytes,
        );
        assertEquals([linked.size, flat.size], [1887, 1887]);
        const different = [...flat].flatMap(([name, terminal]) => {
          const [a, b] = [terminal, linked.get(name)].map(standardValues);
          return [...new Set([...a.keys(), ...b.keys()])]
            .filter((key) => a.get(key) !== b.get(key))
            .map((key) => `${name} ${key}`);
        });
        assertEquals(different, []);
      }),
  );
}

testWith(
  ["corpus", "ncurses"],
  "ncurses takes no user-defined code for a standard one",
  () =>
    inTempFolder(async (at) => {
      const { bytes } = toTermcap({ resolve: true, limit: Infinity });
      const terminals = [...(await readByNcurses(at, "flat", bytes)).values()];
      assert(terminals.length > 1000);
      assertEquals(
        terminals.filter(({ strings }) =>
          strings.mc4 === "\x1b[200~" || strings.xoffc === ""
        ),
        [],
      );
    }),
);

testWith(["corpus"], "what we write fits GNU's and 4.3BSD's buffers", () => {
  const { text, diagnostics } = toTermcap({});
  const lines = text.replace(/^#.*\n/gm, "").replaceAll("\\\n", "").split("\n")
    .filter(Boolean);
  const byName = new Map(
    lines.flatMap((line) =>
      line.split(":")[0].split("|").map((name) => [name, line])
    ),
  );
  const baseOf = (line) => /:tc=([^:]*):$/.exec(line)?.[1];
  const inGnu = (line) =>
    line.length + 1 + (baseOf(line) ? inGnu(byName.get(baseOf(line))) : 0);
  console.log(`${lines.filter(baseOf).length} entries keep a tc=`);
  assert(lines.filter(baseOf).length > 300);
  assertEquals(lines.filter((line) => inGnu(line) > 1023), []);
  assertEquals(lines.filter((line) => baseOf(line)?.length > 14), []);

  // What check still finds, the writer could not avoid, and has warned of.
  const unportable = (found) =>
    found.filter(({ code }) =>
      code.startsWith("unportable-") && code !== "unportable-escape"
    )
      .map(({ entry, message }) => `${entry}: ${message}`).sort();
  assertEquals(unportable(check(text).diagnostics), unportable(diagnostics));
});
