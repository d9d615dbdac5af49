import { assertEquals } from "@std/assert";
import { findCapabilities } from "../../mod.ts";
import { pathOf } from "../helpers.ts";

Deno.test("the names that editors complete are those of the table", () => {
  const source = Deno.readTextFileSync(
    pathOf("lib/model/capabilities/names.ts"),
  );
  const listed = (type) =>
    source.split(`type ${type} =`)[1].split(";\n")[0].match(/(?<=\| ")[^"]+/g);
  const inTable = (column, type?) =>
    [...new Set(findCapabilities({ type }).map((row) => row[column]))].sort();
  assertEquals(
    ["BooleanName", "NumberName", "StringName", "TermcapCode"].map(listed),
    [
      ...["boolean", "number", "string"].map((type) =>
        inTable("terminfo", type)
      ),
      inTable("termcap"),
    ],
  );
});
