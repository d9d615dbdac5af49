import type { Lengths } from "../protocol.ts";
import { byId, counted, element } from "./dom.ts";

/** So many rows are made at a time, which keeps the page responsive. */
const BATCH = 150;

function part(
  className: string,
  bytes: number,
  scale: number,
  text = "",
): HTMLElement {
  const span = element("span", { className }, text);
  span.style.width = `${100 * bytes / scale}%`;
  return span;
}

function bar(parts: HTMLElement[], limit: number, scale: number): HTMLElement {
  const line = element("span", {
    className: "limit",
    hidden: limit === Infinity,
  });
  line.style.left = `calc(${100 * Math.min(limit, scale) / scale}% - 2px)`;
  return element(
    "span",
    { className: "bar", ariaHidden: "true" },
    ...parts,
    line,
  );
}

/** The bytes that a bar's whole width stands for. */
function scaleFor({ length, expandedLength }: Lengths, limit: number): number {
  return Math.max(length, expandedLength, limit === Infinity ? 1 : limit);
}

function verdict({ length, expandedLength, excess }: Lengths): HTMLElement {
  const lengths = length === expandedLength
    ? `${length}`
    : `${length} → ${expandedLength}`;
  return element(
    "span",
    { className: excess ? "verdict over" : "verdict" },
    `${lengths} bytes${excess ? `, ${excess} over` : ""}`,
  );
}

/** The list's title. Options that reshape the entries count here, and not for `check`. */
function describeLengths(
  entries: readonly Lengths[],
  limit: number,
): string {
  if (limit === Infinity) return "Lengths, with no limit";
  const over = entries.filter(({ excess }) => excess > 0).length;
  const [some, all] = [over || "None", entries.length].map((count) =>
    count.toLocaleString("en")
  );
  return `${some} of ${all} ${over > 1 ? "are" : "is"} over ${limit} bytes`;
}

/** The list of entries, each with its two bars. */
export class EntryList {
  readonly #list = byId("entries");
  readonly #onSelect: (entry: Lengths) => void;
  readonly #radios = new Map<Lengths, HTMLInputElement>();
  #selected?: Lengths;
  #nextBatch?: ReturnType<typeof setTimeout>;

  constructor(onSelect: (entry: Lengths) => void) {
    this.#onSelect = onSelect;
  }

  /** `entries` come longest first. */
  show(entries: readonly Lengths[], limit: number): void {
    byId("lengths-title").textContent = describeLengths(entries, limit);
    clearTimeout(this.#nextBatch);
    this.#radios.clear();
    this.#list.replaceChildren();
    const addFrom = (start: number): void => {
      const batch = entries.slice(start, start + BATCH);
      this.#list.append(
        ...batch.map((entry) =>
          this.#row(entry, limit, scaleFor(entries[0], limit))
        ),
      );
      if (batch.length === BATCH) {
        this.#nextBatch = setTimeout(addFrom, 0, start + BATCH);
      }
    };
    addFrom(0);
  }

  select(entry: Lengths): void {
    this.#selected = entry;
    const radio = this.#radios.get(entry);
    if (!radio) return;
    radio.checked = true;
    // Only the list scrolls, where scrollIntoView would move the page too.
    const row = radio.parentElement!.getBoundingClientRect();
    const { top, bottom } = this.#list.getBoundingClientRect();
    this.#list.scrollTop += Math.min(0, row.top - top) +
      Math.max(0, row.bottom - bottom);
  }

  focus(): void {
    byId("lengths").scrollIntoView({ block: "nearest" });
    this.#list.querySelector<HTMLElement>(":checked")?.focus();
  }

  #row(entry: Lengths, limit: number, scale: number): HTMLElement {
    const radio = element("input", {
      type: "radio",
      name: "entry",
      checked: entry === this.#selected,
      // Also when it is the selected one already. Arrow keys click too.
      onclick: () => this.#onSelect(entry),
    });
    this.#radios.set(entry, radio);
    const bars = [entry.length, entry.expandedLength].map((bytes) =>
      bar(
        [
          part("", Math.min(bytes, limit), scale),
          part("excess", Math.max(0, bytes - limit), scale),
        ],
        limit,
        scale,
      )
    );
    return element(
      "label",
      { className: "entry" },
      radio,
      element("span", {}, entry.name),
      verdict(entry),
      ...bars,
    );
  }
}

/** One entry's bar, divided among the entries of its `tc=` chain. */
export function showChain(entry: Lengths, limit: number): void {
  const scale = scaleFor(entry, limit);
  const parts = entry.chain.map(({ bytes }, at) =>
    part("link", bytes, scale, String(at + 1))
  );
  const legend = entry.chain.map(({ name, bytes }) =>
    element("li", {}, `${name}: ${counted(bytes, "byte")}`)
  );
  byId("chain").replaceChildren(
    verdict(entry),
    bar(parts, limit, scale),
    element("ol", { ariaLabel: "Its tc= chain" }, ...legend),
  );
}
