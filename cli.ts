/**
 * The `termconv` command. Run this module, or call {@linkcode main}.
 *
 * @module
 */

import { main } from "./lib/cli/main.ts";
import { host } from "./lib/host/current.ts";

export { main };

if (import.meta.main) main(host.args()).then(host.exit);
