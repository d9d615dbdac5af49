// Uses what the third release added. It is only type-checked, and never changes.
import * as t from "@termconv/termconv";
import * as db from "@termconv/termconv/database";

declare const text: string;
declare const bytes: Uint8Array<ArrayBuffer>;
declare const terminal: t.Terminal;
declare const entry: t.SourceEntry;
declare const measured: t.EntryCheck;
declare function use<Type>(value: Type): void;

const layouts: Record<t.Layout, string> = {
  ncurses: text,
  hp: text,
  aix: text,
  osf: text,
};
const decoding: t.DecodeOptions = { layout: "hp" };
use<string>(layouts[decoding.layout ?? "osf"]);
use<t.Terminal>(t.decode(bytes, decoding));
use<db.FoundTerminal>(db.loadTerminal(text, decoding));

const converting: t.ConvertOptions<t.System> = {
  ...decoding,
  subset: "svr4",
  keepLayout: true,
  legacy: true,
};
use<t.ConvertReport>(t.convert(entry, converting));
use<t.CompileReport>(t.compile(entry, { subset: "aix4" }));
use<t.CheckReport>(
  t.check(entry, { subset: "osf", ignore: t.DIAGNOSTIC_CODES }),
);
use<t.EntryReport>({ ...measured, namesLength: 1, canFit: true });
use<t.Diagnostic>({ severity: "note", code: "key-delay", message: text });

const layout: t.EntryLayout = {
  text,
  index: 0,
  lineEnd: text,
  encoding: "utf-16le",
  head: text,
  tail: text,
};
const changes: t.TerminalChanges = { set: { co: 1 }, language: "termcap" };
use<t.SourceEntry>(
  t.editEntry({ ...entry, layout, unreadable: [text] }, changes),
);
use<t.SourceEntry>([changes].reduce(t.editEntry, entry));
use<t.Terminal>(t.editTerminal(terminal, changes, { language: "termcap" }));

const drawing: t.LineDrawingOptions = { utf8: true };
use<t.UnicodeGlyph>(t.lineDrawing(terminal, drawing).hline);
use<t.UnicodeGlyph>({ byte: 1, isAlternate: true, unicode: text, bytes });
use<Uint8Array>(t.evaluate(text, [1], { language: "termcap" }));
use<db.FoundTerminal[]>([text].map((name) => db.loadTerminal(name)));
