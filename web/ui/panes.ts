/** Which panes are in sight. A narrow window has one at a time, and a wider one can hide the source. */
import { byId } from "./dom.js";

export type Pane = "list" | "detail" | "source";

/** Whether the window has room for only one pane. The style sheet decides that. */
export function isNarrow(): boolean {
  return byId("views").offsetParent !== null;
}

function setSourceShown(shown: boolean): void {
  document.body.classList.toggle("source-hidden", !shown);
  byId("toggle-source").ariaPressed = `${shown}`;
}

export function showPane(pane: Pane): void {
  document.body.dataset.view = pane;
  for (const button of byId("views").querySelectorAll("button")) button.ariaPressed = `${button.value === pane}`;
  if (pane === "source") setSourceShown(true);
}

export function connectPaneButtons(): void {
  const toggle = byId("toggle-source");
  toggle.addEventListener("click", () => setSourceShown(toggle.ariaPressed !== "true"));
  for (const button of byId("views").querySelectorAll("button")) {
    button.addEventListener("click", () => showPane(button.value as Pane));
  }
}
