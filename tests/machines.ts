// Models of the machines that the tests cannot run on, made by changing the Host.
import { main } from "../cli.ts";
import { host } from "../lib/host/current.ts";
import { exists, latin1 } from "./helpers.ts";

const real = { ...host };

/** The path as the disk spells it, where each part may differ in case. */
function asStored(path) {
  const [, folder, name] = /^(.+)\/([^/]+)$/.exec(path) ?? [];
  if (!folder) return path;
  const stored = asStored(folder);
  const fold = (text) => text.normalize().toLowerCase();
  const twin = exists(`${stored}/`) &&
    real.list(stored).find((item) => fold(item.name) === fold(name));
  return `${stored}/${twin ? twin.name : name}`;
}

/** A file that is renamed over another keeps the other's spelling, as on exFAT. */
export const IGNORES_CASE = {
  ...Object.fromEntries(
    ["stat", "lstat", "realPath", "list", "open", "create", "remove"].map((
      call,
    ) => [call, (path, ...rest) => real[call](asStored(path), ...rest)]),
  ),
  // The real disk follows the link, so its target must be spelled as stored.
  symlink(target, path) {
    const folder = path.replace(/[^/]+$/, "");
    real.symlink(
      asStored(folder + target).slice(folder.length),
      asStored(path),
    );
  },
  rename: (from, to) => real.rename(asStored(from), asStored(to)),
};

export const MACOS = { ...IGNORES_CASE, os: "darwin" };

export const failing = (message) => () => {
  throw new Error(message);
};

const unnumbered = (call) => (path) => ({
  ...IGNORES_CASE[call](path),
  ...{ ino: null, uid: null, gid: null, mode: null, nlink: null },
});

/** No links, no owners and no numbers for files; and a folder cannot be opened. */
export const WINDOWS = {
  ...IGNORES_CASE,
  os: "windows",
  stat: unnumbered("stat"),
  lstat: unnumbered("lstat"),
  symlink: failing("A required privilege is not held by the client."),
  open(path, mode) {
    if (exists(`${asStored(path)}/`)) throw new Error("Access is denied.");
    return IGNORES_CASE.open(path, mode);
  },
};

/** A machine whose open files have some methods replaced. */
export const withFiles = (changesFor) => ({
  open(path, mode) {
    const file = real.open(path, mode);
    return { ...file, ...changesFor(file, path) };
  },
});

export async function on(machine, action) {
  Object.assign(host, machine);
  try {
    return await action();
  } finally {
    Object.assign(host, real);
  }
}

/** Runs the command on a machine, with no variables but those of `env`. */
export async function termconvOn(machine, args, env = {}) {
  const printed = { out: "", err: "" };
  const stream = (name) => ({
    isTerminal: () => false,
    write(bytes) {
      printed[name] += latin1(bytes);
      return bytes.length;
    },
  });
  const code = await on({
    stdout: stream("out"),
    stderr: stream("err"),
    variable: (name) => env[name],
    ...machine,
  }, () => main(args));
  return { code, ...printed };
}
