// Holds the page's state, and joins its controls, editors and worker.

import type { Language, System } from "../../mod.ts";
import type { Converted, Lengths, Settings } from "../protocol.ts";
import { PLAIN } from "../text_form.ts";
import { AccountView } from "./account.ts";
import { EntryList, showChain } from "./bars.ts";
import { commandLine } from "./command_line.ts";
import { byId, element } from "./dom.ts";
import { ResultEditor } from "./editor.ts";
import { copy, download, resultName } from "./export.ts";
import type { Origin } from "./origin.ts";
import { SourceEditor } from "./source_editor.ts";
import { showTable } from "./table.ts";
import { ask } from "./worker_client.ts";

const TYPING_PAUSE_MILLISECONDS = 120;
/** Well past the library's limit, so a file that is cut here is still refused. */
const MOST_BYTES_READ = 128 << 20;

const SAMPLES: Record<string, string> = JSON.parse(
  byId("samples").textContent!,
);
const sampleMenu = byId<HTMLSelectElement>("sample");
const fileInput = byId<HTMLInputElement>("file");
const limitInput = byId<HTMLInputElement>("limit");

/** The ticked capabilities, and the entries that were there when they were ticked. */
let ticks: { keep: readonly string[]; entries: Set<string> } | undefined;
let shown: { converted: Converted; settings: Settings } | undefined;
let selected: Lengths | undefined;
let isConverting = false;
let isStale = false;
let typingTimer: ReturnType<typeof setTimeout> | undefined;

const source = new SourceEditor(byId("source"), { onChange, onMove });
const result = new ResultEditor(byId("result"));
const entryList = new EntryList((entry) => {
  source.goTo(entry.line);
  pick(entry);
});
const conversionRows = new AccountView(byId("conversion-rows"), showLine);
const checkRows = new AccountView(byId("check-rows"), showLine);

function settingsNow(): Settings {
  return {
    to: byId<HTMLSelectElement>("to").value as Language || undefined,
    limit: limitInput.value === "" ? Infinity : limitInput.valueAsNumber,
    resolve: byId<HTMLInputElement>("resolve").checked,
    subset: byId<HTMLSelectElement>("subset").value as System || undefined,
    keep: ticks?.keep ?? [],
  };
}

function showProblem(cause: unknown, subject: string): void {
  byId("problem").textContent = `${subject}: ${(cause as Error).message}.`;
}

function showResult(converted?: Converted, settings?: Settings): void {
  shown = converted && settings && { converted, settings };
  result.show(converted?.text ?? "");
  // The places in a binary file are not those of the text that stands for it.
  const annotated = source.origin.binary ? undefined : converted;
  source.annotate(annotated?.marks ?? [], annotated?.repairs ?? []);
  conversionRows.show(converted?.conversion.rows ?? []);
  checkRows.show(converted?.check.rows ?? []);
  byId("copied").textContent = "";
  for (const id of ["copy", "download"]) {
    byId<HTMLButtonElement>(id).disabled = !converted?.text;
  }
  for (const id of ["lengths", "to-list", "entry"]) {
    byId(id).hidden = !converted?.entries.length;
  }
  byId("check").hidden = byId("shell").hidden = !shown;
  byId("status").textContent = "";
  byId("source-title").textContent = converted?.from
    ? `Source: ${converted.from}`
    : "Source";
  byId("result-title").textContent = converted
    ? `Result: ${converted.to}`
    : "Result";
  if (!converted || !settings) return;

  const { language, to, entries, conversion, check, missingBases } = converted;
  source.language = language;
  result.language = to;
  byId("other-language").textContent = `${
    language === "termcap" ? "terminfo" : "termcap"
  } (auto)`;
  byId("status").textContent = `${conversion.headline}.`;
  byId("check-headline").textContent = `${check.headline}.`;
  byId("command").textContent = commandLine(source.origin.name, to, settings);
  byId("command-note").textContent = missingBases.length > 0
    ? "(The command also looks for missing bases among the installed terminals.)"
    : "";
  entryList.show(entries, settings.limit);
  const entry = entries.find(({ name }) => name === selected?.name) ??
    entries[0];
  if (entry) select(entry);
}

/** Converts what is there now. Changes that come meanwhile make one more round. */
async function update(): Promise<void> {
  isStale = true;
  if (isConverting) return;
  isConverting = true;
  byId("status").textContent = "Converting…";
  while (isStale) {
    isStale = false;
    const [settings, { origin }] = [settingsNow(), source];
    try {
      const converted = await ask("convert", {
        name: origin.name,
        content: source.bytes,
        isBinary: !!origin.binary,
        settings,
      });
      // After an edit, its marks and fixes would be for another text.
      if (isStale || source.origin !== origin) continue;
      // The command keeps for every entry, so a new one would pay for old ticks.
      if (
        converted.entries.some(({ name }) => ticks && !ticks.entries.has(name))
      ) {
        [ticks, isStale] = [undefined, true];
        continue;
      }
      byId("problem").textContent = "";
      showResult(converted, settings);
    } catch (cause) {
      showProblem(cause, "Cannot convert");
      showResult();
    }
  }
  isConverting = false;
}

