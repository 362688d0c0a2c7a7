/** Diagnostics are data: a tool collects or throws them, and only the command or the page shows them. */

export interface Place {
  readonly file: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1, in UTF-16 units of `sourceLine`. */
  readonly column?: number;
  /** How much of `sourceLine` is at fault. */
  readonly length?: number;
  readonly sourceLine?: string;
  /** The byte offset in a binary file. */
  readonly offset?: number;
}

export interface Note {
  readonly message: string;
  readonly place?: Place;
}

/** What an error is due to. Each command maps these to its exit statuses. */
export type Cause = "usage" | "input" | "io";

export interface Diagnostic extends Note {
  readonly severity: "error" | "warning" | "note";
  /** For errors; "input" if left out. */
  readonly cause?: Cause;
  readonly notes?: readonly Note[];
}

/** An error that the user can mend. Anything else that is thrown is a bug. */
export class ToolError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.place ? `${diagnostic.place.file}: ${diagnostic.message}` : diagnostic.message);
    this.name = "ToolError";
  }
}

/** The command line is wrong. */
export function usageError(message: string): ToolError {
  return new ToolError({ severity: "error", cause: "usage", message });
}

/** The contents of a file are wrong. */
export function inputError(message: string, place?: Place, notes?: readonly Note[]): ToolError {
  return new ToolError({ severity: "error", cause: "input", message, place, notes });
}

/** A file cannot be found, read or written. */
export function ioError(message: string, place?: Place, notes?: readonly Note[]): ToolError {
  return new ToolError({ severity: "error", cause: "io", message, place, notes });
}

export function warning(message: string, place?: Place, notes?: readonly Note[]): Diagnostic {
  return { severity: "warning", message, place, notes };
}

/** The diagnostic that a caught value carries. A bug is thrown on. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof ToolError) return error.diagnostic;
  throw error;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** "1 byte", "2 bytes". */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
