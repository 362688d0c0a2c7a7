/** Refuses options that are out of range or that contradict each other. */
import { type Diagnostic, inputError, usageError, warning } from "../support/diagnostics.js";
import type { LinkOptions } from "./options.js";

const SYM_PAGE_SIZES = { least: 2048, greatest: 32766 };

function checkAlignment(option: string, alignment: number): void {
  // Apple's linker gives this the status of bad input, not of bad usage.
  if (!Number.isInteger(Math.log2(alignment)) || alignment < 1) {
    throw inputError(`${option} needs a power of two, not ${alignment}`);
  }
}

export function checkOptions(options: LinkOptions, diagnostics: Diagnostic[]): void {
  const { standAlone, model, symPageSize } = options;
  if (standAlone?.type === "CODE")
    throw usageError("-rt cannot make a 'CODE' resource; leave it out for an application");
  if (standAlone && model === "far") throw usageError("-rt cannot be used with -model far");
  const { least, greatest } = SYM_PAGE_SIZES;
  if (symPageSize < least || symPageSize > greatest || symPageSize % 2 !== 0) {
    throw usageError(`-pg needs an even size from ${least} to ${greatest}, not ${symPageSize}`);
  }
  checkAlignment("-ac", options.codeAlignment);
  checkAlignment("-ad", options.dataAlignment);
  if (options.wrap && model === "far") diagnostics.push(warning("-wrap has no effect with -model far"));
}
