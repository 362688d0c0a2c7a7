/** Runs the passes of Link or Lib, which fail by throwing, and hands back their messages as data. */
import { type Diagnostic, diagnosticOf } from "../support/diagnostics.js";

export interface Outcome<Output> {
  /** Missing if there are errors. */
  readonly output?: Output;
  readonly diagnostics: readonly Diagnostic[];
}

export function outcomeOf<Output>(withWarnings: boolean, run: (diagnostics: Diagnostic[]) => Output): Outcome<Output> {
  const diagnostics: Diagnostic[] = [];
  let output: Output | undefined;
  try {
    output = run(diagnostics);
  } catch (error) {
    diagnostics.push(diagnosticOf(error));
  }
  return { output, diagnostics: diagnostics.filter(({ severity }) => withWarnings || severity !== "warning") };
}
