// What the ELF and archive targets share: seeds that use every feature that Link reads, and a way to use an input.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { link } from "../../src/link/link.js";
import { resourceStartUpObject } from "../../src/link/runtime/objects.js";
import { hasProgram } from "../support/programs.js";

const PROGRAM = `
  .globl main, number; .weak absent, soft; .comm shared, 8, 2; .equ number, 12
  main: jsr inline; bsr.w soft; bsr.s soft; move.l absent, shared; lea near(%pc), %a0; jmp __mulsi3
  .reloc ., R_68K_16, number; .word 0
  .section .text.soft, "ax"; soft: move.l pointer, %d0; local: rts
  .section .text.inline, "axG", @progbits, inline, comdat; .globl inline; inline: rts
  .section .rodata; near: .long local - .
  .section .init_array.100, "aw"; .long local
  .section .dtors, "aw"; .long soft
  .data; pointer: .byte 1; .long pointer, main, zeroed
  .bss; zeroed: .skip 6`;

function assemble() {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "forksmith-"));
  try {
    execFileSync("m68k-linux-gnu-as", ["-m68000", "-o", "seed.o"], { cwd, input: `${PROGRAM}\n` });
    return fs.readFileSync(path.join(cwd, "seed.o"));
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** Without an assembler, an object of the runtime still exercises the reader. */
export function objectSeed() {
  return hasProgram("m68k-linux-gnu-as") ? assemble() : resourceStartUpObject();
}

/** Link returns its errors, so anything that this throws is a bug. */
export function linkBothWays(bytes) {
  const inputs = [{ name: "input", bytes }];
  link(inputs, { readableMap: true, crossReference: true, listUnreferenced: true });
  link(inputs, { standAlone: { type: "XCMD", id: 1 }, locationMap: true });
}
