/** The process's three streams, used through their descriptors: Node's stream objects cost start-up time. */

import { fstatSync, readSync, writeSync } from "node:fs";
import { codeOf } from "../host/node-file-system.js";
import { ByteWriter } from "../support/bytes.js";
import { ioError } from "../support/diagnostics.js";
import { MAX_INPUT_SIZE, MAX_INPUT_SIZE_TEXT } from "../support/limits.js";
import type { Terminal } from "./command.js";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const READ_SIZE = 1 << 16;

/** Another process may have made a shared pipe non-blocking, so "try again" is no failure. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, 1);
    }
  }
}

function writeAll(descriptor: number, output: string | Uint8Array): void {
  const bytes = typeof output === "string" ? Buffer.from(output) : output;
  try {
    for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // A reader that has gone away, as in `DeRez … | head`, wants no more and no complaint.
    const readerIsGone = codeOf(error) === "EPIPE" || codeOf(error) === "EOF";
    if (descriptor === STDOUT && !readerIsGone) throw ioError(`cannot write the output (${codeOf(error)})`);
  }
}

function readInput(): Uint8Array {
  const input = new ByteWriter();
  try {
    for (let count = 1; count > 0 && input.length <= MAX_INPUT_SIZE; input.length += count) {
      count = patiently(() => readSync(STDIN, input.reserve(READ_SIZE), input.length, READ_SIZE, null));
    }
  } catch (error) {
    if (codeOf(error) !== "EOF") throw ioError(`cannot read standard input (${codeOf(error)})`);
  }
  if (input.length > MAX_INPUT_SIZE) throw ioError(`standard input is longer than the limit of ${MAX_INPUT_SIZE_TEXT}`);
  return input.finish();
}

export const processTerminal: Terminal = {
  get interactive(): boolean {
    // The first test spares builds, whose output goes to a pipe or a file, from loading Node's terminal code.
    return fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY === true;
  },
  readInput,
  writeOutput: (output) => writeAll(STDOUT, output),
  writeError: (text) => writeAll(STDERR, text),
};
