#!/usr/bin/env node
// Writes FILES assembly sources of 500 functions each, for GNU as (m68k): make-link-input.mjs FOLDER FILES
// Every function has its own section and its own variable; about a third of them are dead.
import fs from "node:fs";
import { below } from "./random.mjs";

const [folder, files] = [process.argv[2], Number(process.argv[3])];
if (!(files > 0)) throw new Error("usage: make-link-input.mjs FOLDER FILES");
const PER_FILE = 500;
const total = files * PER_FILE;
const liveCallee = () => 3 * below(Math.floor(total / 3)) + below(2);
const section = (kind, name, flags) => `.section .${kind}.${name},"${flags}"\n.balign 2\n.globl ${name}\n${name}:`;

const routine = (n) => `${section("text", n === 0 ? "main" : `f${n}`, "ax")}
${Array.from({ length: 4 }, () => `jsr f${liveCallee() || 1}`).join("\n")}
addq.l #1,v${n}
rts
${section("data", `v${n}`, "aw")} .long ${n}
`;

fs.mkdirSync(folder, { recursive: true });
for (let file = 0; file < files; file++) {
  fs.writeFileSync(
    `${folder}/unit${file}.s`,
    Array.from({ length: PER_FILE }, (_, i) => routine(file * PER_FILE + i)).join(""),
  );
}
