/** The bar under the toolbar that says what went wrong, or what a download lacks. */
import { byId } from "./dom.js";

export function showNotice(message: string, kind: "error" | "note"): void {
  byId("notice").classList.toggle("error", kind === "error");
  byId("notice").hidden = false;
  byId("notice-text").textContent = message;
}

export function hideNotice(): void {
  byId("notice").hidden = true;
}
