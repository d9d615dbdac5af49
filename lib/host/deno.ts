import { fromUnicode, toBytes } from "../support/bytes.ts";
import { denoPath } from "./deno_path.ts";
import { denoStdout } from "./deno_stdout.ts";
import type {
  FileInfo,
  Host,
  OpenFile,
  OpenMode,
  Trouble,
  Writer,
} from "./host.ts";

const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

const OPEN_OPTIONS: Readonly<Record<OpenMode, Deno.OpenOptions>> = {
  read: { read: true },
  update: { write: true },
  replace: { write: true, create: true, truncate: true },
};

/**
 * Deno cannot return a variable that is not UTF-8, but its error quotes the
 * value with each stray byte as `\xE9`.
 */
function variable(name: string): string | Uint8Array | undefined {
  try {
    return Deno.env.get(name);
  } catch (cause) {
    const quoted = cause instanceof Deno.errors.InvalidData &&
      /: "(.*)"$/s.exec(cause.message)?.[1];
    if (!quoted) throw cause;
    return toBytes(
      fromUnicode(quoted).replace(
        /\\(?:x(\w\w)|u\{(\w+)\}|(.))/g,
        (_, byte?: string, point?: string, char = "") =>
          byte
            ? String.fromCharCode(parseInt(byte, 16))
            : point
            ? fromUnicode(String.fromCodePoint(parseInt(point, 16)))
            : ESCAPED[char] ?? char,
      ),
    );
  }
}

function writer(stream: Pick<Deno.FsFile, "writeSync" | "isTerminal">): Writer {
  return {
    write: (bytes) => stream.writeSync(bytes),
    isTerminal: () => stream.isTerminal(),
  };
}

function open(path: string, mode: OpenMode): OpenFile {
  const file = Deno.openSync(denoPath(path), OPEN_OPTIONS[mode]);
  return {
    ...writer(file),
    read: (buffer) => file.readSync(buffer) ?? 0,
    size: () => file.statSync().size,
    writeAt(bytes, offset): number {
      file.seekSync(offset, Deno.SeekMode.Start);
      return file.writeSync(bytes);
    },
    truncate: (size) => file.truncateSync(size),
    sync: () => file.syncDataSync(),
    close: () => file.close(),
  };
}

/** Deno rounds a large id, so that two files may get the same. No id is safer. */
function toInfo(info: Deno.FileInfo): FileInfo {
  const ino = Number.isSafeInteger(info.ino) ? BigInt(info.ino!) : null;
  return { ...info, ino, dev: BigInt(info.dev) };
}

function isGranted(kind: "env" | "read", name: string): boolean {
  const wanted = kind === "env"
    ? { name: kind, variable: name }
    : { name: kind, path: name };
  return Deno.permissions.querySync(wanted).state === "granted";
}

const TROUBLES = [
  ["NotCapable", "sandbox"],
  ["PermissionDenied", "denied"],
  ["NotFound", "absent"],
  ["NotADirectory", "absent"],
  ["FilesystemLoop", "absent"],
  ["Busy", "busy"],
  ["BrokenPipe", "broken-pipe"],
  ["WouldBlock", "would-block"],
] as const;

/** These errors have no class of their own. */
const UNSUPPORTED =
  /^[\w :]*(invalid argument|not implemented|not supported|incorrect function)/i;

function troubleOf(cause: unknown): Trouble | undefined {
  return TROUBLES.find(([name]) => cause instanceof Deno.errors[name])?.[1] ??
    (UNSUPPORTED.test(String(cause)) ? "unsupported" : undefined);
}

export function denoHost(): Host {
  return {
    os: Deno.build.os,
    args: () => Deno.args,
    exit: Deno.exit,
    variable,
    isGranted,
    stdin: {
      read: (buffer) => Deno.stdin.readSync(buffer) ?? 0,
      isTerminal: () => Deno.stdin.isTerminal(),
    },
    stdout: denoStdout(),
    stderr: writer(Deno.stderr),
    windowSize: Deno.consoleSize,
    shunsColor: () => Deno.noColor,
    stat: (path) => toInfo(Deno.statSync(denoPath(path))),
    lstat: (path) => toInfo(Deno.lstatSync(denoPath(path))),
    realPath: (path) => Deno.realPathSync(denoPath(path)),
    readLink: (path) => Deno.readLinkSync(denoPath(path)),
    list: (folder) => [...Deno.readDirSync(denoPath(folder))],
    open,
    create: (path, bytes, mode) =>
      Deno.writeFileSync(denoPath(path), bytes, { createNew: true, mode }),
    symlink: (target, path) => Deno.symlinkSync(target, denoPath(path)),
    rename: (from, to) => Deno.renameSync(denoPath(from), denoPath(to)),
    remove: (path) => Deno.removeSync(denoPath(path)),
    chown: (path, uid, gid) => Deno.chownSync(denoPath(path), uid, gid),
    chmod: (path, mode) => Deno.chmodSync(denoPath(path), mode),
    troubleOf,
    reasonOf: (message) => message.replace(/ \(os error \d+\).*/s, ""),
  };
}
