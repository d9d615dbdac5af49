import { denoHost } from "./deno.ts";
import type { Host } from "./host.ts";
import { nodeHost } from "./node.ts";

export const IS_DENO: boolean = "Deno" in globalThis;

/** The runtime that this is. Nothing of the other one is touched. */
export const host: Host = IS_DENO ? denoHost() : nodeHost();
