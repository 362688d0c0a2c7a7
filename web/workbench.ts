/** Ties the three panes to the open file: what is selected, and what opening and downloading do. */
import type { Resource } from "../src/mac/resource.js";
import { baseName } from "../src/support/paths.js";
import type { DownloadFormat, FileSummary } from "../src/workbench/open-file.js";
import { type Project, projectOfFiles } from "../src/workbench/project.js";
import { LiveSource } from "./editor/live-source.js";
import { Catalog } from "./ui/catalog.js";
import { DetailPane } from "./ui/detail-pane.js";
import { byId } from "./ui/dom.js";
import { download, readFiles } from "./ui/file-transfer.js";
import { describeFile } from "./ui/labels.js";
import { hideNotice, showNotice } from "./ui/notice.js";
import { isNarrow, showPane } from "./ui/panes.js";
import { ResourceList } from "./ui/resource-list.js";
import { WorkerClient } from "./worker/client.js";

/** A file opens on the first of these that it has, since they say most about it. */
const OPENING_TYPES = ["DLOG", "ALRT", "icl8", "ICN#", "MENU"];

export class Workbench {
  private readonly worker = new WorkerClient();
  private readonly list = new ResourceList({
    select: (resource) => this.choose(resource),
    activate: (how) => this.activate(how),
  });
  private readonly detail = new DetailPane({
    select: (resource) => this.choose(resource),
    edit: () => this.edit(),
    decompile: (resource) => this.worker.call("decompile", { ...resource, data: resource.data.slice() }),
  });
  private readonly source = new LiveSource(this.worker, {
    compiled: (resources, hasErrors) => this.onCompiled(resources, hasErrors),
    pointAt: ({ type, id }) => this.follow(this.catalog.index.find(type, id)),
    editedChanged: (edited) => this.showEdited(edited),
    leave: () => this.focusList(),
  });
  private file: FileSummary | undefined;
  private catalog = new Catalog([]);
  private selected: Resource | undefined;

  get edited(): boolean {
    return this.source.edited;
  }

  async open(project: Project): Promise<void> {
    const file = await this.worker.call("open", project);
    this.file = file;
    this.selected = undefined;
    hideNotice();
    byId("file-name").textContent = baseName(project.main);
    byId("file-summary").textContent = describeFile(file);
    byId("source-name").textContent = file.isSource ? baseName(file.sourceName) : "Decompiled source";
    this.list.clearFilter();
    this.showResources(file.resources);
    await this.source.load(file.sourceName);
    if (this.selected) this.source.reveal(this.selected);
  }

  async openFiles(files: readonly File[]): Promise<void> {
    const project = projectOfFiles(await readFiles(files));
    const question = `Open “${project.main}” and lose the edits that you have not downloaded?`;
    if (!this.edited || confirm(question)) await this.open(project);
  }

  async download(format: DownloadFormat): Promise<void> {
    if (!this.file) return;
    const { document } = this.source;
    const { name, bytes, notice } = await this.worker.call("save", format, this.source.text);
    download(name, bytes);
    // A source's comments and macros are in no fork.
    if (format === "rez" || !this.file.isSource) this.source.markSaved(document);
    if (notice) showNotice(notice, "note");
    else hideNotice();
  }

  focusList(): void {
    showPane("list");
    this.list.mark(this.selected, true);
    this.list.focus();
  }

  focusFilter(): void {
    showPane("list");
    this.list.focusFilter();
  }

  private showEdited(edited: boolean): void {
    byId("edited").hidden = !edited;
    document.title = `${edited ? "• " : ""}${byId("file-name").textContent} – forksmith`;
  }

  /** While the source has errors, the last good resources stay in sight. */
  private onCompiled(resources: readonly Resource[], hasErrors: boolean): void {
    if (!hasErrors || this.catalog.resources.length === 0) this.showResources(resources);
  }

  private showResources(resources: readonly Resource[]): void {
    this.catalog = new Catalog(resources, this.file?.script);
    this.list.show(this.catalog);
    const { index, resources: sorted } = this.catalog;
    const kept = this.selected && index.find(this.selected.type, this.selected.id);
    const next =
      kept ?? OPENING_TYPES.flatMap((type) => sorted.find((each) => each.type === type) ?? [])[0] ?? sorted[0];
    this.select(next, kept === undefined);
    if (!next) this.detail.showNothing("There are no resources yet. Those that the source describes will show here.");
  }

  private select(resource: Resource | undefined, reveal = true): void {
    this.list.mark(resource, reveal);
    if (resource && resource !== this.selected) this.detail.show(resource, this.catalog);
    this.selected = resource;
  }

  /** A dialog stays in sight while its items or icons are edited. */
  private follow(resource: Resource | undefined): void {
    if (resource && !this.detail.isDrawnWith(resource)) this.select(resource);
  }

  /** A selection that was not made in the editor, which therefore follows it. */
  private choose(resource: Resource): void {
    this.select(resource);
    this.source.reveal(resource);
  }

  private activate(how: "click" | "key"): void {
    if (isNarrow()) {
      showPane("detail");
      byId("detail").focus();
    } else if (how === "key") {
      this.edit();
    }
  }

  private edit(): void {
    this.source.focus();
    if (this.selected) this.source.reveal(this.selected);
  }
}
