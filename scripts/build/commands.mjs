// One bundle for each command, so that a tool loads none of the others' code.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const SHARED_OPTIONS = { bundle: true, platform: "node", target: "node20", format: "cjs", logLevel: "warning" };

function buildCommand(tool) {
  const contents = `
    import { runAsProcess } from "./main.js";
    import { command } from "./commands/${tool}.js";
    export const main = (args, packageRoot) => runAsProcess(command, args, packageRoot);`;
  return build({ ...SHARED_OPTIONS, stdin: { contents, resolveDir: "src/cli" }, outfile: `dist/commands/${tool}.cjs` });
}

export async function buildCommands(onlyTools) {
  const allTools = fs.readdirSync("src/cli/commands").map((file) => path.basename(file, ".ts"));
  await Promise.all([
    ...(onlyTools.length > 0 ? onlyTools : allTools).map(buildCommand),
    build({ ...SHARED_OPTIONS, entryPoints: ["src/cli/overview.ts"], outfile: "dist/overview.cjs" }),
  ]);
}
