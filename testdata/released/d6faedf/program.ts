// Uses what the fourth release added. It is only type-checked, and never changes.
import * as t from "@termconv/termconv";
import * as db from "@termconv/termconv/database";

declare const text: string;
declare const bytes: Uint8Array<ArrayBuffer>;
declare const measured: t.EntryReport;
declare const layout: t.EntryLayout;
declare const base: t.ExternalBase;
declare function use<Type>(value: Type): void;

const edit: t.TextEdit = { line: 1, column: 1, endLine: 1, endColumn: 2, text };
const repair: t.Fix = { edits: [edit], plainText: true };
const diagnostic: t.Diagnostic = {
  severity: "warning",
  code: "untidy-file",
  message: text,
  kind: text,
  outputName: text,
  fix: repair,
};
use<readonly t.TextEdit[] | undefined>(diagnostic.fix?.edits);

const fixing: t.FixOptions = {
  from: "termcap",
  findBase: db.baseFinder(),
  ignore: ["malformed-delay", "malformed-sequence", "unportable-layout"],
};
const report: t.FixReport = t.fix({ name: text, content: bytes }, fixing);
use<t.Language | undefined>(report.from);
use<readonly t.Diagnostic[]>(t.fix(text).fixed);
use<Uint8Array<ArrayBuffer>>(t.fix(bytes).bytes);
use<t.FixReport>({
  ok: true,
  text,
  bytes,
  entryCount: 1,
  fixed: [diagnostic],
  diagnostics: [],
});
use<t.CheckReport>({
  ok: true,
  limit: 1,
  entries: [measured],
  diagnostics: [],
});

use<t.ConvertReport>(t.convert(text, { preferredWidth: 60 }));
use<t.TerminfoStyle>({ hexNumbers: true });
use<t.EntryReport>({ ...measured, canFitInPlace: true });
use<t.ExternalBase>({ ...base, builtIn: true });
use<t.EntryLayout>({ ...layout, lacksFileComments: true });
use<t.DiagnosticCode[]>(["input-replaced", "fallback-terminal"]);

const loading: db.LoadOptions = { fallback: "xterm" };
use<db.FoundTerminal>(db.loadTerminal(undefined, loading));
