// deno-lint-ignore-file no-process-global
// Node and Bun. The built-in modules are asked for at run time, because an
// import of one would make Deno start its Node layer.

import type {
  FileInfo,
  Host,
  OpenFile,
  OpenMode,
  Reader,
  Trouble,
  Writer,
} from "./host.ts";

const OS_NAMES: Readonly<Record<string, string>> = {
  win32: "windows",
  sunos: "solaris",
};

const TROUBLES: Readonly<Record<string, Trouble>> = {
  EACCES: "denied",
  EPERM: "denied",
  ENOENT: "absent",
  ENOTDIR: "absent",
  ELOOP: "absent",
  EBUSY: "busy",
  EINVAL: "unsupported",
  ENOSYS: "unsupported",
  ENOTSUP: "unsupported",
  EPIPE: "broken-pipe",
  EAGAIN: "would-block",
};

function codeOf(cause: unknown): string {
  return cause instanceof Error && "code" in cause ? String(cause.code) : "";
}

function variable(name: string): string | undefined {
  const value = process.env[name];
  // Node puts this character in place of each stray byte, which is then lost.
  if (value?.includes("\ufffd")) throw new Error("it is not UTF-8");
  return value;
}

export function nodeHost(): Host {
  const fs = process.getBuiltinModule("node:fs");
  const isatty = (fd: number): boolean =>
    process.getBuiltinModule("node:tty").isatty(fd);
  const flags: Record<OpenMode, string | number> = {
    read: "r",
    update: fs.constants.O_WRONLY,
    replace: "w",
  };

  const stream = (fd: number): Reader & Writer => ({
    read(buffer): number {
      try {
        return fs.readSync(fd, buffer);
      } catch (cause) {
        // Windows ends a pipe with an error.
        if (codeOf(cause) === "EOF") return 0;
        throw cause;
      }
    },
    write: (bytes) => fs.writeSync(fd, bytes),
    isTerminal: () => isatty(fd),
  });

  function open(path: string, mode: OpenMode): OpenFile {
    const fd = fs.openSync(path, flags[mode]);
    return {
      ...stream(fd),
      size: () => fs.fstatSync(fd).size,
      writeAt: (bytes, offset) =>
        fs.writeSync(fd, bytes, 0, bytes.length, offset),
      truncate: (size) => fs.ftruncateSync(fd, size),
      sync: () => fs.fdatasyncSync(fd),
      close: () => fs.closeSync(fd),
    };
  }

  function infoOf(path: string, call: typeof fs.statSync): FileInfo {
    const stats = call(path, { bigint: true });
    const hasOwners = process.platform !== "win32";
    return {
      isFile: stats.isFile(),
      isDirectory: stats.isDirectory(),
      isSymlink: stats.isSymbolicLink(),
      size: Number(stats.size),
      mode: Number(stats.mode),
      uid: hasOwners ? Number(stats.uid) : null,
      gid: hasOwners ? Number(stats.gid) : null,
      nlink: Number(stats.nlink),
      ino: stats.ino,
      dev: stats.dev,
    };
  }

  function windowSize(): { columns: number; rows: number } {
    const { WriteStream } = process.getBuiltinModule("node:tty");
    const { columns = 0, rows = 0 } = isatty(1)
      ? process.stdout
      : isatty(2)
      ? process.stderr
      : new WriteStream(0);
    return { columns, rows };
  }

  return {
    os: OS_NAMES[process.platform] ?? process.platform,
    args: () => process.argv.slice(2),
    exit: (status) => process.exit(status),
    variable,
    isGranted: () => true,
    stdin: stream(0),
    stdout: stream(1),
    stderr: stream(2),
    windowSize,
    shunsColor: () => !!process.env.NO_COLOR,
    stat: (path) => infoOf(path, fs.statSync),
    lstat: (path) => infoOf(path, fs.lstatSync),
    // The plain one strikes `link/..` out of a path.
    realPath: (path) => fs.realpathSync.native(path),
    readLink: (path) => fs.readlinkSync(path),
    list: (folder) =>
      fs.readdirSync(folder, { withFileTypes: true }).map((item) => (
        {
          name: item.name,
          isFile: item.isFile(),
          isSymlink: item.isSymbolicLink(),
        }
      )),
    open,
    create: (path, bytes, mode) =>
      fs.writeFileSync(path, bytes, { flag: "wx", mode }),
    symlink: fs.symlinkSync,
    rename: fs.renameSync,
    remove: fs.unlinkSync,
    chown: fs.chownSync,
    chmod: fs.chmodSync,
    troubleOf: (cause) => TROUBLES[codeOf(cause)],
    reasonOf: (message) => message.replace(/^E[A-Z]+: ([^,]*),.*/s, "$1"),
  };
}
