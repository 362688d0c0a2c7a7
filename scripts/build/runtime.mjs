// Turns the assembly sources in runtime/ into TypeScript modules that hold their bytes.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SOURCES = path.join(ROOT, "runtime");
const OUTPUT = path.join(ROOT, "src", "link", "runtime");
const LINE_LENGTH = 112;

const run = (tool, args) => execFileSync(`m68k-linux-gnu-${tool}`, args, { cwd: SOURCES, stdio: "inherit" });

/** The bytes of a source once assembled, and passed through objcopy with `conversion`. */
function assemble(source, conversion) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "forksmith-runtime-"));
  try {
    const object = path.join(folder, "object");
    run("as", ["-m68000", "--fatal-warnings", source, "-o", object]);
    run("objcopy", [...conversion, object]);
    return fs.readFileSync(object);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function bytesExpression(bytes) {
  const lines = bytes.toString("base64").match(new RegExp(`.{1,${LINE_LENGTH}}`, "g"));
  return `decodeBase64(\`\n${lines.join("\n")}\n\`)`;
}

const moduleText = (declarations) => `// Written by \`npm run assemble\`, from runtime/.
import { decodeBase64 } from "./base64.js";

${declarations}
`;

function bootstrapModule() {
  const bytes = assemble("bootstrap.s", ["--output-target=binary", "--only-section=.text"]);
  return moduleText(`/** The whole "32-bit bootstrap" resource, with its near header. */
export const BOOTSTRAP_SEGMENT: Uint8Array = ${bytesExpression(bytes)};`);
}

const OBJECTS = {
  applicationStartUp: "start-application.s",
  resourceStartUp: "start-resource.s",
  support: "support.s",
};

function objectsModule() {
  const declare = ([name, source]) => `/** The ELF object of runtime/${source}. */
export function ${name}Object(): Uint8Array {
  return ${bytesExpression(assemble(source, ["--strip-unneeded"]))};
}`;
  return moduleText(Object.entries(OBJECTS).map(declare).join("\n\n"));
}

/** The text of each generated module, by its path. */
export function assembleRuntime() {
  return {
    [path.join(OUTPUT, "bootstrap.ts")]: bootstrapModule(),
    [path.join(OUTPUT, "objects.ts")]: objectsModule(),
  };
}
