import { assert, assertEquals } from "@std/assert";
import { convert, decode, diff, parse } from "../../mod.ts";
import { bytesOf, exists, inTempFolder, readTree, run } from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { SETTINGS } from "./arbitraries.ts";
import { fc } from "./fast_check.ts";

const NAMES = [
  "aa",
  "one",
  "two",
  "six",
  "a+b",
  "_x",
  "a,b",
  "a=b",
  "9z",
  "a!b",
  "a b",
];
const name = fc.constantFrom(...NAMES);
const description = fc.oneof(
  fc.constantFrom("a test", "red, am, green", "co#80 x", "a\\b c", "(old) ,"),
  fc.constant("long words ".repeat(60)),
  name,
);
const manyNames = (at) =>
  Array.from({ length: 70 }, (_, n) => `alias${at}-${n}`);

const FIELDS = {
  termcap: String
    .raw`am am@ co#80 co@ cl=5\E$ cl=^Z cm=5\E=%+!%+! cm@ bs do=\E[B
    KJ U8=x U8#1 Ss Ss=\E[%dq Ss@ XT XT@ Zz Zz=a Zz#1 Zz@ _a=b k;=a (a=b el=a
    GS=a GE=b G1=c as=d ac=qq PU=a PD=b so=$<5> se=, ue=\\ us=^^ .so=a .(a=b
    is=\040 ks=%^ rs=a i2=b tc=gone`,
  terminfo: String
    .raw`am am@ cols#80 cols@ clear=^Z$<5> cup=\E%p1%c cup@ KJ U8=x
    U8#1 Ss Ss=a Ss@ XT Zz=a Zz@ _a=b a-b=c k; smso=\, rmso=\\ smul=^^ is2=\s
    .bel=a .a-b=c .use=one use=gone`,
};

function database(language) {
  const field = fc.constantFrom(...FIELDS[language].split(/\s+/));
  const [reference, separator] = language === "termcap"
    ? ["tc=", ":"]
    : ["use=", ","];
  const entry = fc.tuple(
    fc.array(name, { minLength: 1, maxLength: 3 }),
    fc.nat(12),
    fc.option(description, { freq: 4 }),
    fc.array(field, { maxLength: 8 }),
    fc.array(name, { maxLength: 2 }),
    fc.constantFrom("", "", "# a comment\\\n\n", "\n"),
  );
  return fc.array(entry, { minLength: 1, maxLength: 5 }).map((entries) =>
    entries.map(([names, luck, description, fields, bases, comment], at) =>
      comment + [
        [`e${at}`, ...names, ...luck === 0 ? manyNames(at) : [], description]
          .slice(luck % 2).filter(Boolean).join("|"),
        ...fields,
        ...bases.slice(luck % 3).map((base) => reference + base),
        "\n",
      ].join(separator)
    ).join("")
  );
}

for (const from of ["termcap", "terminfo"]) {
  testWith(
    ["ncurses"],
    `tic installs every entry that we write from untidy ${from}`,
    () =>
      inTempFolder(async (at) => {
        let count = 0;
        const installs = async (source) => {
          const { bytes, text, entryCount } = convert(source, {
            from,
            to: "terminfo",
            missingBase: "omit",
          });
          if (entryCount === 0) return;
          const folder = `${at}/${count++}`;
          Deno.writeFileSync(`${folder}.ti`, bytes);
          const tic = ["tic", "-x", "-o", folder, `${folder}.ti`];
          const { code, err } = await run("timeout", ["10", ...tic]);
          assert(code === 0 && exists(folder), text + err);
          const files = readTree(folder);
          const { terminals } = parse(bytes, { from: "terminfo" });
          assertEquals(terminals.length, entryCount, text);
          for (const terminal of terminals) {
            for (const name of terminal.names) {
              assert(files.has(`${name[0]}/${name}`), text + err);
            }
            const [name] = terminal.names;
            const installed = decode(bytesOf(files.get(`${name[0]}/${name}`)));
            assertEquals(diff(terminal, installed).differences, [], text + err);
            const loaded = await run("infocmp", ["-A", folder, name]);
            assertEquals(loaded.code, 0, text + loaded.err);
          }
        };
        await fc.assert(fc.asyncProperty(database(from), installs), SETTINGS);
        assert(count > SETTINGS.numRuns / 2);
      }),
  );
}
