// A button at the end of each line that has a mistake with one reading.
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

export interface Offer {
  readonly line: number;
  readonly label: string;
  readonly title: string;
  readonly apply: () => void;
}

class FixButton extends WidgetType {
  constructor(readonly offer: Offer) {
    super();
  }

  toDOM(): HTMLElement {
    const { label, title, apply } = this.offer;
    return element("button", {
      type: "button",
      className: "fix",
      title,
      onclick: apply,
    }, label);
  }
}

const replaceButtons = StateEffect.define<DecorationSet>();

export const fixButtons: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  // A fix counts places in the text that it was made for.
  update: (buttons, { docChanged, effects }) =>
    effects.find((effect) => effect.is(replaceButtons))?.value ??
      (docChanged ? Decoration.none : buttons),
  provide: (field) => EditorView.decorations.from(field),
});

export function offering(
  { doc }: EditorState,
  offers: readonly Offer[],
): StateEffect<DecorationSet> {
  const buttons = offers.filter(({ line }) => line <= doc.lines).map((offer) =>
    Decoration.widget({ widget: new FixButton(offer), side: 1 }).range(
      doc.line(offer.line).to,
    )
  );
  return replaceButtons.of(Decoration.set(buttons, true));
}
