// The page's only packages. They are named here, and not in deno.json, so that
// the library never depends on them.

export {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  undo,
  undoDepth,
} from "npm:@codemirror/commands@6.11.2";
export {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "npm:@codemirror/language@6.13.1";
export {
  lintGutter,
  lintKeymap,
  setDiagnostics,
} from "npm:@codemirror/lint@6.9.8";
export {
  Compartment,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  Text,
  Transaction,
  type TransactionSpec,
} from "npm:@codemirror/state@6.7.6";
export {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  WidgetType,
} from "npm:@codemirror/view@6.44.3";
export { tags } from "npm:@lezer/highlight@1.2.5";
