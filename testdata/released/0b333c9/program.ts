// A program written against the first release. It must always type-check, so it
// is never changed: it builds each type by hand, and takes each union apart.
import * as t from "@termconv/termconv";
import * as db from "@termconv/termconv/database";
import { main } from "@termconv/termconv/cli";

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Value = true | number | string | null;
type Kind = "folder" | "variable" | "termcap-file" | "built-in";

export const unions: true[] = [] as (
  | Same<t.Severity, "error" | "warning" | "note">
  | Same<t.Language, "termcap" | "terminfo">
  | Same<t.CapabilityType, "boolean" | "number" | "string">
  | Same<t.InputFormat, "termcap" | "terminfo" | "compiled">
  | Same<t.OutputFormat, "termcap" | "terminfo" | "hex" | "b64">
  | Same<t.Source, string | Uint8Array | t.NamedSource | t.Terminal>
  | Same<t.Input, t.Source | readonly t.Source[]>
  | Same<t.NamedSource["content"], string | Uint8Array>
  | Same<t.Terminal["booleans"]["am"], true | null>
  | Same<t.Terminal["numbers"]["cols"], number | null>
  | Same<t.Terminal["strings"]["cup"], string | null>
  | Same<t.Difference["first" | "second"], Value>
  | Same<t.EntryCheck["danger"], "before-expansion" | "after-expansion" | null>
  | Same<db.Location["kind"] | db.FoundTerminal["kind"], Kind>
)[];

declare const text: string;
declare const bytes: Uint8Array;
declare const input: t.Input;

const code: t.DiagnosticCode = "cancellation-ignored";
const diagnostic: t.Diagnostic = { severity: "note", code, message: text };
const diagnostics = [{
  ...diagnostic,
  file: text,
  line: 1,
  column: 1,
  entry: text,
  capability: text,
}];
const terminal: t.Terminal = {
  names: [text],
  description: text,
  booleans: { [text]: true },
  numbers: {},
  strings: { cup: null },
  unset: [{ name: text, type: "string" }],
};
const link: t.ChainLink = { name: text, bytes: 1 };
const size: t.FieldSize = { code: text, entry: text, bytes: 1 };
const measured: t.EntryCheck = {
  name: text,
  file: text,
  line: 1,
  length: 1,
  expandedLength: 1,
  fits: true,
  excess: 0,
  danger: null,
  chain: [link],
  largestFields: [size],
  wouldDrop: [text],
};
const compiled: t.CompiledEntry = { names: [text], bytes };
const difference: t.Difference = {
  entry: text,
  capability: text,
  type: "number",
  first: 1,
  second: null,
};
const capability: t.Capability = {
  terminfo: text,
  termcap: text,
  longName: text,
  type: "string",
  parameters: null,
};

const read: t.ReadOptions = {
  from: "compiled",
  entries: [text],
  findBase: (_: string) => terminal,
};
const search: db.SearchOptions = {
  env: { HOME: undefined },
  systemFolders: [text],
  systemTermcaps: [text],
  builtIn: false,
};
const converting: t.ConvertOptions = {
  ...read,
  to: "hex",
  resolve: true,
  limit: 1,
  keep: [text],
  width: 1,
};
const checking: t.CheckOptions = {
  from: "termcap",
  findBase: db.baseFinder(search),
  limit: 1,
};
const compiling: t.CompileOptions = { ...read, legacy: true };
const comparing: t.DiffOptions = { findBase: () => undefined };
const evaluating: t.EvaluateOptions = {
  notation: "termcap",
  variables: { A: 1 },
};
const expanding: t.ExpandOptions = {
  variables: {},
  baudRate: 1,
  lines: 1,
  onPause: (a: number, b: number) => a + b,
};
const installing: db.InstallOptions = { directory: text, env: {} };
const query: t.CapabilityQuery = {
  terminfo: text,
  termcap: text,
  longName: text,
  type: "boolean",
};

export const results: [
  t.Conversion[],
  t.CheckResult[],
  t.Compilation[],
  t.Parsed[],
  t.Comparison[],
  t.Capability[],
  db.Installation[],
  db.FoundTerminal[],
  db.Location[],
] = [
  [t.convert(input, converting), {
    from: "termcap",
    to: "b64",
    text,
    bytes,
    entryCount: 1,
    diagnostics,
  }],
  [t.check(input, checking), {
    from: "termcap",
    limit: 1,
    entries: [measured],
    diagnostics,
  }],
  [t.compile(input, compiling), { entries: [compiled], diagnostics }],
  [t.parse(input, read), {
    terminals: [terminal, t.decode(bytes), t.decode(text)],
    diagnostics,
  }],
  [t.diff(input, input, comparing), {
    equal: true,
    differences: [difference],
    onlyInFirst: [text],
    onlyInSecond: [text],
    diagnostics,
  }],
  [...t.findCapabilities(query), capability],
  [db.install([compiled], installing), {
    directory: text,
    files: [text],
    diagnostics,
  }],
  [db.loadTerminal(text, search), ...db.listTerminals(search), {
    terminal,
    kind: "folder",
    source: text,
    diagnostics,
  }],
  [...db.searchPath(search), { kind: "variable", name: text }],
];

export const sent: [Uint8Array, Uint8Array, Uint8Array | undefined] = [
  t.encode(terminal),
  t.evaluate(text, [1, text], evaluating),
  t.expand(terminal, text, [1, text], expanding),
];
export const asked: (string | undefined)[] = [
  query.terminfo,
  query.termcap,
  converting.keep?.[0],
];
export const why: t.ErrorCode = new t.TermconvError("io-error", text).code;
export const status: Promise<number> = main([text]);
