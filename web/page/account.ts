// Draws an account. A row opens to its causes, and a cause to its messages.

import type { AccountTopic } from "../../mod.ts";
import type { Message, ShownCause, ShownRow } from "../protocol.ts";
import { counted, element } from "./dom.ts";

/** A few of these are shown unasked, since their messages say what to write. */
const FAULTS: readonly AccountTopic[] = ["errors", "mistakes", "guesses"];
const FEW = 5;
const MESSAGES_AT_A_TIME = 200;
const EXAMPLES_IN_A_ROW = 3;

function areFew(causes: readonly ShownCause[]): boolean {
  return causes.flatMap(({ messages }) => messages).length <= FEW;
}

function button(text: string, onclick: () => void): HTMLElement {
  return element("button", { type: "button", onclick }, text);
}

function withExamples(
  text: string,
  { count, examples }: ShownRow | ShownCause,
  most: number,
): HTMLElement {
  if (examples.length === 0) return element("span", {}, text);
  const named = examples.slice(0, most).join(", ") +
    (count > most ? ", …" : "");
  return element(
    "span",
    {},
    `${text}: `,
    element("span", { className: "examples" }, named),
  );
}

export class AccountView {
  readonly #box: HTMLElement;
  readonly #onPick: (line: number) => void;
  /** What the user has opened or closed stays so while they type. */
  readonly #chosen = new Map<string, boolean>();

  constructor(box: HTMLElement, onPick: (line: number) => void) {
    this.#box = box;
    this.#onPick = onPick;
  }

  forgetChoices(): void {
    this.#chosen.clear();
  }

  show(rows: readonly ShownRow[]): void {
    const faults = rows.filter(({ topic }) => FAULTS.includes(topic));
    const open = areFew(faults.flatMap(({ causes }) => causes)) ? faults : [];
    this.#box.replaceChildren(
      ...rows.map((row) => this.#row(row, open.includes(row))),
    );
  }

  #row(row: ShownRow, isOpen: boolean): HTMLElement {
    const { topic, label, text, causes, hasError } = row;
    const line = [
      element("strong", { className: hasError ? "error" : "" }, label),
      withExamples(text, row, EXAMPLES_IN_A_ROW),
    ];
    if (causes.length === 0) {
      return element("div", { className: "row" }, ...line);
    }
    return this.#fold(
      topic,
      isOpen,
      line,
      () =>
        causes.map((cause) =>
          this.#cause(topic, cause, causes.length === 1 || areFew(causes))
        ),
    );
  }

  #cause(topic: string, cause: ShownCause, isOpen: boolean): HTMLElement {
    const { count, words, messages } = cause;
    const line = [
      element("span", { className: "count" }, count.toLocaleString("en")),
      withExamples(words, cause, 1),
    ];
    return this.#fold(`${topic} ${words}`, isOpen, line, () => [
      element("ul", {}, ...this.#items(messages)),
    ]);
  }

  /** The first messages, and a button for the next. A database can have thousands. */
  #items(messages: readonly Message[]): HTMLElement[] {
    const items = messages.slice(0, MESSAGES_AT_A_TIME).map(({ line, text }) =>
      element("li", {}, line ? button(text, () => this.#onPick(line)) : text)
    );
    const rest = messages.slice(items.length);
    if (rest.length === 0) return items;
    const label = `Show more (${counted(rest.length, "message")} left)`;
    const more = element(
      "li",
      { className: "more" },
      button(label, () => {
        const next = this.#items(rest);
        more.replaceWith(...next);
        next[0].querySelector("button")?.focus();
      }),
    );
    return [...items, more];
  }

  /** Its content is made when it is first opened. */
  #fold(
    key: string,
    isOpenAtFirst: boolean,
    line: HTMLElement[],
    content: () => HTMLElement[],
  ): HTMLElement {
    const open = this.#chosen.get(key) ?? isOpenAtFirst;
    const summary = element("summary", { className: "row" }, ...line);
    const fold = element(
      "details",
      { open },
      summary,
      ...open ? content() : [],
    );
    summary.onclick = () => {
      this.#chosen.set(key, !fold.open);
      if (fold.children.length === 1) fold.append(...content());
    };
    return fold;
  }
}
