// A button at the end of each line that has a mistake with one reading.
import type { Repair } from "../protocol.ts";
import {
  Decoration,
  type DecorationSet,
  type EditorState,
  EditorView,
  type Extension,
  StateEffect,
  StateField,
  WidgetType,
} from "./codemirror.ts";
import { element } from "./dom.ts";
import { changesFile } from "./origin.ts";
import { labelOf, repairing } from "./repair.ts";

class FixButton extends WidgetType {
  constructor(readonly repair: Repair) {
    super();
  }

  toDOM(view: EditorView): HTMLElement {
    return element("button", {
      type: "button",
      className: "fix",
      title: this.repair.message,
      onclick: () => {
        view.dispatch(repairing(view.state, this.repair));
        view.focus();
      },
    }, labelOf(view.state, this.repair));
  }
}

const replaceButtons = StateEffect.define<DecorationSet>();

export const fixButtons: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  // A fix counts places in the file that it was made for.
  update: (buttons, change) =>
    change.effects.find((effect) => effect.is(replaceButtons))?.value ??
      (changesFile(change) ? Decoration.none : buttons),
  provide: (field) => EditorView.decorations.from(field),
});

export function offering(
  { doc }: EditorState,
  repairs: readonly Repair[],
): StateEffect<DecorationSet> {
  const buttons = repairs.filter(({ line }) => line <= doc.lines).map((one) =>
    Decoration.widget({ widget: new FixButton(one), side: 1 }).range(
      doc.line(one.line).to,
    )
  );
  return replaceButtons.of(Decoration.set(buttons, true));
}
