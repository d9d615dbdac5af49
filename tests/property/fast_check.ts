// Not in deno.json's imports, or every task would download it.
export { default as fc } from "npm:fast-check@4.3.0";
