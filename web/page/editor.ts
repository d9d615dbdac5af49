import type { Language } from "../../mod.ts";
import type { Mark } from "../protocol.ts";
import {
  Compartment,
  defaultKeymap,
  EditorState,
  EditorView,
  type Extension,
  highlightSpecialChars,
  history,
  historyKeymap,
  keymap,
  lineNumbers,
  lintGutter,
  lintKeymap,
  setDiagnostics,
} from "./codemirror.ts";
import { highlighting } from "./highlight.ts";

/** What the user does in an editor that is theirs to change. */
export interface EditorEvents {
  onEdit(): void;
  onMove(line: number): void;
}

/** How many chars of a line take this many bytes as UTF-8. */
function charsIn(text: string, bytes: number): number {
  return new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read;
}

export class Editor {
  readonly #view: EditorView;
  readonly #colors = new Compartment();
  #language?: Language;
  #isBeingSet = false;

  /** Without `events` it is read-only. */
  constructor(parent: HTMLElement, label: string, events?: EditorEvents) {
    const editing = (events: EditorEvents): Extension => [
      history(),
      lintGutter(),
      keymap.of([...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (this.#isBeingSet) return;
        if (docChanged) events.onEdit();
        else if (selectionSet) {
          events.onMove(state.doc.lineAt(state.selection.main.head).number);
        }
      }),
    ];
    this.#view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        highlightSpecialChars(),
        keymap.of(defaultKeymap),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        this.#colors.of([]),
        events ? editing(events) : EditorState.readOnly.of(true),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces only the part that differs, so that the view stays where it is. */
  set text(text: string) {
    const old = this.text;
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    let kept = 0;
    const most = Math.min(old.length, text.length) - from;
    while (
      kept < most && old[old.length - 1 - kept] === text[text.length - 1 - kept]
    ) kept++;
    this.#isBeingSet = true;
    this.#view.dispatch({
      changes: {
        from,
        to: old.length - kept,
        insert: text.slice(from, text.length - kept),
      },
    });
    this.#isBeingSet = false;
  }

  scrollToTop(): void {
    this.#view.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  set language(language: Language) {
    if (language === this.#language) return;
    this.#language = language;
    this.#view.dispatch({
      effects: this.#colors.reconfigure(highlighting(language)),
    });
  }

  mark(marks: readonly Mark[]): void {
    const { state } = this.#view;
    const diagnostics = marks.filter(({ line }) => line <= state.doc.lines).map(
      ({ line, column, severity, message }) => {
        const { from: start, text } = state.doc.line(line);
        const at = charsIn(text, column - 1);
        const { length } = /^.?[^:,]*/.exec(text.slice(at))![0];
        return { from: start + at, to: start + at + length, severity, message };
      },
    );
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}
