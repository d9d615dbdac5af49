import { assertEquals } from "@std/assert";
import { Capabilities } from "../../lib/model/capability_set.ts";
import { Field } from "../../lib/model/field.ts";

Deno.test("sets that are used in turn each behave as a map", () => {
  // The long keys get no slot.
  const keys = [
    "am?",
    "cols#",
    "cup=",
    "el=",
    "bw?",
    "a_very_long_name=",
    "another_long_name#",
  ];
  const pairs = [0, 1, 2].map(() => [new Capabilities(), new Map()]);
  let seed = 1;
  const pick = (list) => list[(seed = seed * 48271 % 0x7fffffff) % list.length];
  for (let step = 0; step < 5000; step++) {
    const [[set, map], key] = [pick(pairs), pick(keys)];
    const action = pick(["add", "set", "remove", "get"]);
    if (action === "add") {
      set.add(new Field(key, step));
      if (!map.has(key)) map.set(key, step);
    } else if (action === "set") {
      set.set(key, step);
      map.set(key, step);
    } else if (action === "remove") {
      const [other, otherMap] = pick(pairs.filter(([one]) => one !== set));
      set.remove((field) => other.has(field.key));
      for (const one of otherMap.keys()) map.delete(one);
    } else {
      assertEquals([set.has(key), set.get(key)], [map.has(key), map.get(key)]);
    }
    assertEquals(set.fields.map(({ key, value }) => [key, value]), [...map]);
  }
});
