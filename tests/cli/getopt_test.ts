import { assertEquals } from "@std/assert";
import { Arguments } from "../../lib/cli/arguments/arguments.ts";

Deno.test("the command line is read as getopt reads it, where parseArgs alone differs", () => {
  const names = ["output", "width", "resolve", "strict"];
  for (
    const [line, expected] of Object.entries({
      "-odir": "output=dir",
      "-w72r": "width=72 resolve",
      "-w file": "width=60 file",
      "-o -r": "output=-r",
      "-o -- x": "output=-- x",
      "--output -": "output=-",
      "--strict false": "strict false",
      "-r true 010": "resolve true 010",
    })
  ) {
    const args = new Arguments("convert", line.split(" "), names);
    const options = names.filter((name) => args.has(name))
      .map((name) => args.text(name) ? `${name}=${args.text(name)}` : name);
    assertEquals([...options, ...args.operands].join(" "), expected);
  }
});
