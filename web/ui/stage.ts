/** Shows a resource's pictures, enlarged by whole steps so that their pixels stay sharp. */
import type { Figure } from "../../src/preview/model.js";
import { canvasOf, element } from "./dom.js";

/** A scale, or 0 for one that suits the picture. */
export type Zoom = number;

const ZOOMS: readonly Zoom[] = [0, 1, 2, 4, 8];
/** Small pictures are enlarged to about this many pixels, and less when there are many. */
const COMFORTABLE_SIZE = 128;
const CROWDED_SIZE = 48;
const CROWD = 4;

function suitableScale(figures: readonly Figure[]): number {
  const largest = figures.reduce((most, { picture }) => Math.max(most, picture.width, picture.height), 1);
  return Math.max(1, Math.floor((figures.length > CROWD ? CROWDED_SIZE : COMFORTABLE_SIZE) / largest));
}

/** Pixels that are dropped to make a picture fit would break its lines and letters, so it is smoothed then. */
function smoothWhenReduced(entries: readonly ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    target.classList.toggle("reduced", contentRect.width < (target as HTMLCanvasElement).width);
  }
}

export class Stage {
  private readonly figures = element("div", { className: "stage", role: "group", ariaLabel: "Pictures" });
  private readonly sizes = new ResizeObserver(smoothWhenReduced);
  readonly zoomControl = element(
    "select",
    { ariaLabel: "Zoom" },
    ...ZOOMS.map((zoom) => element("option", { value: `${zoom}` }, zoom === 0 ? "Fit" : `${zoom * 100}%`)),
  );
  private shown: readonly Figure[] = [];

  constructor() {
    this.zoomControl.addEventListener("change", () => this.applyZoom());
  }

  /** `subject` names the resource for those who cannot see the pictures. */
  show(figures: readonly Figure[], subject: string): HTMLElement {
    this.shown = figures;
    this.sizes.disconnect();
    const elements = figures.map(({ caption, picture }) => {
      const canvas = Object.assign(canvasOf(picture), { role: "img", ariaLabel: `${subject}: ${caption}` });
      this.sizes.observe(canvas);
      return element("figure", {}, canvas, figures.length > 1 && element("figcaption", {}, caption));
    });
    this.figures.replaceChildren(...elements);
    this.applyZoom();
    return this.figures;
  }

  private applyZoom(): void {
    const zoom = Number(this.zoomControl.value);
    const scale = zoom || suitableScale(this.shown);
    this.figures.classList.toggle("fitted", zoom === 0);
    this.figures.tabIndex = zoom === 0 ? -1 : 0;
    for (const canvas of this.figures.querySelectorAll("canvas")) canvas.style.width = `${canvas.width * scale}px`;
  }
}
