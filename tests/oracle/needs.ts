import { exists, output, pathOf } from "../helpers.ts";

export const SHARED = pathOf("../shared");
export const TERMCAP_CORPUS = ["bsd44", "freebsd", "gnu", "unisoft"]
  .map((name) => `${SHARED}/corpus/${name}.termcap`);
export const TERMINFO_CORPUS = `${SHARED}/corpus/terminfo.src`;
export const DATABASES = `${SHARED}/databases`;
export const SYSTEM_FOLDERS = ["/lib/terminfo", "/usr/share/terminfo"];

function succeeds(command, ...args) {
  try {
    return new Deno.Command(command, { args }).outputSync().success;
  } catch {
    return false;
  }
}

const onPath = (name) =>
  Deno.env.get("PATH").split(":").map((folder) => `${folder}/${name}`).find(
    exists,
  );

/** The browsers for the page's tests: from the environment, or on the PATH. */
export const CHROMIUM = Deno.env.get("CHROMIUM") ?? onPath("chromium");
export const FIREFOX = Deno.env.get("FIREFOX") ?? onPath("firefox-esr") ??
  onPath("firefox");

const IS_THERE = {
  browser: () => !!CHROMIUM,
  firefox: () => !!FIREFOX,
  corpus: () => exists(TERMINFO_CORPUS),
  // The judge and the evaluator's test load libtinfo by its name on Linux.
  ncurses: () =>
    Deno.build.os === "linux" && succeeds("sh", "-c", "command -v tic") &&
    succeeds("infocmp", "vt420"),
  emulators: () =>
    succeeds("infocmp", "xterm-kitty") && succeeds("infocmp", "foot"),
  python: () => succeeds("python3", "--version"),
  patch: () => succeeds("patch", "--version"),
  perl: () => succeeds("perl", "-MTerm::Cap", "-e1"),
  vim: () => succeeds("vim", "--version"),
  make: () => succeeds("make", "--version"),
  tmux: () => succeeds("tmux", "-V"),
  db_dump185: () => succeeds("sh", "-c", "command -v db_dump185"),
  node: () => succeeds("npm", "--version"),
  git: () => succeeds("git", "-C", pathOf("."), "rev-parse", "HEAD"),
};

/** A test that is ignored where something is missing, except in CI. */
export function testWith(needs, name, fn) {
  const isRequired = Deno.env.get("TERMCONV_REQUIRE_ALL") === "1";
  Deno.test({
    name,
    fn,
    ignore: Deno.env.get("TERMCONV_QUICK") === "1" ||
      !isRequired && !needs.every((need) => IS_THERE[need]()),
  });
}

export async function judge(direction, original, converted) {
  return JSON.parse(
    await output("python3", [
      `${SHARED}/tools/judge`,
      direction,
      original,
      converted,
    ]),
  );
}
