// How this system names the files and subfolders of a terminfo folder.
import { subfoldersFor } from "../compiled/layout.ts";
import { host } from "../host/current.ts";

export type Folders = "letters" | "hex";

/** Windows opens a device for the first kind, whatever follows a dot. */
const NOT_ON_WINDOWS =
  /^(?:aux|con|nul|prn|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?=\.|$)|[<>:"?*]|\.$/i;

/** Where file names usually ignore case, x and X would be one folder. */
export function ownFolders(): Folders {
  return ["darwin", "windows"].includes(host.os) ? "hex" : "letters";
}

/** The subfolders that may hold a name, with the one in this style first. */
export function subfoldersOf(name: string, folders = ownFolders()): string[] {
  const both = subfoldersFor(name);
  return folders === "hex" ? both.reverse() : both;
}

/** The part of a name, if any, that no file's name can have on this system. */
export function reservedPart(name: string): string | undefined {
  return host.os === "windows" ? NOT_ON_WINDOWS.exec(name)?.[0] : undefined;
}
