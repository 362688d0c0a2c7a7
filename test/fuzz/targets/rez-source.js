import { createMemoryHost } from "../../../src/host/memory-host.js";
import { compileRez } from "../../../src/rez/compile.js";
import { decompile } from "../../../src/rez/decompile.js";
import { formatDiagnostic } from "../../../src/support/format-diagnostic.js";
import { caseFiles } from "../case-files.js";

const host = createMemoryHost({ lib: caseFiles("rez", /^include-all\/in\/.*\.fork$/)[0], "a.r": "#define A 1" });
const LARGEST_DECOMPILED = 1 << 16;

export const target = {
  seeds: () => ["rez", "rez-today", "derez"].flatMap((group) => caseFiles(group, /\/in\/.*\.r$/)),
  run(bytes) {
    const sources = [{ name: "in.r", bytes }];
    const options = {
      script: bytes.length % 8 === 0 ? "Japanese" : "Roman",
      appendTo: bytes.length % 2 ? [] : undefined,
    };
    const { resources, diagnostics } = compileRez(sources, host, options);
    for (const diagnostic of diagnostics) formatDiagnostic(diagnostic);
    const small = resources.filter(({ data }) => data.length <= LARGEST_DECOMPILED);
    decompile(small, sources, host, { ...options, lossless: true });
  },
};
