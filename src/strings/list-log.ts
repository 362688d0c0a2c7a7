/** Gathers what is wrong with a list, so that one run shows several faults but a wrong file does not fill the screen. */
import { type Diagnostic, inputError, type Note, type Place, warning } from "../support/diagnostics.js";

const MAX_ERRORS = 50;
const LONGEST_QUOTATION = 60;

export class ListLog {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;

  /** Throws once there are too many. */
  error(message: string, place: Place, notes?: readonly Note[]): void {
    if (this.errorCount === MAX_ERRORS) throw inputError(`stopping after ${MAX_ERRORS} errors`, { file: place.file });
    this.errorCount++;
    this.diagnostics.push({ severity: "error", cause: "input", message, place, notes });
  }

  warn(message: string, place?: Place, notes?: readonly Note[]): void {
    this.diagnostics.push(warning(message, place, notes));
  }
}

/** Text from the list, for a message. */
export function quotation(text: string): string {
  return `'${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}...` : text}'`;
}
