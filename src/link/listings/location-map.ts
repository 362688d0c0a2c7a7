/** The map of `-l`, `-la` and `-lf`: tab-separated lines for other programs to read. */
import { hex } from "../../support/bytes.js";
import { routineA5Offset } from "../jump-table.js";
import { listedName, type Program } from "../program.js";
import type { Layout } from "../resources.js";
import {
  definingRecord,
  fileLines,
  type ListedSymbol,
  mappedSegments,
  mappedSymbols,
  offsetInSegment,
  showsContents,
} from "./common.js";

function symbolLine(listed: ListedSymbol, program: Program): string {
  const { symbol } = listed;
  const { segment } = symbol.module;
  const a5Offset = routineA5Offset(symbol) ?? 0;
  const flags = [symbol.external ? "" : "#", symbol.isEntryPoint ? "E" : "", showsContents(symbol, program) ? "C" : ""];
  const fields = [
    `${listedName(symbol)}\t`,
    segment.name,
    `$${hex(segment.number)},$${hex(offsetInSegment(listed))}`,
    a5Offset > 0 ? `@${hex(a5Offset)}` : " ",
    ` ${flags.join("")}`,
  ];
  if (program.options.listDefiningRecords) fields.push(definingRecord(symbol));
  return fields.join("\t");
}

export function* locationMap(program: Program, { dataBlock }: Layout): Iterable<string> {
  yield* fileLines(program);
  for (const { name, number, size, liveModules } of mappedSegments(program)) {
    yield* ["", ` seg ${name} ${hex(number)}`];
    for (const listed of liveModules.flatMap((module) => mappedSymbols(module, dataBlock))) {
      if (listed.symbol.name !== "" || program.options.listAnonymous) yield symbolLine(listed, program);
    }
    yield ` size ${name} $${hex(size)}`;
  }
}
