// One bundle for each command, so that a tool loads none of the others' code.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { bytecodePath } from "../../bin/forksmith.js";

const SHARED_OPTIONS = { bundle: true, platform: "node", target: "node20", format: "cjs", logLevel: "warning" };

// A bundle is read at every start, and short ASCII text reads quickest. Names stay, for stack traces and profiles.
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

async function buildCommand(tool) {
  const contents = `
    import { runAsProcess } from "./main.js";
    import { command } from "./commands/${tool}.js";
    export const main = (args, packageRoot) => runAsProcess(command, args, packageRoot);`;
  const outfile = `dist/commands/${tool}.cjs`;
  // V8 checks bytecode only against its source's length, so none may outlive its bundle.
  fs.rmSync(bytecodePath(outfile), { force: true });
  const { outputFiles } = await build({
    ...SHARED_OPTIONS,
    ...COMPACT,
    stdin: { contents, resolveDir: "src/cli" },
    write: false,
  });
  fs.writeFileSync(outfile, inAscii(outputFiles[0].text));
}

export async function buildCommands(onlyTools) {
  const allTools = fs.readdirSync("src/cli/commands").map((file) => path.basename(file, ".ts"));
  fs.mkdirSync("dist/commands", { recursive: true });
  await Promise.all([
    ...(onlyTools.length > 0 ? onlyTools : allTools).map(buildCommand),
    build({ ...SHARED_OPTIONS, entryPoints: ["src/cli/overview.ts"], outfile: "dist/overview.cjs" }),
  ]);
}
