/** Starts the page: connects the toolbar and the keys, and opens the file that the page carries, or the example. */
import type { DownloadFormat } from "../src/workbench/open-file.js";
import { decodeProject } from "../src/workbench/page-data.js";
import { projectOfFiles } from "../src/workbench/project.js";
import { byId } from "./ui/dom.js";
import { chooseFiles, onFilesGiven } from "./ui/file-transfer.js";
import { hideNotice, showNotice } from "./ui/notice.js";
import { connectPaneButtons } from "./ui/panes.js";
import { Workbench } from "./workbench.js";

/** The text of example.r, which the build puts here. */
declare const EXAMPLE_SOURCE: string;

const workbench = new Workbench();

function attempt(work: Promise<void>): void {
  work.catch((error: Error) => showNotice(error.message, "error"));
}

const download = (): void => attempt(workbench.download(byId<HTMLSelectElement>("format").value as DownloadFormat));
const showHelp = (): void => byId<HTMLDialogElement>("help").showModal();

const COMMAND_KEYS: Readonly<Record<string, () => void>> = { o: chooseFiles, s: download };
const PLAIN_KEYS: Readonly<Record<string, () => void>> = { "/": () => workbench.focusFilter(), "?": showHelp };

function onKey(event: KeyboardEvent): void {
  // Some keyboards type characters with Ctrl and Alt together.
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  const isTyping = event.target instanceof Element && event.target.closest("input, .cm-editor, dialog") !== null;
  const action = isCommand ? COMMAND_KEYS[event.key] : isTyping ? undefined : PLAIN_KEYS[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

byId("open").addEventListener("click", chooseFiles);
byId("download").addEventListener("click", download);
byId("show-help").addEventListener("click", showHelp);
byId("dismiss").addEventListener("click", hideNotice);
connectPaneButtons();
onFilesGiven((files) => attempt(workbench.openFiles(files)));
window.addEventListener("keydown", onKey);
window.addEventListener("beforeunload", (event) => {
  if (workbench.edited) event.preventDefault();
});

const carried = byId("project").textContent;
const project = carried
  ? decodeProject(carried)
  : projectOfFiles({ "Example.r": new TextEncoder().encode(EXAMPLE_SOURCE) });
attempt(workbench.open(project));
workbench.focusList();
