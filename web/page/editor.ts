import type { Language } from "../../mod.ts";
import type { Mark, Repair } from "../protocol.ts";
import {
  Compartment,
  defaultKeymap,
  EditorState,
  EditorView,
  type Extension,
  highlightSpecialChars,
  history,
  historyKeymap,
  isolateHistory,
  keymap,
  lineNumbers,
  lintGutter,
  lintKeymap,
  setDiagnostics,
  undo,
} from "./codemirror.ts";
import { fixButtons, offering } from "./fix_buttons.ts";
import { highlighting } from "./highlight.ts";

/** What the user does in an editor that is theirs to change. */
export interface EditorEvents {
  /** `keptText` gives what is left of the text from before the edit. */
  onEdit(keptText: () => string): void;
  onMove(line: number): void;
}

/** How many chars of a line take this many bytes. */
function charsIn(text: string, bytes: number, isLatin1: boolean): number {
  return isLatin1
    ? bytes
    : new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read;
}

function decoded(bytes: string, isLatin1: boolean): string {
  return isLatin1 ? bytes : new TextDecoder().decode(
    Uint8Array.from(bytes, (char) => char.charCodeAt(0)),
  );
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
      fixButtons,
      keymap.of([...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(
        ({ changes, docChanged, selectionSet, state }) => {
          if (this.#isBeingSet) return;
          const keptText = (): string => {
            let text = "";
            changes.iterGaps((_, at, length) =>
              text += state.sliceDoc(at, at + length)
            );
            return text;
          };
          if (docChanged) events.onEdit(keptText);
          else if (selectionSet) {
            events.onMove(state.doc.lineAt(state.selection.main.head).number);
          }
        },
      ),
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

  undo(): void {
    undo(this.#view);
    this.#view.focus();
  }

  /** Puts a button on the line of each repair. `onRepair` is called once one is made. */
  offer(
    repairs: readonly Repair[],
    isLatin1: boolean,
    onRepair: () => void,
  ): void {
    const view = this.#view;
    const { doc } = view.state;
    const offsetOf = (line: number, column: number): number =>
      line > doc.lines ? doc.length : doc.line(line).from +
        charsIn(doc.line(line).text, column - 1, isLatin1);
    const offers = repairs.map(({ line, capability, message, edits }) => ({
      line,
      label: `Fix ${capability ?? "this line"}`,
      title: message,
      apply(): void {
        const changes = edits.map((
          { line, column, endLine, endColumn, text },
        ) => (
          {
            from: offsetOf(line, column),
            to: offsetOf(endLine, endColumn),
            insert: decoded(text, isLatin1),
          }
        ));
        view.dispatch({ changes, annotations: isolateHistory.of("full") });
        view.focus();
        onRepair();
      },
    }));
    view.dispatch({ effects: offering(view.state, offers) });
  }

  mark(marks: readonly Mark[], isLatin1: boolean): void {
    const { state } = this.#view;
    const diagnostics = marks.filter(({ line }) => line <= state.doc.lines).map(
      ({ line, column, severity, message }) => {
        const { from: start, text } = state.doc.line(line);
        const at = charsIn(text, column - 1, isLatin1);
        const { length } = /^.?[^:,]*/.exec(text.slice(at))![0];
        return { from: start + at, to: start + at + length, severity, message };
      },
    );
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}
