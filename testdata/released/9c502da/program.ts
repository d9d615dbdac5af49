// Uses what the second release added. It is only type-checked, and never changes.
import * as t from "@termconv/termconv";
import * as db from "@termconv/termconv/database";

declare const text: string;
declare const bytes: Uint8Array<ArrayBuffer>;
declare const terminal: t.Terminal;
declare const report: t.EntryReport;
declare function use<Type>(value: Type): void;

// A script may both make and read each type of options.
const titles: Record<t.Subset, string> = {
  svr1: text,
  ultrix: text,
  hp: text,
  aix: text,
  bsd: text,
};
const reading: t.ReadOptions = {
  derive: false,
  extensions: false,
  subset: "hp",
};
const converting: t.ConvertOptions = {
  ...reading,
  missingBase: "omit",
  keepBases: true,
  comments: false,
  commentedOut: false,
  sortBy: "compiled",
  longNames: true,
  splitConditions: true,
  breakStrings: true,
  constants: "quoted",
  obsolete: false,
};
const compiling: t.CompileOptions = { ...reading, commentedOut: true };
const checking: t.CheckOptions = reading;
const comparing: t.DiffOptions = { subset: "bsd" };
for (
  const { subset } of [reading, converting, compiling, checking, comparing]
) use<string>(titles[subset ?? "bsd"]);
use<t.SortOrder | undefined>(converting.sortBy);
use<t.ConstantStyle | undefined>(converting.constants);
use<t.TerminfoStyle>(converting);
use<t.ExternalBase>({ ...terminal, inline: true });

const field: t.SourceField = {
  name: text,
  value: null,
  commentedOut: true,
  afterBases: 1,
  line: 1,
  column: 1,
};
const entry: t.SourceEntry = {
  language: "termcap",
  names: [text],
  fields: [field],
  bases: [],
  comments: text,
  closingComments: text,
};
const input: t.InputOrEntries = [entry, text];
const parsing: t.ParseEntriesOptions = { from: "termcap" };
const parsed: t.ParsedEntries = t.parseEntries(input, parsing);
use<true | number | string | null>(parsed.entries[0].fields[0].value);
use<t.SourceEntry>(t.relativeEntry(terminal, [terminal]));

const converted: t.ConvertReport = t.convert(input, converting);
use<t.ConvertReport>({
  ok: true,
  to: "hex",
  text,
  bytes,
  entryCount: 1,
  omittedCount: 0,
  missingBases: [],
  diagnostics: [],
});
use<t.CheckReport>({ ok: true, limit: 1, entries: [report], diagnostics: [] });
use<t.CheckReport>(t.check(input, checking));
use<[number, boolean]>([report.namesLength, report.canFit]);
const compiled: t.CompileReport = t.compile(input, compiling);
use<t.CompiledFile>(compiled.entries[0]);
use<t.Outcome>(t.diff(input, input, comparing));
const translating: t.TranslateOptions = {
  capability: "cm",
  to: "terminfo",
  colors: 8,
};
use<t.StringTranslation>(t.translate(text, translating));

const formatting: t.FormatDiagnosticsOptions = { input, all: true };
use<t.FormatDiagnosticOptions>(formatting);
use<string>(t.formatDiagnostics(converted.diagnostics, formatting));
use<string>(t.formatDiagnostic(converted.diagnostics[0], { input }));

const changes: t.TerminalChanges = {
  set: { cols: 1, Mine: text },
  remove: [text],
  cancel: [text],
  names: [text],
  description: text,
};
use<t.Terminal>([changes].reduce(t.editTerminal, terminal));
use<t.Terminal[]>([bytes].map(t.decode));
use<string[]>([terminal].map(t.descriptionOf));
use<t.FormattedTerminal>(
  t.formatTerminal(terminal, { width: 1 } satisfies t.FormatTerminalOptions),
);
use<string>(
  t.encodeText(terminal, { to: "hex" } satisfies t.EncodeTextOptions),
);
const escaping: t.EscapeOptions = { language: "termcap" };
use<string>(t.escapeString(t.unescapeString(text, escaping), escaping));
use<
  [
    t.BooleanName,
    t.NumberName,
    t.StringName,
    t.TermcapCode,
    t.OtherName,
    t.CapabilityName,
  ]
>(["am", "cols", "cup", "cm", text, text]);

const lookup: t.LookupOptions = { language: "termcap" };
use<boolean>(t.flagOf(terminal, "am", lookup));
use<number | undefined>(t.numberOf(terminal, "co", lookup));
use<string | undefined>(t.stringOf(terminal, "cm", lookup));
const padding: t.PaddingOptions = {
  baudRate: 1,
  lines: 1,
  onPause: (_: number, __: number) => {},
};
const prepared: t.Prepared | undefined = t.prepare(terminal, "cup", {
  ...padding,
  ...lookup,
});
use<t.Prepared>(
  prepared ?? {
    parameters: ["number", "text"],
    writeInto: () => 0,
    bytes: () => bytes,
  },
);
const rgb: t.Rgb = { red: 0, green: 0, blue: 0 };
use<Uint8Array | undefined>(
  t.colorSequence(terminal, rgb, { background: true } satisfies t.ColorOptions),
);
const key: t.Key = {
  name: text,
  length: 1,
  base: text,
  shift: true,
  alt: true,
  control: true,
  meta: true,
};
use<t.KeyMatch[]>([{ key, needsMore: true }, t.matchKey(terminal, bytes)]);
use<t.Glyph>({ byte: 32, isAlternate: false });
use<Readonly<Record<t.GlyphName, t.Glyph>>[]>([terminal].map(t.lineDrawing));
const starting: t.StartupOptions = { columns: 1, baudRate: 1 };
use<t.StartupSequence[]>([
  { bytes, fileOffset: 0 },
  t.initSequence(terminal, starting),
  t.resetSequence(terminal),
]);
use<t.Terminal>(t.withCommandCharacter(terminal, undefined));

const list: db.TerminalList = db.listTerminalNames({
  order: "netbsd",
  builtIn: false,
});
use<db.ListedTerminal[]>([...list.terminals, {
  name: text,
  names: [],
  kind: "folder",
  source: text,
}]);
use<db.FoundTerminal | undefined>(db.loadCompiled(text));
use<t.NamedSource[][]>([text].map(db.readFolder));
