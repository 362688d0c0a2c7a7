/** Text, bytes, tables and swatches of any length. The start of each is shown, and a button brings more. */
import { macRomanCharacter } from "../../src/mac/mac-roman.js";
import type { Swatch, Table } from "../../src/preview/model.js";
import { hex } from "../../src/support/bytes.js";
import { element } from "./dom.js";
import { formatCount, readable } from "./labels.js";

const FIRST_PORTION = 256;
const LARGEST_PORTION = 8192;
const BYTES_PER_LINE = 16;

/** Fills `holder` with the first of `count` items, and returns the button for the rest. */
function inPortions(holder: HTMLElement, count: number, noun: string, item: (index: number) => Node | string) {
  const more = element("button", { type: "button", className: "more" });
  let done = 0;
  const addPortion = (): void => {
    const length = Math.min(count - done, Math.max(FIRST_PORTION, Math.min(4 * done, LARGEST_PORTION)));
    holder.append(...Array.from({ length }, () => item(done++)));
    holder.normalize();
    more.textContent = `Show more (${formatCount(done)} of ${formatCount(count)} ${noun} shown)`;
    more.hidden = done === count;
  };
  more.addEventListener("click", addPortion);
  addPortion();
  return more;
}

/** It can take the focus, so that the keyboard can scroll it. */
function scroller(label: string, content: HTMLElement): HTMLElement {
  return element("div", { className: "scroller", tabIndex: 0, role: "region", ariaLabel: label }, content);
}

export function textView(label: string, text: string, kind: "code" | "prose"): HTMLElement[] {
  const lines = text.split("\n");
  const holder = kind === "code" ? element("pre") : element("div", { className: "prose" });
  const line = (index: number): string => `${kind === "code" ? lines[index] : readable(lines[index])}\n`;
  return [scroller(label, holder), inPortions(holder, lines.length, "lines", line)];
}

export function bytesView(data: Uint8Array): HTMLElement[] {
  const offsetDigits = Math.max(4, hex(data.length).length);
  const line = (index: number): string => {
    const start = index * BYTES_PER_LINE;
    const bytes = Array.from(data.subarray(start, start + BYTES_PER_LINE));
    const digits = bytes.map((byte, at) => hex(byte, 2) + (at % 2 === 0 ? "" : " ")).join("");
    const text = bytes.map(macRomanCharacter).join("");
    return `${hex(start, offsetDigits)}  ${digits.padEnd(BYTES_PER_LINE * 2.5)} ${text.replace(/\p{C}/gu, ".")}\n`;
  };
  const holder = element("pre", {}, data.length === 0 && "(none)");
  return [scroller("Bytes", holder), inPortions(holder, Math.ceil(data.length / BYTES_PER_LINE), "lines", line)];
}

export function tableView({ title, columns, rows }: Table): HTMLElement[] {
  const head = element("tr", {}, ...columns.map((column) => element("th", { scope: "col" }, column)));
  const body = element("tbody");
  const row = (index: number): Node =>
    element("tr", {}, ...rows[index].map((cell) => element("td", {}, readable(`${cell}`))));
  const table = element("table", {}, element("thead", {}, head), body);
  return [scroller(title, table), inPortions(body, rows.length, "rows", row)];
}

export function swatchesView(swatches: readonly Swatch[]): HTMLElement[] {
  const holder = element("div", { className: "swatches" });
  const swatch = (index: number): Node => {
    const code = `#${hex(swatches[index].color, 6)}`;
    const chip = element("i");
    chip.style.background = code;
    const labels = [swatches[index].label, element("span", { className: "quiet" }, code)];
    return element("div", { className: "swatch" }, chip, ...labels);
  };
  return [scroller("Colours", holder), inPortions(holder, swatches.length, "colours", swatch)];
}
