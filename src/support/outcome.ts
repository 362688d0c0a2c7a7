/** Runs a tool that may fail by throwing, and hands back its messages as data. */
import { type Diagnostic, diagnosticOf, hasErrors } from "./diagnostics.js";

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
  if (hasErrors(diagnostics)) output = undefined;
  return { output, diagnostics: diagnostics.filter(({ severity }) => withWarnings || severity !== "warning") };
}
