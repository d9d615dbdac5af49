// Runs a Deno subcommand with @std from JSR, or else from tools/offline.
import { runDeno, stdFlags } from "./std_source.ts";

const [subcommand, ...rest] = Deno.args;
Deno.exit(await runDeno([subcommand, ...await stdFlags(), ...rest]));
