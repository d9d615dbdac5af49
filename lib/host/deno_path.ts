/**
 * Unless it runs with --allow-all, Deno strikes `link/..` out of a path. Unix
 * follows the link first, so this spells out the folder before each `..`.
 */
export function denoPath(path: string): string {
  const [, folder, rest] = /^(.+)(\/\.\.(?:\/.*)?)$/s.exec(path) ?? [];
  if (!folder || Deno.build.os === "windows") return path;
  try {
    const real = Deno.realPathSync(denoPath(folder));
    // A name that is not UTF-8 comes back changed.
    return real.includes("\ufffd") ? path : real + rest;
  } catch {
    return path;
  }
}
