/** `-p`: what was read, and what became of it. */
import { describeResource, type Resource } from "../mac/resource.js";
import { plural } from "../support/diagnostics.js";
import type { Program } from "./program.js";

export function reportSummary(
  { files, modules, segments, diagnostics }: Program,
  resources: readonly Resource[],
): void {
  const live = modules.filter((module) => module.live);
  const entries = live
    .flatMap(({ symbol, entryPoints }) => [symbol, ...entryPoints])
    .filter((symbol) => symbol.jumpEntryOffset !== undefined);
  const messages = [
    `read ${plural(files.length, "file")}, and kept ${live.length} of ${plural(modules.length, "module")}`,
    `${plural(segments.data.size, "byte")} of global data`,
    plural(entries.length, "jump-table entry", "jump-table entries"),
    ...resources.map((it) => `${describeResource(it)} "${it.name}": ${plural(it.data.length, "byte")}`),
  ];
  for (const message of messages) diagnostics.push({ severity: "note", message });
}
