// Runs the command from a checkout, in the folder where the task was started.
import { pathOf, runDeno, stdFlags } from "./std_source.ts";

const args = [
  "run",
  "-q",
  "-A",
  ...await stdFlags(),
  pathOf("cli.ts"),
  ...Deno.args,
];
Deno.exit(await runDeno(args, Deno.env.get("INIT_CWD")));
