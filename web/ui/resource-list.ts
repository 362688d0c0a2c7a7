/** The list of resources by type. Only the rows in sight exist, so its length costs nothing. */
import { attributeNames, describeResource, type Resource } from "../../src/mac/resource.js";
import { Catalog } from "./catalog.js";
import { byId, canvasOf, element } from "./dom.js";
import { formatBytes, formatCount, typeTitle } from "./labels.js";

export interface ListEvents {
  select(resource: Resource): void;
  /** The user clicked a row, or pressed Enter on it. */
  activate(how: "click" | "key"): void;
}

interface Heading {
  readonly heading: string;
  count: number;
}

const SPARE_ROWS = 4;

function withHeadings(resources: readonly Resource[]): (Resource | Heading)[] {
  let current: Heading | undefined;
  return resources.flatMap((resource) => {
    if (current?.heading === resource.type) {
      current.count++;
      return resource;
    }
    current = { heading: resource.type, count: 1 };
    return [current, resource];
  });
}

function headingRow({ heading, count }: Heading): HTMLElement {
  return element(
    "div",
    { className: "row heading", ariaHidden: "true" },
    element("b", {}, heading),
    element("span", { className: "row-label quiet" }, typeTitle(heading)),
    element("small", { className: "quiet" }, formatCount(count)),
  );
}

function resourceRow(resource: Resource, catalog: Catalog): HTMLElement {
  const [name, size] = [catalog.nameOf(resource), formatBytes(resource.data.length)];
  const attributes = attributeNames(resource.attributes).join(", ");
  const { picture, words } = catalog.glance(resource);
  const ariaLabel = [describeResource(resource), name || words, size, attributes].filter(Boolean).join(", ");
  return element(
    "div",
    { className: "row", role: "option", ariaLabel, title: name },
    picture && element("span", { className: "thumbnail" }, canvasOf(picture)),
    element("span", { className: "row-id" }, `${resource.id}`),
    element(
      "span",
      { className: "row-label" },
      name ? element("span", {}, name) : element("i", { className: "quiet" }, words),
      element("small", { className: "quiet" }, attributes),
    ),
    element("small", { className: "quiet" }, size),
  );
}

export class ResourceList {
  private readonly box = byId("list");
  private readonly filter = byId<HTMLInputElement>("filter");
  private readonly content = this.box.appendChild(element("div", { className: "rows" }));
  /** Repeats the heading of the topmost rows once their own has scrolled away. */
  private readonly pinned = element("div", { className: "pinned" });
  private catalog = new Catalog([]);
  private shown: readonly Resource[] = [];
  private rows: readonly (Resource | Heading)[] = [];
  private rowElements = new Map<number, HTMLElement>();
  private selected: Resource | undefined;

