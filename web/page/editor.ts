import type { Language } from "../../mod.ts";
import {
  Compartment,
  defaultKeymap,
  EditorState,
  EditorView,
  type Extension,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  Text,
} from "./codemirror.ts";
import { highlighting } from "./highlight.ts";

/** Given a string, CodeMirror would take each CR in it for a line end. */
export function exactly(text: string): Text {
  return Text.of(text.split("\n"));
}

/** Brings a line to the top of the editor alone. CodeMirror would scroll the page too. */
const scrollWithin = EditorView.scrollHandler.of((view, { head }, { y }) => {
  if (y !== "start") return false;
  view.scrollDOM.scrollTop = view.lineBlockAt(head).top;
  return true;
});

/** What the source and the result have in common. */
export class Editor {
  protected readonly view: EditorView;
  readonly #colors = new Compartment();
  #language?: Language;

  constructor(parent: HTMLElement, label: string, extensions: Extension) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        highlightSpecialChars(),
        keymap.of(defaultKeymap),
        scrollWithin,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        this.#colors.of([]),
        extensions,
      ],
    });
  }

  set language(language: Language) {
    if (language === this.#language) return;
    this.#language = language;
    this.view.dispatch({
      effects: this.#colors.reconfigure(highlighting(language)),
    });
  }

  /** Puts the cursor on a line, and that line at the top. */
  goTo(line?: number): void {
    const { doc } = this.view.state;
    if (line === undefined || line > doc.lines) return;
    const anchor = doc.line(line).from;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "start" }),
    });
  }
}

export class ResultEditor extends Editor {
  constructor(parent: HTMLElement) {
    super(parent, "Result", EditorState.readOnly.of(true));
  }

  /** Replaces only the part that differs, so that the view stays where it is. */
  show(text: string): void {
    const old = this.view.state.doc.toString();
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    let kept = 0;
    const most = Math.min(old.length, text.length) - from;
    while (
      kept < most && old[old.length - 1 - kept] === text[text.length - 1 - kept]
    ) kept++;
    this.view.dispatch({
      changes: {
        from,
        to: old.length - kept,
        insert: exactly(text.slice(from, text.length - kept)),
      },
    });
  }
}
