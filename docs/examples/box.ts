// Draws a coloured box that the arrow keys move; q ends it.
import {
  colorSequence,
  expand,
  lineDrawing,
  loadTerminalAsync,
  matchKey,
  prepare,
  type UnicodeGlyph,
} from "@termconv/termconv/send";

const WIDTH = 10;
const GREEN = 2;
const MOVES: Record<string, [down: number, right: number]> = {
  kcuu1: [-1, 0],
  kcud1: [1, 0],
  kcub1: [0, -1],
  kcuf1: [0, 1],
};

const { terminal, diagnostics } = await loadTerminalAsync(undefined, {
  fallback: "xterm",
});
for (const { message } of diagnostics) console.error(message);

const locale = ["LC_ALL", "LC_CTYPE", "LANG"].map((name) => Deno.env.get(name))
  .find(Boolean);
const glyphs = lineDrawing(terminal, { utf8: /utf-?8/i.test(locale ?? "") });
const cup = prepare(terminal, "cup");
if (!cup) {
  console.error("This terminal cannot move its cursor.");
  Deno.exit(1);
}

const frame = new Uint8Array(4096);
let end = 0;

function put(bytes: ArrayLike<number> = []): void {
  frame.set(bytes, end);
  end += bytes.length;
}

function send(...names: string[]): void {
  for (const name of names) put(expand(terminal, name));
}

function flush(): void {
  for (let at = 0; at < end;) {
    at += Deno.stdout.writeSync(frame.subarray(at, end));
  }
  end = 0;
}

function putGlyph(
  { bytes, isAlternate }: Pick<UnicodeGlyph, "bytes" | "isAlternate">,
): void {
  send(isAlternate ? "smacs" : "rmacs");
  put(bytes);
}

const draw = (top: number, left: number): void => {
  const { ulcorner, urcorner, llcorner, lrcorner, hline, vline } = glyphs;
  const blank = { bytes: Uint8Array.of(32), isAlternate: false };
  const rows = [[ulcorner, hline, urcorner], [vline, blank, vline], [
    llcorner,
    hline,
    lrcorner,
  ]];
  send("clear");
  put(colorSequence(terminal, GREEN));
  rows.forEach(([first, middle, last], row) => {
    end = cup.writeInto(frame, end, [top + row, left]);
    [first, ...Array(WIDTH - 2).fill(middle), last].forEach(putGlyph);
  });
  send("rmacs", "op");
  flush();
};

/** The keys and other characters that are typed. */
function* typed(): Generator<string> {
  const input = new Uint8Array(256);
  for (let size = 0;;) {
    const { key, needsMore } = matchKey(terminal, input.subarray(0, size));
    if (size === 0 || (needsMore && !key)) {
      const count = Deno.stdin.readSync(input.subarray(size));
      if (count === null) return;
      size += count;
      continue;
    }
    yield key?.base ?? String.fromCharCode(input[0]);
    input.copyWithin(0, key?.length ?? 1);
    size -= key?.length ?? 1;
  }
}

Deno.stdin.setRaw(true);
send("smcup", "smkx", "enacs", "civis");
let [top, left] = [2, 4];
draw(top, left);
for (const key of typed()) {
  if (key === "q" || key === "\x03") break;
  const [down, right] = MOVES[key] ?? [0, 0];
  const { rows, columns } = Deno.consoleSize();
  top = Math.max(0, Math.min(top + down, rows - 4));
  left = Math.max(0, Math.min(left + right, columns - WIDTH));
  draw(top, left);
}
send("cnorm", "rmkx", "rmcup");
flush();
Deno.stdin.setRaw(false);
