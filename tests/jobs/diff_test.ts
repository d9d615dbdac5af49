import { assertEquals } from "@std/assert";
import { compile, diff } from "../../mod.ts";

const differing = (a, b) =>
  diff(a, b).differences.map(({ capability }) => capability);

Deno.test("spelling makes no difference, in any format", () => {
  const terminfo =
    "a, xon, cup=a%p1%{1}%+%d;%{1}%p2%+%d$<5>, acsc=aabb, smul@,";
  const others = [
    "b:xo:cm=5a%i%d;%d:ac=bbaa:im=:",
    compile(terminfo).entries[0].bytes,
  ];
  for (const other of others) assertEquals(diff(terminfo, other).equal, true);
});

Deno.test("other bytes, delays and numbers are differences", () => {
  assertEquals(differing("a, hpa=%p1%2d,", "a, hpa=%p1%02d,"), ["hpa"]);
  assertEquals(differing("a, hpa=%?%p1%{900}%=%tx%;,", "a, hpa=%p1%Pa,"), [
    "hpa",
  ]);
  assertEquals(differing("a, el=a$<5>b, cols#1,", "a, el=ab$<5>, am,"), [
    "am",
    "cols",
    "el",
  ]);
  assertEquals(differing("a, xon, el=a$<5>,", "a, xon, el=a$<5/>,"), ["el"]);
  assertEquals(differing("a, bel=x,", "a:am@:"), ["bel"]);
});

Deno.test("files are paired by name", () => {
  const { equal, differences, onlyInFirst, onlyInSecond } = diff(
    "a:co#1:\nb:am:\n",
    "c:am:\nx|a:co#2:\n",
  );
  assertEquals([equal, onlyInFirst, onlyInSecond], [false, ["b"], ["c"]]);
  assertEquals(differences, [{
    entry: "a",
    capability: "cols",
    type: "number",
    first: 1,
    second: 2,
  }]);
});
