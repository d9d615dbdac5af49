interface Options {
  "boolean": string[];
  "string": string[];
  "collect": string[];
  "--": true;
}

/**
 * Only the forms that termconv passes on: `--flag`, a collected `--name=value`,
 * and operands after `--`. Loading node:util would take longer than `show` does.
 */
export function parseArgs(
  args: readonly string[],
  options: Options,
): Record<string, unknown> & { "--"?: string[] } {
  const end = args.indexOf("--");
  const given = args.slice(0, end);
  return Object.fromEntries([
    ...options.boolean.map((name) => [name, given.includes(`--${name}`)]),
    ...options.collect.map((name) => [
      name,
      given.filter((arg) => arg.startsWith(`--${name}=`))
        .map((arg) => arg.slice(name.length + 3)),
    ]),
    ["--", args.slice(end + 1)],
  ]);
}
