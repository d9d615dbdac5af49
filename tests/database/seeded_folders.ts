// Seeded search paths, with the links and subfolders that people's have, and sources to install.
import { compile } from "../../mod.ts";
import { exists } from "../helpers.ts";

/** No system has these. They are few, so that they clash often. */
export const NAMES = ["qa1", "qa2", "qb3", "rb4", "rc5", "sd6", "se7", "q9"];

const hexOf = (letter) => letter.charCodeAt(0).toString(16);

/** The source of some entries. No two have a name in common, and none is like another. */
export function seededEntries({ below }, count, isOld = true) {
  const unused = [...NAMES];
  return Array.from({ length: count }, () => {
    const names = Array.from({ length: 1 + below(3) })
      .flatMap(() => unused.splice(below(unused.length), 1));
    const cols = 1 + below(9999) + (isOld ? 0 : 10000);
    return {
      names,
      cols,
      text: `${names.join("|")}|a test ${cols},\n\tcols#${cols},\n`,
    };
  }).filter(({ names }) => names.length > 0);
}

function fill(folder, others, strays, random) {
  const { below, pick } = random;
  const style = pick(["letters", "letters", "hex", "mixed", "linked"]);
  const pathFor = (name) => {
    const isHex = style === "mixed" ? below(2) : style !== "letters";
    const subfolder = isHex ? hexOf(name) : name[0];
    Deno.mkdirSync(`${folder}/${subfolder}`, { recursive: true });
    if (style === "linked" && !exists(`${folder}/${name[0]}`)) {
      Deno.symlinkSync(subfolder, `${folder}/${name[0]}`);
    }
    return `${folder}/${subfolder}/${name}`;
  };
  const link = (name, kind, target) => {
    const path = pathFor(name);
    if (exists(path)) return;
    if (kind === "hard") Deno.linkSync(target, path);
    else if (kind === "copy") Deno.copyFileSync(target, path);
    else Deno.symlinkSync(target.replace(`${folder}/`, "../"), path);
    return path;
  };
  for (const { names, text } of seededEntries(random, below(4))) {
    const file = pathFor(names[0]);
    if (exists(file)) continue;
    Deno.writeFileSync(file, compile(text).entries[0].bytes);
    let previous = file;
    // One name more is a link that the user made, which the entry does not list.
    for (const name of [...names.slice(1), ...below(2) ? [pick(NAMES)] : []]) {
      const kind = pick(["hard", "soft", "chain", "copy"]);
      previous = link(name, kind, kind === "chain" ? previous : file) ??
        previous;
    }
  }
  // These may lead into another folder, nowhere, or round in a circle.
  for (let count = below(3); count > 0; count--) {
    const name = pick(NAMES);
    const stray = pick([name, pick(NAMES)]);
    link(stray, "soft", `${pick(others)}/${name[0]}/${name}`);
    strays.add(stray);
  }
}

/** Makes the folders, and returns the variables that put all but one on the search path. */
export function seededMachine(at, random) {
  const folders = ["first", "home/.terminfo", "last", "aside"].map((name) =>
    `${at}/${name}`
  );
  const strays = new Set();
  for (const folder of folders) {
    if (random.below(8)) fill(folder, folders, strays, random);
  }
  const env = {
    TERMINFO: folders[0],
    HOME: `${at}/home`,
    TERMINFO_DIRS: folders[2],
  };
  if (random.below(3) === 0) {
    env.TERMCAP = `${random.pick(NAMES)}|in a variable:co#7:`;
  }
  return { folders, env, strays };
}
