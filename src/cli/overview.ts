/** What `forksmith` does when its first argument names no tool. */
import { didYouMean } from "../support/suggest.js";
import { VERSION } from "../support/version.js";
import { CATALOG } from "./catalog.js";
import { processTerminal } from "./process-terminal.js";

function helpText(): string {
  const tools = Object.entries(CATALOG).map(([name, summary]) => `  ${name.padEnd(14)}${summary}\n`);
  return (
    "Usage: forksmith TOOL [argument...]\n       forksmith --help | --version\n\n" +
    `${tools.join("")}\nTool names ignore letter case. 'forksmith TOOL --help' lists a tool's options.\n`
  );
}

export function main([first]: readonly string[]): number {
  if (first === "--version") {
    processTerminal.writeOutput(`forksmith ${VERSION}\n`);
    return 0;
  }
  if (first === "--help" || first === "-h" || first === "help") {
    processTerminal.writeOutput(helpText());
    return 0;
  }
  if (first === undefined) {
    processTerminal.writeError(helpText());
  } else {
    const suggestion = didYouMean(first, Object.keys(CATALOG));
    processTerminal.writeError(
      `forksmith: error: unknown tool '${first}'${suggestion}\nRun 'forksmith --help' for the tools.\n`,
    );
  }
  return 1;
}
