/** The selected resource: its pictures and text, what DeRez makes of it, and its bytes. */
import { attributeNames, describeResource, type Resource } from "../../src/mac/resource.js";
import type { Preview } from "../../src/preview/model.js";
import type { Catalog } from "./catalog.js";
import { byId, type Child, element, present } from "./dom.js";
import { asSentence, formatBytes, readable } from "./labels.js";
import { bytesView, swatchesView, tableView, textView } from "./long-content.js";
import { Stage } from "./stage.js";

export interface DetailEvents {
  select(resource: Resource): void;
  edit(): void;
  decompile(resource: Resource): Promise<string>;
}

const MAX_LINKS = 40;

export class DetailPane {
  private readonly title = element("h2", { className: "detail-title" });
  private readonly body = element("div", { className: "detail-body" });
  private readonly stage = new Stage();
  private readonly editButton = element("button", { type: "button" }, "Edit");
  /** Sections stay open or shut from one resource to the next. */
  private readonly shutSections = new Set<string>();
  private readonly derezHolder = element("div");
  private shown: Resource | undefined;
  private parts: readonly Resource[] = [];
  private decompiling = false;

  constructor(private readonly events: DetailEvents) {
    this.editButton.addEventListener("click", () => events.edit());
    const bar = element("div", { className: "pane-bar" }, this.title, this.stage.zoomControl, this.editButton);
    byId("detail").append(bar, this.body);
  }

  isDrawnWith(resource: Resource): boolean {
    return this.parts.includes(resource);
  }

  showNothing(message: string): void {
    this.shown = undefined;
    this.title.textContent = "No resource";
    this.editButton.hidden = this.stage.zoomControl.hidden = true;
    this.body.replaceChildren(element("p", { className: "quiet" }, message));
  }

  show(resource: Resource, catalog: Catalog): void {
    const subject = describeResource(resource);
    const isRedraw = this.shown !== undefined && describeResource(this.shown) === subject;
    const scrollTop = isRedraw ? this.body.scrollTop : 0;
    const preview = catalog.preview(resource);
    this.shown = resource;
    this.parts = preview.uses;
    this.title.replaceChildren(`${subject} `, element("span", {}, catalog.nameOf(resource)));
    this.editButton.hidden = false;
    this.stage.zoomControl.hidden = !preview.figures?.length;
    if (!isRedraw) this.derezHolder.replaceChildren();
    this.body.replaceChildren(
      ...present(this.previewParts(preview, resource)),
      this.section("DeRez", [this.derezHolder]),
      this.section("Bytes", bytesView(resource.data)),
    );
    this.body.scrollTop = scrollTop;
    void this.fillDerez();
  }

  private previewParts(preview: Preview, resource: Resource): Child[] {
    const { problem, figures = [], notes, text, swatches, tables = [] } = preview;
    return [
      problem && element("p", { className: "problem" }, `This resource cannot be shown: ${problem}.`),
      figures.length > 0 && this.stage.show(figures, describeResource(resource)),
      ...notes.slice(0, MAX_LINKS).map((note) => element("p", { className: "warning" }, asSentence(note))),
      this.facts(preview, resource),
      text !== undefined && this.section("Text", textView("Text", text, "prose")),
      swatches && this.section("Colours", swatchesView(swatches)),
      ...tables.map((table) => table.rows.length > 0 && this.section(table.title, tableView(table))),
    ];
  }

  private facts({ facts = [], uses }: Preview, { data, attributes }: Resource): HTMLElement {
    const links = uses.slice(0, MAX_LINKS).map((other) => {
      const onclick = (): void => {
        this.events.select(other);
        byId("detail").focus();
      };
      return element("button", { type: "button", className: "link", onclick }, describeResource(other));
    });
    const fact = (label: string, ...value: Child[]): Node[] => [element("dt", {}, label), element("dd", {}, ...value)];
    return element(
      "dl",
      { className: "facts" },
      ...facts.flatMap(([label, value]) => fact(label, readable(value))),
      ...fact("Data", [formatBytes(data.length), ...attributeNames(attributes)].join(", ")),
      ...(links.length > 0 ? fact("Drawn with", ...links) : []),
    );
  }

  private section(title: string, content: readonly Node[]): HTMLElement {
    const summary = element("summary", {}, title);
    const section = element("details", { open: !this.shutSections.has(title) }, summary, ...content);
    section.addEventListener("toggle", () => this.shutSections[section.open ? "delete" : "add"](title));
    return section;
  }

  /** One request at a time, so that holding an arrow key down builds no queue. */
  private async fillDerez(): Promise<void> {
    const resource = this.shown;
    if (this.decompiling || !resource) return;
    this.decompiling = true;
    const text = await this.events.decompile(resource).catch((error: Error) => error.message);
    this.decompiling = false;
    if (resource === this.shown) this.derezHolder.replaceChildren(...textView("DeRez text", text.trimEnd(), "code"));
    else await this.fillDerez();
  }
}
