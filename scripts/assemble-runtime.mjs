// Assembles runtime/ into src/link/runtime/. The results are committed, so building the package needs no assembler.
import fs from "node:fs";
import { assembleRuntime } from "./build/runtime.mjs";

for (const [file, text] of Object.entries(assembleRuntime())) fs.writeFileSync(file, text);
