export function ensureDirSync(path: string): void {
  Deno.mkdirSync(path, { recursive: true });
}
