// Saves each command's bytecode. V8 compiles a function when it is first called, so the commands that builds run
// most often do a small job first, and the bytecode then covers all that such a job needs.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { bytecodePath, loadBundle } from "../../bin/forksmith.js";

const SAMPLE_SOURCE = `#include "Types.r"
resource 'STR#' (128, "Name", purgeable) { { "Café\\n", "b" } };
resource 'DITL' (128) { { {1, 2, 3, 4 + 1}, Button { enabled, "OK" } } };
data 'DATA' (128) { $"0001" };
`;

/** The linker's own support routines are an ELF object that needs no assembler. */
function writeSampleObject(folder) {
  const [outfile, object] = [path.join(folder, "objects.cjs"), path.join(folder, "sample.o")];
  buildSync({ entryPoints: ["src/link/runtime/objects.ts"], bundle: true, format: "cjs", outfile });
  fs.writeFileSync(object, createRequire(import.meta.url)(outfile).supportObject());
  return object;
}

function saveWithRehearsals(folder) {
  const [source, output] = [path.join(folder, "in.r"), path.join(folder, "out")];
  fs.writeFileSync(source, SAMPLE_SOURCE);
  const linkArgs = [writeSampleObject(folder), "-m", "memmove", "-o", path.join(folder, "program")];
  const rehearsals = {
    // The second run replaces the output of the first.
    link: [linkArgs, linkArgs],
    rez: [
      [source, "-o", output, "--container", "appledouble"],
      [source, "-o", output, "-a", "-t", "APPL"],
    ],
  };
  for (const file of fs.readdirSync("dist/commands").filter((name) => name.endsWith(".cjs"))) {
    const bundle = path.resolve("dist/commands", file);
    if (fs.existsSync(bytecodePath(bundle))) continue;
    const { main, script } = loadBundle(bundle);
    for (const args of rehearsals[path.basename(file, ".cjs")] ?? []) {
      if (main(args, process.cwd()) !== 0) throw new Error(`${file} failed its rehearsal`);
    }
    fs.writeFileSync(bytecodePath(bundle), script.createCachedData());
  }
}

export function saveBytecode() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "forksmith-"));
  try {
    saveWithRehearsals(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
