// deno-lint-ignore-file no-process-global
// node:path is fetched on first use: loading it takes longer than `show` does.

export function dirname(path: string): string {
  return process.getBuiltinModule("node:path").dirname(path);
}

export function join(...paths: string[]): string {
  return process.getBuiltinModule("node:path").join(...paths);
}
