// Where ncurses's tic reads terminfo source otherwise than its author would.
import { byTerminfoName } from "../model/capabilities/lookup.ts";

/**
 * Whether tic takes this text, after a comma on the line of the names, for a
 * field. All else is more of the description, such as the flags `Tc` and `OTbs`.
 */
export function endsDescription(text: string): boolean {
  const [, name, sign] = /^\s*([a-z][A-Za-z\d]*)([=#@,])/.exec(text) ?? [];
  return name !== undefined && (sign !== "," || !!byTerminfoName(name));
}

export function ticCanRead(capability: string): boolean {
  return /^\.?[A-Za-z\d%&*!]\w*$/.test(capability);
}
