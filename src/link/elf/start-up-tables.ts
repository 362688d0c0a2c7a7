/**
 * The tables from which the start-up code for ELF objects sets a program up: its initial data, and the fields that
 * hold addresses. They take the place of MPW's data block. runtime/README.md has the format.
 */
import type { Definition, Segment } from "../../object/model.js";
import type { ByteWriter } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import type { DataBlock } from "../data-block.js";
import { packData, writeNumber } from "../packing.js";
import { describeField, listedName, type Program, placeOf } from "../program.js";
import type { ElfProgram } from "./load-program.js";

/** @param mpwBlock is the symbol by which MPW's start-up code asks for its own block, if it does */
export function findStartUpTables(program: Program, { tables }: ElfProgram, mpwBlock?: Definition): DataBlock {
  if (mpwBlock) {
    const message = "the start-up code for ELF objects sets up all the data, so the program must not call _DATAINIT";
    throw inputError(message, mpwBlock.place);
  }
  const [data] = program.segments.data.liveModules;
  if (data && program.options.standAlone) {
    const message = `MPW objects reach '${listedName(data.symbol)}' through A5, which -rt with ELF objects does not set up`;
    throw inputError(message, placeOf(data));
  }
  return { symbol: tables, segment: tables.module.segment, definedOffset: tables.offset };
}

function refuseRepeatedField(segment: Segment, address: number): never {
  const module = segment.liveModules.findLast((other) => other.address <= address) ?? segment.liveModules[0];
  throw inputError(`${describeField(module, address - module.address)} has two relocations`, placeOf(module));
}

/**
 * Each field is given by its distance from the one before, and the first by that from -1. The list ends with 0.
 * @param origin is where the segment's address 0 lies in its image
 */
function writeList(out: ByteWriter, offsets: readonly number[], segment: Segment, origin: number): void {
  let previous = -1;
  const sorted = new Int32Array(offsets).sort();
  for (let index = 0; index < sorted.length; index++) {
    const offset = sorted[index];
    if (offset === previous) refuseRepeatedField(segment, offset - origin);
    writeNumber(out, offset - previous);
    previous = offset;
  }
  writeNumber(out, 0);
}

export function writeStartUpTables(out: ByteWriter, program: Program, elf: ElfProgram, dataImage: Uint8Array): void {
  const { tables, fieldsInCode, fieldsInData } = elf;
  const { data } = program.segments;
  const hasA5World = !program.options.standAlone;
  writeNumber(out, tables.address);
  if (hasA5World) {
    writeNumber(out, data.size);
    out.bytes(packData(dataImage));
    writeList(out, fieldsInData.ofCode, data, data.size);
    writeList(out, fieldsInData.ofA5World, data, data.size);
  }
  writeList(out, fieldsInCode.ofCode, tables.module.segment, 0);
  if (hasA5World) writeList(out, fieldsInCode.ofA5World, tables.module.segment, 0);
  out.align(2);
}
