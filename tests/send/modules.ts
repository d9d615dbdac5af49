import { stdFlags } from "../../tools/std_source.ts";
import { output } from "../helpers.ts";

/** The modules that run as a script starts: not those for types, or behind `import()`. */
export async function modulesRunBy(script) {
  const { roots, modules } = JSON.parse(
    await output(Deno.execPath(), [
      "info",
      "--json",
      ...await stdFlags(),
      script,
    ]),
  );
  // A Set's loop also visits what is added during it.
  const run = new Set(roots);
  for (const url of run) {
    const { dependencies = [] } = modules.find(({ specifier }) =>
      specifier === url
    ) ?? {};
    for (const { code, isDynamic } of dependencies) {
      if (code && !isDynamic) run.add(code.specifier);
    }
  }
  return [...run].slice(roots.length);
}
