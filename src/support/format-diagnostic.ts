/** Lays out a diagnostic as `file:line:column: error: message`, the source line with a caret, and its notes. */
import type { Diagnostic, Note, Place } from "./diagnostics.js";

export interface FormatOptions {
  /** Stands in for the place of a diagnostic that has none. */
  readonly tool?: string;
  /** Use ANSI colours. */
  readonly colour?: boolean;
}

const ANSI_STYLES = { place: "1", error: "1;31", warning: "1;35", note: "1;36", caret: "1;32" };
type Paint = (style: keyof typeof ANSI_STYLES, text: string) => string;

/** How much of a long line is shown on each side of the caret. */
const CONTEXT_WIDTH = 80;
const CONTROL_PICTURES = 0x2400;

/** Text from a file must not move the cursor or recolour the terminal. */
function withoutControls(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, (control) =>
    control < " " ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : "\ufffd",
  );
}

/** Blanks as wide as `text` is on a terminal. */
function blanksUnder(text: string): string {
  const doubleWidth = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/;
  const blank = (character: string): string => (character === "\t" ? "\t" : doubleWidth.test(character) ? "  " : " ");
  return Array.from(text.replace(/\p{M}/gu, ""), blank).join("");
}

function describePlace({ file, line, column, offset }: Place): string {
  if (line !== undefined) return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
  return offset === undefined ? file : `${file}: offset ${offset}`;
}

function excerpt({ sourceLine, column = 1, length = 1 }: Place, paint: Paint): string {
  if (sourceLine === undefined) return "";
  const at = column - 1;
  const start = Math.max(0, at - CONTEXT_WIDTH);
  const end = at + CONTEXT_WIDTH;
  const before = (start > 0 ? "..." : "") + sourceLine.slice(start, at);
  const after = sourceLine.slice(at, end) + (end < sourceLine.length ? "..." : "");
  const caret = "^".padEnd(blanksUnder(after.slice(0, length)).length, "~");
  return `    ${withoutControls(before + after)}\n    ${blanksUnder(before)}${paint("caret", caret)}\n`;
}

function formatNote(severity: Diagnostic["severity"], note: Note, origin: string | undefined, paint: Paint): string {
  const where = note.place ? describePlace(note.place) : origin;
  const prefix = where === undefined ? "" : `${paint("place", `${withoutControls(where)}:`)} `;
  const heading = `${prefix}${paint(severity, `${severity}:`)} ${withoutControls(note.message)}\n`;
  return note.place ? heading + excerpt(note.place, paint) : heading;
}

/** The text to show for a diagnostic. It ends with a line end. */
export function formatDiagnostic(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  const paint: Paint = (style, text) => (options.colour ? `\x1b[${ANSI_STYLES[style]}m${text}\x1b[0m` : text);
  const notes = (diagnostic.notes ?? []).map((note) => formatNote("note", note, undefined, paint));
  return formatNote(diagnostic.severity, diagnostic, options.tool, paint) + notes.join("");
}