async function select(entry: Lengths): Promise<void> {
  const asked = shown!;
  selected = entry;
  entryList.select(entry);
  try {
    const explained = await ask("explain", entry.name);
    if (selected !== entry || shown !== asked) return;
    const { converted: { language, to }, settings } = asked;
    byId("entry").inert = false;
    byId("entry-title").textContent = entry.name;
    showChain(entry, settings.limit);
    showTable(explained, {
      headings: [`Source (${language})`, `Result (${to})`],
      keep: settings.keep,
      onTick,
    });
  } catch (cause) {
    showProblem(cause, `Cannot explain ${entry.name}`);
  }
}

function onTick(names: readonly string[], isKept: boolean): void {
  const others = ticks?.keep.filter((one) => !names.includes(one)) ?? [];
  const keep = isKept ? [...others, ...names] : others;
  const entries = new Set(shown!.converted.entries.map(({ name }) => name));
  ticks = keep.length > 0 ? { keep, entries } : undefined;
  update();
}

function pick(entry: Lengths): void {
  result.goTo(entry.resultLine);
  if (entry !== selected) select(entry);
}

function onChange(before: Origin): void {
  const { identity, name, binary, isEdited } = source.origin;
  if (identity !== before.identity) {
    ticks = selected = undefined;
    // Until it is drawn anew, its boxes are those of the old text.
    byId("entry").inert = true;
    result.goTo(1);
    for (const rows of [conversionRows, checkRows]) rows.forgetChoices();
  }
  byId("source-name").textContent = name +
    (binary ? " (shown as text)" : isEdited ? " (edited)" : "");
  if (fileInput.files![0]?.name !== name) fileInput.value = "";
  sampleMenu.value = !isEdited && source.origin.isSample ? name : "";
  byId<HTMLButtonElement>("undo").disabled = !source.canUndo;
  byId<HTMLButtonElement>("save").disabled = !!binary;
  clearTimeout(typingTimer);
  typingTimer = setTimeout(update, TYPING_PAUSE_MILLISECONDS);
}

/** The entry that the cursor is in becomes the selected one. */
function onMove(cursorLine: number): void {
  const above =
    shown?.converted.entries.filter(({ line }) => line && line <= cursorLine) ??
      [];
  const [entry] = above.sort((a, b) => b.line! - a.line!);
  if (entry && entry !== selected) pick(entry);
}

function showLine(line: number): void {
  byId("source").scrollIntoView({ block: "nearest" });
  source.goTo(line);
  onMove(line);
}

function loadSample(name: string): void {
  source.load(SAMPLES[name], { name, form: PLAIN, isSample: true });
}

async function loadFile(file?: File): Promise<void> {
  if (!file) return;
  try {
    const bytes = new Uint8Array(
      await file.slice(0, MOST_BYTES_READ).arrayBuffer(),
    );
    const { text, form, isBinary } = await ask("open", bytes);
    const binary = isBinary ? bytes : undefined;
    source.load(text, { name: file.name, form, binary });
  } catch (cause) {
    showProblem(cause, `Cannot open ${file.name}`);
  }
}

/** Comes before the editor's own handler, which would paste the file as text. */
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  document.body.classList.toggle("dragging", event.type === "dragover");
  if (event.type === "drop") loadFile(event.dataTransfer.files[0]);
}

sampleMenu.append(
  element("option", { value: "", disabled: true }, "your own text"),
  ...Object.keys(SAMPLES).map((name) => element("option", {}, name)),
);
sampleMenu.onchange = () => loadSample(sampleMenu.value);
fileInput.onchange = () => loadFile(fileInput.files![0]);
// Otherwise choosing the same file again would do nothing.
fileInput.onclick = () => fileInput.value = "";
for (const id of ["to", "limit", "resolve", "subset"]) {
  byId(id).oninput = update;
}
byId("controls").onsubmit = (event) => event.preventDefault();
byId("changes-only").onchange = () => selected && select(selected);
byId("copy").onclick = async () =>
  byId("copied").textContent = await copy(shown!.converted);
byId("undo").onclick = () => source.undo();
byId("save").onclick = () => download(source.bytes, source.origin.name);
byId("download").onclick = () => {
  const { bytes, to } = shown!.converted;
  download(bytes, resultName(source.origin.name, to));
};
byId("to-list").onclick = () => entryList.focus();
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, onDrag, { capture: true });
}
loadSample(Object.keys(SAMPLES)[0]);
