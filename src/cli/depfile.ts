/** The dependency file that make and Ninja read. */
import { ioError } from "../support/diagnostics.js";

/** Escapes what either tool would otherwise take as syntax. */
function quotePath(path: string): string {
  if (/[\r\n\t;=|]|\\$/.test(path))
    throw ioError("a makefile cannot name this file, so --depfile cannot list it", { file: path });
  const driveLength = /^[A-Za-z]:[/\\]/.test(path) ? "C:".length : 0;
  const rest = path.slice(driveLength).replace(/(\\*)([ #:])/g, "$1$1\\$2");
  return path.slice(0, driveLength) + rest.replaceAll("$", "$$$$");
}

/** Each input also gets an empty rule, so that make goes on when one has been deleted. */
export function depfileText(output: string, inputs: readonly string[]): string {
  const prerequisites = inputs.map(quotePath);
  // In a target, make would read % as a pattern.
  const target = (quoted: string): string => quoted.replaceAll("%", "\\%");
  const rule = [`${target(quotePath(output))}:`, ...prerequisites].join(" \\\n  ");
  return `${rule}\n${prerequisites.map((input) => `\n${target(input)}:\n`).join("")}`;
}
