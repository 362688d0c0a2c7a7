/** Gives each live module its address: a code offset in its segment, or a negative offset from A5. */
import { MAX_DATA_SIZE } from "../mac/resource-fork.js";
import { MAX_MODULE_SIZE } from "../object/model.js";
import { roundUp } from "../support/bytes.js";
import { inputError, warning } from "../support/diagnostics.js";
import { moveToFront } from "../support/lists.js";
import { findMainData } from "./main-entry.js";
import { headerSize, linkedSegments, type Program, paddedSize } from "./program.js";

const NEAR_DATA_WARNING_SIZE = 0x10000;

export function checkCodeSize(size: number): void {
  if (size > MAX_DATA_SIZE) throw inputError(`the code takes ${size} bytes, and a resource fork holds at most 16 MiB`);
}

export function layOutCode(program: Program): void {
  const { options } = program;
  const header = headerSize(options);
  let total = 0;
  for (const segment of linkedSegments(program)) {
    // Alignment is that of the resource, header included.
    let end = roundUp(header, options.codeAlignment);
    for (const module of segment.liveModules) {
      const start = roundUp(end, module.alignment);
      module.address = start - header;
      end = start + paddedSize(module, options);
    }
    segment.size = end - header;
    total += end;
  }
  checkCodeSize(total);
}

export function layOutData(program: Program): void {
  const { options, diagnostics, elf } = program;
  const { data } = program.segments;
  const main = findMainData(program);
  const downwards = data.liveModules.toReversed();
  if (main) moveToFront(downwards, main);
  let depth = 0;
  for (const module of downwards) {
    depth = roundUp(depth + paddedSize(module, options), module.alignment);
    module.address = 0 - depth;
  }
  data.size = depth;
  if (depth > MAX_MODULE_SIZE) {
    throw inputError(`the global data takes ${depth} bytes, past the limit of ${MAX_MODULE_SIZE >> 20} MiB`);
  }
  if (depth >= NEAR_DATA_WARNING_SIZE && options.model === "near" && !elf) {
    diagnostics.push(warning(`the global data takes ${depth} bytes; 16-bit references reach only the top 32 KB`));
  }
}
