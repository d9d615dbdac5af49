import type { Explained, Row } from "../protocol.ts";
import { byId, counted, element } from "./dom.ts";

export interface TableView {
  /** What to call the two columns of values. */
  readonly headings: readonly [string, string];
  readonly keep: readonly string[];
  readonly onTick: (names: readonly string[], isKept: boolean) => void;
}

function valueCell(text: string, heading: string): HTMLElement {
  const cell = element("td", {}, text ? element("code", {}, text) : "none");
  cell.dataset.label = heading;
  return cell;
}

function keepBox({ name }: Row, { keep, onTick }: TableView): HTMLElement {
  const box = element("input", {
    type: "checkbox",
    value: name,
    checked: keep.includes(name),
    ariaLabel: `Keep ${name}`,
  });
  box.onchange = () => onTick([name], box.checked);
  return element("label", {}, box, " keep");
}

const MOST_ENTRIES_NAMED = 3;

/** What the ticks cost, of which `instead` is this entry's share. */
function describeCost(
  instead: readonly string[],
  { failure }: Explained,
): string {
  if (failure) return `This entry is not in the result: ${failure}.`;
  return instead.length > 0
    ? `Dropped instead: ${instead.join(", ")}.`
    : "Nothing else has to go here.";
}

function describeOthers({ othersAffected: names }: Explained): string {
  if (names.length === 0) return "";
  const listed = names.slice(0, MOST_ENTRIES_NAMED).join(", ");
  const more = names.length > MOST_ENTRIES_NAMED ? " and more" : "";
  return ` The ticks also cost ${
    counted(names.length, "other entry", "other entries")
  } some capabilities: ${listed}${more}.`;
}

function rowFor(row: Row, explained: Explained, view: TableView): HTMLElement {
  const { name, longName, before, after, fate, why, canKeep, instead } = row;
  const cost = instead
    ? describeCost(instead, explained) + describeOthers(explained)
    : "";
  return element(
    "tr",
    { className: fate },
    element(
      "th",
      { scope: "row" },
      element("code", {}, name),
      element("small", {}, longName),
    ),
    valueCell(before, view.headings[0]),
    valueCell(after, view.headings[1]),
    element(
      "td",
      {},
      element("strong", {}, fate),
      canKeep ? keepBox(row, view) : "",
      element("small", {}, why),
      element("small", { className: "cost" }, cost),
    ),
  );
}

function describeTrade(explained: Explained, { keep }: TableView): string {
  const cost = describeCost(explained.instead, explained);
  if (explained.failure) return cost;
  if (keep.length === 0) return "";
  return `Keeping ${keep.join(", ")}. ${cost}${describeOthers(explained)}`;
}

export function showTable(explained: Explained, view: TableView): void {
  const body = byId("capabilities");
  const focused = document.querySelector<HTMLInputElement>(
    "#capabilities :focus, #trade :focus",
  )?.value;
  const showsAll = !byId<HTMLInputElement>("changes-only").checked;
  const rows = explained.rows.filter(({ fate, canKeep }) =>
    showsAll || canKeep || fate !== "same"
  );
  body.replaceChildren(...rows.map((row) => rowFor(row, explained, view)));
  [byId("from-heading").textContent, byId("to-heading").textContent] =
    view.headings;
  const undo = element("button", {
    type: "button",
    value: view.keep[0],
    onclick: () => view.onTick(view.keep, false),
  }, "Stop keeping");
  byId("trade").replaceChildren(
    describeTrade(explained, view),
    ...view.keep.length > 0 ? [" ", undo] : [],
  );
  // Ticking makes the table anew, and the keyboard must not lose its place.
  if (focused === undefined) return;
  const box = [...body.querySelectorAll("input")].find(({ value }) =>
    value === focused
  );
  (box ?? byId("changes-only")).focus();
  // Focus shows only the box, and what the tick costs stands below it.
  box?.closest("tr")?.scrollIntoView({ block: "nearest" });
}
