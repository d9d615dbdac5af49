// Holds the page's state, and joins its controls, editors and worker.

import type { Language, System } from "../../mod.ts";
import type { Converted, Lengths, Opened, Settings } from "../protocol.ts";
import { EntryList, showChain } from "./bars.ts";
import { commandLine } from "./command_line.ts";
import { byId, counted, element } from "./dom.ts";
import { Editor } from "./editor.ts";
import { copy, download } from "./export.ts";
import { showTable } from "./table.ts";
import { ask } from "./worker_client.ts";

const TYPING_PAUSE_MILLISECONDS = 120;
/** Well past the library's limit, so a file that is cut here is still refused. */
const MOST_BYTES_READ = 128 << 20;
const TYPED_NAME = "entry.txt";

const SAMPLES: Record<string, string> = JSON.parse(
  byId("samples").textContent!,
);
const sampleMenu = byId<HTMLSelectElement>("sample");
const fileInput = byId<HTMLInputElement>("file");
const limitInput = byId<HTMLInputElement>("limit");

/** Where the text came from. Until it is edited, a file's own bytes are converted. */
let origin: { name: string; kind: Opened["kind"]; bytes?: Uint8Array };
let keep: string[] = [];
let shown: { converted: Converted; settings: Settings } | undefined;
let selected: Lengths | undefined;
let isConverting = false;
let isStale = false;
let typingTimer: ReturnType<typeof setTimeout> | undefined;

const source = new Editor(byId("source"), "Source", { onEdit, onMove });
const result = new Editor(byId("result"), "Result");
const entryList = new EntryList(select);

function settingsNow(): Settings {
  return {
    to: byId<HTMLSelectElement>("to").value as Language || undefined,
    limit: limitInput.value === "" ? Infinity : limitInput.valueAsNumber,
    resolve: byId<HTMLInputElement>("resolve").checked,
    subset: byId<HTMLSelectElement>("subset").value as System || undefined,
    keep,
  };
}

function isLatin1(): boolean {
  // A file in an 8-bit encoding stays in it for as long as it can.
  return origin.kind === "latin1" && !/[^\0-\xff]/.test(source.text);
}

function contentNow(): string | Uint8Array {
  if (origin.bytes) return origin.bytes;
  const { text } = source;
  return isLatin1()
    ? Uint8Array.from(text, (char) => char.charCodeAt(0))
    : new TextEncoder().encode(text);
}

function showProblem(cause: unknown, subject: string): void {
  byId("problem").textContent = `${subject}: ${(cause as Error).message}.`;
}

function showResult(converted?: Converted, settings?: Settings): void {
  shown = converted && settings && { converted, settings };
  result.text = converted?.text ?? "";
  source.mark(converted?.marks ?? [], isLatin1());
  const repairs = converted?.repairs.filter(({ edits }) =>
    edits.length > 0 || origin.bytes
  );
  source.offer(repairs ?? [], isLatin1(), onRepair);
  if (converted?.errorCount) byId<HTMLDetailsElement>("messages").open = true;
  byId("copied").textContent = "";
  for (const id of ["copy", "download"]) {
    byId<HTMLButtonElement>(id).disabled = !converted?.text;
  }
  byId("analysis").hidden = !converted?.entries.length;
  byId("messages").hidden = !converted?.messages;
  byId("command").parentElement!.hidden = !shown;
  byId("status").textContent = "";
  byId("source-title").textContent = converted?.from
    ? `Source: ${converted.from}`
    : "Source";
  byId("result-title").textContent = converted
    ? `Result: ${converted.to}`
    : "Result";
  if (!converted || !settings) return;

  const {
    from,
    to,
    entries,
    entryCount,
    errorCount,
    warningCount,
    likelyMistakeCount,
    missingBases,
  } = converted;
  source.language = from === "termcap" ? from : "terminfo";
  result.language = to;

  byId("status").textContent =
    `${counted(entryCount, "entry", "entries")} converted, with ` +
    `${counted(errorCount, "error")} and ${counted(warningCount, "warning")}.` +
    (likelyMistakeCount > 0
      ? ` Also ${counted(likelyMistakeCount, "likely mistake")}.`
      : "");
  byId("message-list").textContent = converted.messages;
  byId("command").textContent = commandLine(origin.name, to, settings);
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
    const [settings, asked] = [settingsNow(), origin];
    try {
      const converted = await ask("convert", {
        name: origin.name,
        content: contentNow(),
        settings,
      });
      // After an edit, its marks and fixes would be for another text.
      if (isStale || origin !== asked) continue;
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
    const { converted: { from, to }, settings } = asked;
    byId("entry-title").textContent = entry.name;
    showChain(entry, settings.limit);
    showTable(explained, {
      headings: [
        `Source (${from === "termcap" ? from : "terminfo"})`,
        `Result (${to})`,
      ],
      keep: settings.keep,
      onKeep(names): void {
        keep = names;
        update();
      },
    });
  } catch (cause) {
    showProblem(cause, `Cannot explain ${entry.name}`);
  }
}

function nameSource(name: string, note = ""): void {
  byId("source-name").textContent = name + note;
  sampleMenu.value = !origin.bytes && name in SAMPLES ? name : "";
}

function onEdit(keptText: () => string): void {
  // A file's encoding lasts only as long as some of its own 8-bit text does.
  const isKept = origin.kind === "latin1" && /[\x80-\xff]/.test(keptText());
  origin = { name: TYPED_NAME, kind: isKept ? "latin1" : "unicode" };
  byId("undo").hidden = true;
  nameSource("");
  clearTimeout(typingTimer);
  typingTimer = setTimeout(update, TYPING_PAUSE_MILLISECONDS);
}

function onRepair(): void {
  // Line ends and encodings are repaired just by taking the editor's text for the file's.
  if (origin.bytes) onEdit(() => source.text);
  else byId("undo").hidden = false;
}

/** The entry that the cursor is in becomes the selected one. */
function onMove(cursorLine: number): void {
  const above =
    shown?.converted.entries.filter(({ line }) => line && line <= cursorLine) ??
      [];
  const [entry] = above.sort((a, b) => b.line! - a.line!);
  if (entry && entry !== selected) select(entry);
}

function load(name: string, { text, kind }: Opened, bytes?: Uint8Array): void {
  origin = { name, kind, bytes };
  byId("undo").hidden = true;
  keep = [];
  selected = undefined;
  source.text = text.replace(/\r+\n?/g, "\n");
  for (const editor of [source, result]) editor.scrollToTop();
  nameSource(name, kind === "binary" ? " (not text, so shown as source)" : "");
  update();
}

function loadSample(name: string): void {
  load(name, { text: SAMPLES[name], kind: "unicode" });
}

async function loadFile(file?: File): Promise<void> {
  if (!file) return;
  try {
    const bytes = new Uint8Array(
      await file.slice(0, MOST_BYTES_READ).arrayBuffer(),
    );
    load(file.name, await ask("open", bytes), bytes);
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
byId("download").onclick = () => download(shown!.converted, origin.name);
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, onDrag, { capture: true });
}
loadSample(Object.keys(SAMPLES)[0]);
