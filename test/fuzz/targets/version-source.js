import { diagnosticOf } from "../../../src/support/diagnostics.js";
import { setVersion } from "../../../src/version/set-version.js";
import { forkOf, mpst, vers, versSource } from "../../version/fixtures.js";

const FORK = forkOf(mpst("Version 1.2ß"), vers(1, "1.2b3", '"©"'));
const SOURCE = `// é\n#define Version "\\p0.0"   /* c */\n(* a *) Version = '0.0';   {c}
resource 'MPST' (0) {\n"Version 0.0"   /* c */\n};\n${versSource("(1, purgeable)")}`;
const RUNS = [
  { kind: "MPST", language: "c" },
  { kind: "MPST", language: "pascal" },
  { kind: "MPST", language: "rez" },
  { kind: "vers", language: "rez", id: 1 },
];

export const target = {
  seeds: () => ["utf8", "latin1", "utf16le"].map((encoding) => Buffer.from(SOURCE, encoding)),
  run(bytes) {
    for (const { language, ...request } of RUNS) {
      try {
        setVersion(FORK, { ...request, file: "Tool", sources: [{ language, file: "source", bytes }] });
      } catch (error) {
        // One language's refusal must not keep the input from the others. A bug is thrown on.
        diagnosticOf(error);
      }
    }
  },
};
