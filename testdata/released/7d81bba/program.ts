// Uses what the fifth release added. It is only type-checked, and never changes.
import * as t from "@termconv/termconv";
import * as db from "@termconv/termconv/database";

declare const text: string;
declare const bytes: Uint8Array<ArrayBuffer>;
declare function use<Type>(value: Type): void;

const diagnostic: t.Diagnostic = {
  severity: "note",
  code: "wrong-sequence",
  message: text,
  likelyMistake: true,
  misreadBy: ["4.3BSD"],
};
const diagnostics = [diagnostic];
use<string>(t.formatDiagnostics(diagnostics, { brief: true }));
use<t.DiagnosticCode>("unportable-install");

const checking: t.CheckOptions = { lengthsOnly: true, subset: "hp" };
use<t.CheckReport>(t.check(text, checking));
use<t.Subset | undefined>(checking.subset);
const converting: t.ConvertOptions<t.System> = { subset: "svr4" };
use<t.ConvertReport>(t.convert(text, converting));

const installing: db.InstallOptions = { folders: "hex" };
use<db.Installation>(db.install(t.compile(text).entries, installing));

// A program may make results of its own.
use<t.ConvertReport>({
  ok: true,
  to: "termcap",
  text,
  bytes,
  entryCount: 1,
  omittedCount: 0,
  missingBases: [],
  diagnostics,
});
use<t.CompileReport>({ ok: true, entries: [], diagnostics });
use<t.Comparison>({
  equal: true,
  differences: [],
  onlyInFirst: [],
  onlyInSecond: [],
  diagnostics,
});
use<db.Installation>({ directory: text, files: [], diagnostics });
