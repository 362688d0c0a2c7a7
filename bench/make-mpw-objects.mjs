#!/usr/bin/env node
// Writes FILES object files in MPW's format, of 500 functions each: make-mpw-objects.mjs FOLDER FILES
// Every function is a module and has its own variable; about a third of them are dead. Each file is one segment.
// Link them with -model far. The records are written here, so the input does not depend on the code that is measured.
import fs from "node:fs";
import path from "node:path";

const [folder, files] = [process.argv[2], Number(process.argv[3])];
if (!(files > 0)) throw new Error("usage: make-mpw-objects.mjs FOLDER FILES");

const PER_FILE = 500;
const CALLS = 4;
const TYPE = { first: 1, last: 2, dictionary: 4, module: 5, entryPoint: 6, contents: 8, reference: 9 };
const FLAG = { data: 0x01, strictIds: 0x01, external: 0x08, main: 0x10, forced: 0x80 };
const [JSR_LONG, ADDQ_LONG, RTS] = [0x4eb9, 0x52b9, 0x4e75];
const INSTRUCTION_SIZE = 6;
const OPCODE_SIZE = 2;

let seed = 1;
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}
const liveCallee = () => 3 * below(Math.floor((files * PER_FILE) / 3)) + below(2) || 1;

const words = (...values) => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
const fixedRecord = (type, flags, ...fields) => [type, flags, ...words(...fields)];

function sizedRecord(type, flags, body) {
  const padding = body.length % 2 === 0 ? [] : [0];
  return [type, flags, ...words(4 + body.length), ...body, ...padding];
}

function routine(n, segmentId, idOf) {
  const targets = [...Array.from({ length: CALLS }, () => `f${liveCallee()}`), `v${n}`];
  const opcodes = [...Array(CALLS).fill(JSR_LONG), ADDQ_LONG];
  const reference = (name, at) =>
    sizedRecord(TYPE.reference, 0, words(idOf(name), at * INSTRUCTION_SIZE + OPCODE_SIZE));
  return [
    fixedRecord(TYPE.module, FLAG.external | (n === 0 ? FLAG.main : 0), idOf(n === 0 ? "main" : `f${n}`), segmentId),
    sizedRecord(TYPE.contents, 0, words(...opcodes.flatMap((opcode) => [opcode, 0, 0]), RTS)),
    ...targets.map(reference),
    fixedRecord(TYPE.module, FLAG.external | FLAG.data, idOf(`v${n}`), 4),
    sizedRecord(TYPE.contents, FLAG.data, words(n >> 16, n)),
  ];
}

/** Stands in for the run-time library, so that the linker packs the initial data. */
function dataInitialiser(segmentId, idOf) {
  return [
    fixedRecord(TYPE.module, FLAG.external | FLAG.forced, idOf("_DATAINIT"), segmentId),
    sizedRecord(TYPE.contents, 0, words(RTS)),
    fixedRecord(TYPE.entryPoint, FLAG.external, idOf("_A5Init3"), 0, 0),
  ];
}

function objectFile(file) {
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, ids.size + 1).size;
  const segmentId = idOf(`Segment${file}`);
  const body = Array.from({ length: PER_FILE }, (_, i) => routine(file * PER_FILE + i, segmentId, idOf)).flat();
  if (file === 0) body.push(...dataInitialiser(segmentId, idOf));
  const names = [...ids.keys()].flatMap((name) => [name.length, ...Buffer.from(name)]);
  const dictionary = sizedRecord(TYPE.dictionary, 0, [...words(1), ...names]);
  return Buffer.from(
    [fixedRecord(TYPE.first, FLAG.strictIds, 2), dictionary, ...body, fixedRecord(TYPE.last, 0)].flat(),
  );
}

fs.mkdirSync(folder, { recursive: true });
for (let file = 0; file < files; file++) fs.writeFileSync(path.join(folder, `unit${file}.o`), objectFile(file));
