import type { Mark, Repair } from "../protocol.ts";
import { bytesOf } from "../text_form.ts";
import {
  EditorState,
  EditorView,
  history,
  historyKeymap,
  isolateHistory,
  keymap,
  lintGutter,
  lintKeymap,
  setDiagnostics,
  Transaction,
  undo,
  undoDepth,
} from "./codemirror.ts";
import { Editor, exactly } from "./editor.ts";
import { fixButtons, offering } from "./fix_buttons.ts";
import { type Origin, origin, setOrigin, undoableOrigin } from "./origin.ts";
import { offsetOf } from "./repair.ts";

export interface SourceEvents {
  /** The file has changed, by whatever means. */
  onChange(before: Origin): void;
  /** The user has moved the cursor. */
  onMove(line: number): void;
}

/** Otherwise the keys that follow would be undone with it. */
const pasteIsOneStep = EditorState.transactionExtender.of((change) =>
  change.isUserEvent("input.paste")
    ? { annotations: isolateHistory.of("full") }
    : null
);

/** The user's file. Every change to it can be undone, also opening another. */
export class SourceEditor extends Editor {
  #hasFile = false;

  constructor(parent: HTMLElement, { onChange, onMove }: SourceEvents) {
    super(parent, "Source", [
      history(),
      undoableOrigin,
      pasteIsOneStep,
      lintGutter(),
      fixButtons,
      keymap.of([...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ startState, state, transactions }) => {
        const before = startState.field(origin);
        if (state.field(origin) !== before) onChange(before);
        else if (transactions.some((one) => one.isUserEvent("select"))) {
          onMove(state.doc.lineAt(state.selection.main.head).number);
        }
      }),
    ]);
  }

  get origin(): Origin {
    return this.view.state.field(origin);
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    const { binary, form } = this.origin;
    return binary ?? bytesOf(this.view.state.doc.toString(), form);
  }

  get canUndo(): boolean {
    return undoDepth(this.view.state) > 0;
  }

  undo(): void {
    undo(this.view);
    this.view.focus();
  }

  load(text: string, from: Omit<Origin, "identity">): void {
    const { length } = this.view.state.doc;
    this.view.dispatch({
      changes: { from: 0, to: length, insert: exactly(text) },
      effects: setOrigin.of({ ...from, identity: Symbol() }),
      annotations: [
        isolateHistory.of("full"),
        // There is nothing to go back to from the first.
        Transaction.addToHistory.of(this.#hasFile),
      ],
    });
    this.#hasFile = true;
    this.goTo(1);
  }

  /** Underlines each mark's field, and puts a button on the line of each repair. */
  annotate(marks: readonly Mark[], repairs: readonly Repair[]): void {
    const { state } = this.view;
    const underlines = marks.map(({ line, column, severity, message }) => {
      const from = offsetOf(state, line, column);
      const rest = state.sliceDoc(from, state.doc.lineAt(from).to);
      const { length } = /^.?[^:,]*/.exec(rest)![0];
      return { from, to: from + length, severity, message };
    });
    this.view.dispatch(setDiagnostics(state, underlines), {
      effects: offering(state, repairs),
    });
  }
}
