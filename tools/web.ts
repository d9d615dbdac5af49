// Bundles the web page into one HTML file: deno task web [FILE]
import { dirname } from "@std/path/dirname";
import { outputPath, pathOf, stdFlags } from "./std_source.ts";

/** The first is the one that the page opens with. */
const SAMPLES = [
  "emulator.terminfo",
  "sample.terminfo",
  "sample.termcap",
  "vendor.termcap",
  "typed.termcap",
  "typed.terminfo",
];

const read = (path: string): string => Deno.readTextFileSync(pathOf(path));

async function bundle(entry: string): Promise<string> {
  const flags = "--quiet --minify --platform=browser --format=iife".split(" ");
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["bundle", ...flags, ...await stdFlags(), pathOf(entry)],
    stderr: "inherit",
  }).output();
  if (!success) Deno.exit(1);
  return new TextDecoder().decode(stdout);
}

function dataElement(id: string, data: unknown): string {
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${id}">${json}</script>`;
}

async function hashOf(script: string): Promise<string> {
  const digest = await crypto.subtle.digest(
    "SHA-256",
    new TextEncoder().encode(script),
  );
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

async function buildPage(): Promise<string> {
  // These would end the script element, or hide its end.
  const script = (await bundle("web/page/main.ts")).replace(
    /<(?=\/script|!--)/gi,
    "\\x3c",
  );
  // The browser itself then refuses any request, and any script but ours.
  const policy =
    `default-src 'none'; script-src 'sha256-${await hashOf(script)}'; ` +
    "worker-src blob:; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'";
  const samples = Object.fromEntries(
    SAMPLES.map((name) => [name, read(`testdata/${name}`)]),
  );
  const parts: Record<string, string[]> = {
    head: [
      `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
      `<style>\n${read("web/style.css")}</style>`,
    ],
    scripts: [
      `<!--\n${
        read("LICENSE")
      }\nThe editor is CodeMirror, by Marijn Haverbeke and others, under the same licence.\n-->`,
      dataElement("samples", samples),
      dataElement("worker-code", await bundle("web/worker/main.ts")),
      `<script>${script}</script>`,
    ],
  };
  return read("web/index.html").replace(
    /<!-- (head|scripts) -->/g,
    (_, name) => parts[name].join("\n"),
  );
}

if (import.meta.main) {
  const path = outputPath(Deno.args[0], "dist/termconv.html");
  const page = new TextEncoder().encode(await buildPage());
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeFileSync(path, page);
  console.log(`Built ${path} (${Math.ceil(page.length / 1000)} kB)`);
}
