/** The errors that unwind Rez's parsers. They carry positions, which become lines only when they are reported. */
import type { Cause } from "../support/diagnostics.js";

/** A place in all the text that a run has read, macro expansions included. `SourceMap` resolves it. */
export type Position = number;

export interface Remark {
  readonly message: string;
  readonly position: Position;
}

/** Ends the statement or directive that is being read. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly position: Position,
    readonly remarks: readonly Remark[] = [],
  ) {
    super(message);
  }
}

/** Ends the run, because whatever followed would only give more errors. */
export class FatalFault extends Fault {
  constructor(
    message: string,
    position: Position,
    readonly dueTo: Cause = "input",
  ) {
    super(message, position);
  }
}

/** The fault that a caught value is, if parsing can go on after it. Anything else is thrown on. */
export function recoverable(error: unknown): Fault {
  if (error instanceof Fault && !(error instanceof FatalFault)) return error;
  throw error;
}
