// All that termconv needs of the machine that it runs on. Each method throws
// the runtime's own error, which `troubleOf` and `reasonOf` explain.

export interface FileInfo {
  readonly isFile: boolean;
  readonly isDirectory: boolean;
  readonly isSymlink: boolean;
  readonly size: number;
  /** These are null where the system has no such thing. */
  readonly mode: number | null;
  readonly uid: number | null;
  readonly gid: number | null;
  readonly nlink: number | null;
  /** NTFS's ids have more digits than a Number holds. */
  readonly ino: bigint | null;
  readonly dev: bigint;
}

export interface FolderItem {
  readonly name: string;
  readonly isFile: boolean;
  readonly isSymlink: boolean;
}

export interface Reader {
  /** Returns how many bytes came: 0 at the end. */
  read(buffer: Uint8Array): number;
  isTerminal(): boolean;
}

export interface Writer {
  /** Returns how many bytes went, which may be only some. */
  write(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

export interface OpenFile extends Reader, Writer {
  size(): number;
  writeAt(bytes: Uint8Array, offset: number): number;
  truncate(size: number): void;
  /** Waits until the disk has what was written, or says that it cannot take it. */
  sync(): void;
  close(): void;
}

/** `update` keeps a file's content, and `replace` empties or makes the file. */
export type OpenMode = "read" | "update" | "replace";

/** `sandbox` is a refusal by Deno's permissions, and `denied` one by the system. */
export type Trouble =
  | "sandbox"
  | "denied"
  | "absent"
  | "busy"
  | "unsupported"
  | "broken-pipe"
  | "would-block";

export interface Host {
  /** As Deno names it: `linux`, `darwin`, `windows`, `netbsd` and so on. */
  readonly os: string;
  args(): readonly string[];
  exit(status: number): never;
  /** A variable that is not UTF-8 comes as bytes. */
  variable(name: string): string | Uint8Array | undefined;
  /** Whether Deno's sandbox lets a variable or a path be read, without asking the user. */
  isGranted(kind: "env" | "read", name: string): boolean;

  readonly stdin: Reader;
  readonly stdout: Writer;
  readonly stderr: Writer;
  /** Only where one of the three streams is a terminal. */
  windowSize(): { columns: number; rows: number };
  /** Whether `$NO_COLOR` is set. */
  shunsColor(): boolean;

  stat(path: string): FileInfo;
  lstat(path: string): FileInfo;
  realPath(path: string): string;
  readLink(path: string): string;
  list(folder: string): FolderItem[];
  open(path: string, mode: OpenMode): OpenFile;
  /** Fails if the path exists. */
  create(path: string, bytes: Uint8Array, permissions?: number): void;
  symlink(target: string, path: string): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  chown(path: string, uid: number, gid: number): void;
  chmod(path: string, permissions: number): void;

  troubleOf(cause: unknown): Trouble | undefined;
  /** The cause of a failed call, without the runtime's codes and paths. */
  reasonOf(message: string): string;
}
