import { assertEquals } from "@std/assert";
import { convert, parse } from "../mod.ts";
import { pathOf, stdFlags } from "../tools/std_source.ts";

export { pathOf };
export const raw = String.raw;
export const SAMPLE_TERMCAP = pathOf("testdata/sample.termcap");
export const SAMPLE_TERMINFO = pathOf("testdata/sample.terminfo");

export function latin1(bytes) {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

export function bytesOf(text) {
  return Uint8Array.from(text, (char) => char.charCodeAt(0));
}

/** The codes of the diagnostics, notes aside unless they are asked for. */
export function codes({ diagnostics }, withNotes = false) {
  return diagnostics.filter(({ severity }) => withNotes || severity !== "note")
    .map(({ code }) => code);
}

/** A terminal of the input: the named one, or the first. */
export function terminal(input, name?) {
  const { terminals } = parse(input);
  return name
    ? terminals.find(({ names }) => names.includes(name))
    : terminals[0];
}

/** One terminfo field as termcap: the field or undefined, and the codes. */
export function termcapField(field, code, context = "") {
  const result = convert(`t|a test, ${context} ${field},`, {
    to: "termcap",
    width: Infinity,
  });
  const fields = result.text.trim().split(":");
  return [fields.find((one) => one.startsWith(code + "=")), ...codes(result)];
}

/** One termcap field as terminfo: the field or undefined, and the codes. */
export function terminfoField(field, name) {
  const result = convert(`t|a test:${field}:`, { from: "termcap", width: 1 });
  const fields = result.text.split("\n\t").map((one) =>
    one.replace(/,\n?$/, "")
  );
  return [fields.find((one) => one.startsWith(name + "=")), ...codes(result)];
}

export async function inTempFolder(action) {
  const folder = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "termconv-test-" }),
  );
  try {
    await action(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

export function exists(path) {
  try {
    return !!Deno.lstatSync(path);
  } catch {
    return false;
  }
}

/** The content of each file in a terminfo folder, by its path inside it. */
export function readTree(folder) {
  const files = [...Deno.readDirSync(folder)].filter(({ isDirectory }) =>
    isDirectory
  )
    .flatMap((sub) =>
      [...Deno.readDirSync(`${folder}/${sub.name}`)].map(({ name }) =>
        `${sub.name}/${name}`
      )
    );
  return new Map(
    files.sort().map((
      file,
    ) => [file, latin1(Deno.readFileSync(`${folder}/${file}`))]),
  );
}

const NO_TERMINALS = {
  TERM: "",
  TERMINFO: "",
  TERMINFO_DIRS: "",
  TERMCAP: "",
  TERMPATH: "",
};

export const TIC_NAMES = ["tic", "captoinfo", "infotocap"];
/** ncurses 6.4 never ends on some loops of use=. */
const TIC_MILLISECONDS = 120_000;

export async function run(
  command,
  args,
  { input = "", env = {}, cwd = undefined } = {},
) {
  const inherited = { ...Deno.env.toObject(), ...NO_TERMINALS, ...env };
  const child = new Deno.Command(command, {
    args,
    cwd,
    clearEnv: true,
    env: Object.fromEntries(
      Object.entries(inherited).filter(([name, value]) =>
        value || !(name in NO_TERMINALS)
      ),
    ),
    signal: TIC_NAMES.includes(command)
      ? AbortSignal.timeout(TIC_MILLISECONDS)
      : undefined,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const writer = child.stdin.getWriter();
  // A command that fails early need not read its input.
  const sending = writer.write(bytesOf(input)).then(() => writer.close()).catch(
    () => {},
  );
  const { code, stdout, stderr } = await child.output();
  await sending;
  return { code, out: latin1(stdout), err: latin1(stderr) };
}

/** Runs a command that must succeed, and returns what it printed. */
export async function output(command, args, options = {}) {
  const { code, out, err } = await run(command, args, options);
  assertEquals(code, 0, `${command} ${args.join(" ")}: ${err}`);
  return out;
}

export async function denoRun(permissions, args, options = {}) {
  return run(Deno.execPath(), [
    "run",
    ...permissions,
    ...await stdFlags(),
    ...args,
  ], options);
}

export function termconv(args, options = {}) {
  return denoRun(["-A"], [pathOf("cli.ts"), ...args], options);
}

/** The files below a folder of the project, by their paths in it. */
export function filesUnder(name) {
  if (Deno.statSync(pathOf(name)).isFile) return [name];
  return [...Deno.readDirSync(pathOf(name))].flatMap((entry) =>
    filesUnder(`${name}/${entry.name}`)
  );
}

/** The words that start the command from this checkout. */
export async function commandWords() {
  return [
    Deno.execPath(),
    "run",
    "-q",
    "-A",
    ...await stdFlags(),
    pathOf("cli.ts"),
  ];
}

/** Both streams, in the order in which a terminal shows them. */
export async function screen(args, options = {}) {
  return (await run("sh", [
    "-c",
    '"$@" 2>&1',
    "sh",
    ...await commandWords(),
    ...args,
  ], options)).out;
}

/** Choices that look random, and are the same in every run. */
export function seeded(seed) {
  const below = (count) =>
    Math.floor(
      (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32 * count,
    );
  return { below, pick: (list) => list[below(list.length)] };
}
