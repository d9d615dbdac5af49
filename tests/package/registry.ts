import { pathOf } from "../helpers.ts";

/**
 * Serves packages as JSR does, on the loopback interface. The `files` of each
 * are paths in its `folder` of the checkout.
 */
export async function serveRegistry(packages) {
  const responses = new Map();
  for (const { name, version, exports, folder = ".", files } of packages) {
    const manifest = {};
    for (const file of files) {
      const bytes = Deno.readFileSync(pathOf(`${folder}/${file}`));
      const digest = await crypto.subtle.digest("SHA-256", bytes);
      manifest[`/${file}`] = {
        size: bytes.length,
        checksum: `sha256-${new Uint8Array(digest).toHex()}`,
      };
      responses.set(`/${name}/${version}/${file}`, bytes);
    }
    responses.set(
      `/${name}/meta.json`,
      JSON.stringify({ versions: { [version]: {} } }),
    );
    responses.set(
      `/${name}/${version}_meta.json`,
      JSON.stringify({ manifest, exports }),
    );
  }
  return Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      const body = responses.get(new URL(url).pathname);
      return new Response(body, { status: body ? 200 : 404 });
    },
  );
}
