/**
 * The tables from which the start-up code for ELF objects sets a program up: its initial data, and the fields that
 * hold addresses. They take the place of MPW's data block. runtime/README.md has the format.
 */
import { type Definition, NO_FIELD, type Segment } from "../../object/model.js";
import type { ByteWriter } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import type { DataBlock } from "../data-block.js";
import { packData, writeNumber } from "../packing.js";
import { describeField, listedName, type Program, placeOf } from "../program.js";
import { formOf } from "../reference-forms.js";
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

interface AddressFields {
  readonly ofCode: number[];
  readonly ofA5World: number[];
}

/** @param origin is where the segment's address 0 lies in the area that the start-up code relocates */
function findAddressFields(segment: Segment, origin: number, { options, segments }: Program): AddressFields {
  const fields: AddressFields = { ofCode: [], ofA5World: [] };
  // Far code is the bootstrap's to relocate, but the pointers in MPW's data are not.
  const mpwForm = segment === segments.data ? "a5-relocated" : undefined;
  for (const module of segment.liveModules) {
    for (const reference of module.references) {
      const target = reference.target.definition;
      if (!target || reference.offset === NO_FIELD) continue;
      const form = formOf(reference, module, target, options);
      const offset = origin + module.address + reference.offset;
      if (form === "segment-at-start-up") fields.ofCode.push(offset);
      else if (form === "a5-at-start-up" || form === mpwForm) fields.ofA5World.push(offset);
    }
  }
  return fields;
}

function refuseRepeatedField(segment: Segment, address: number): never {
  const module = segment.liveModules.findLast((other) => other.address <= address) ?? segment.liveModules[0];
  throw inputError(`${describeField(module, address - module.address)} has two relocations`, placeOf(module));
}

/** Each field is given by its distance from the one before, and the first by that from -1. The list ends with 0. */
function writeList(out: ByteWriter, offsets: readonly number[], segment: Segment, origin: number): void {
  let previous = -1;
  for (const offset of Int32Array.from(offsets).sort()) {
    if (offset === previous) refuseRepeatedField(segment, offset - origin);
    writeNumber(out, offset - previous);
    previous = offset;
  }
  writeNumber(out, 0);
}

function writeLists(out: ByteWriter, segment: Segment, origin: number, program: Program): void {
  const { ofCode, ofA5World } = findAddressFields(segment, origin, program);
  writeList(out, ofCode, segment, origin);
  if (!program.options.standAlone) writeList(out, ofA5World, segment, origin);
}

export function writeStartUpTables(out: ByteWriter, program: Program, tables: DataBlock, data: Uint8Array): void {
  writeNumber(out, tables.symbol.address);
  if (!program.options.standAlone) {
    writeNumber(out, data.length);
    out.bytes(packData(data));
    writeLists(out, program.segments.data, data.length, program);
  }
  writeLists(out, tables.segment, 0, program);
  out.align(2);
}
