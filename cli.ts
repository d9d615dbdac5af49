/**
 * The `termconv` command. Run this module, or call {@linkcode main}.
 *
 * @module
 */

import { main } from "./lib/cli/main.ts";

export { main };

if (import.meta.main) Deno.exit(await main(Deno.args));