  constructor(private readonly events: ListEvents) {
    this.box.addEventListener("scroll", () => this.draw());
    this.box.addEventListener("keydown", (event) => this.onKey(event));
    this.filter.addEventListener("input", () => this.onFilter());
    this.filter.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowDown" && event.key !== "Enter") return;
      event.preventDefault();
      this.focus();
    });
    new ResizeObserver(() => this.draw()).observe(this.box);
  }

  show(catalog: Catalog): void {
    this.catalog = catalog;
    this.shown = catalog.matching(this.filter.value);
    this.rows = withHeadings(this.shown);
    this.rowElements.clear();
    this.content.replaceChildren(this.pinned);
    this.content.style.height = `calc(${this.rows.length} * var(--row-height))`;
    const [shown, total] = [this.shown, catalog.resources].map(({ length }) => formatCount(length));
    byId("count").textContent = shown === total ? total : `${shown} of ${total}`;
    this.draw();
  }

  /** Marks a resource as the selected one. With `reveal`, it also scrolls there. */
  mark(resource: Resource | undefined, reveal: boolean): void {
    this.selected = resource;
    const index = resource ? this.rows.indexOf(resource) : -1;
    if (reveal && index >= 0) {
      const { scrollTop, clientHeight } = this.box;
      // The row above is kept clear for the pinned heading.
      const [least, most] = [(index + 1) * this.rowHeight - clientHeight, (index - 1) * this.rowHeight];
      const nearest = Math.max(least, Math.min(scrollTop, most));
      this.box.scrollTop = Math.abs(nearest - scrollTop) > clientHeight ? (least + most) / 2 : nearest;
    }
    this.draw();
  }

  clearFilter(): void {
    this.filter.value = "";
  }

  focus(): void {
    this.box.focus();
  }

  focusFilter(): void {
    this.filter.focus();
    this.filter.select();
  }

  /** Zero while the list is hidden. */
  private get rowHeight(): number {
    return this.content.getBoundingClientRect().height / Math.max(1, this.rows.length);
  }

  private onFilter(): void {
    this.show(this.catalog);
    const kept = this.shown.find((resource) => resource === this.selected) ?? this.shown[0];
    if (kept) this.events.select(kept);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const target = this.targetOfKey(event.key);
    if (target === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (this.shown.length === 0) return;
    if (target === undefined) this.events.activate("key");
    else this.events.select(this.shown[Math.max(0, Math.min(target, this.shown.length - 1))]);
  }

  private targetOfKey(key: string): number | undefined {
    const { shown } = this;
    const at = this.selected ? shown.indexOf(this.selected) : -1;
    const page = Math.max(1, Math.floor(this.box.clientHeight / this.rowHeight) - 1);
    const targets: Record<string, number> = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      PageUp: at - page,
      PageDown: at + page,
      Home: 0,
      End: shown.length - 1,
      ArrowLeft: shown.findIndex(({ type }) => type === shown[at - 1]?.type),
      ArrowRight: shown.findLastIndex(({ type }) => type === shown[at]?.type) + 1,
    };
    return targets[key];
  }

  private createRow(index: number): HTMLElement {
    const row = this.rows[index];
    const created = "heading" in row ? headingRow(row) : resourceRow(row, this.catalog);
    created.id = `row-${index}`;
    created.style.top = `calc(${index} * var(--row-height))`;
    if ("heading" in row) return created;
    created.ariaSetSize = `${this.shown.length}`;
    created.ariaPosInSet = `${this.shown.indexOf(row) + 1}`;
    created.addEventListener("click", () => {
      this.events.select(row);
      this.events.activate("click");
    });
    return created;
  }

  private indicesInSight(): number[] {
    const { rowHeight } = this;
    if (rowHeight === 0) return [];
    const first = Math.max(0, Math.floor(this.box.scrollTop / rowHeight) - SPARE_ROWS);
    const count = Math.ceil(this.box.clientHeight / rowHeight) + 2 * SPARE_ROWS;
    return this.rows.slice(first, first + count).map((_, step) => first + step);
  }

  private pinHeading(): void {
    const top = Math.floor(this.box.scrollTop / this.rowHeight);
    const heading = this.rows.findLast((row, index): row is Heading => index <= top && "heading" in row);
    this.pinned.replaceChildren(...(heading ? [headingRow(heading)] : []));
  }

  private draw(): void {
    const active = this.selected ? this.rows.indexOf(this.selected) : -1;
    // A screen reader needs the selected row even when it is out of sight.
    const wanted = new Set(active < 0 ? this.indicesInSight() : [...this.indicesInSight(), active]);
    for (const [index, row] of this.rowElements) {
      if (wanted.has(index)) continue;
      row.remove();
      this.rowElements.delete(index);
    }
    let following: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      const row: HTMLElement =
        this.rowElements.get(index) ?? this.content.insertBefore(this.createRow(index), following);
      if (row.role === "option") row.ariaSelected = `${index === active}`;
      this.rowElements.set(index, row);
      following = row;
    }
    this.pinHeading();
    if (active < 0) this.box.removeAttribute("aria-activedescendant");
    else this.box.setAttribute("aria-activedescendant", `row-${active}`);
  }
}
