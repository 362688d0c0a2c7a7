// The library: one ES module that runs in Node and in browsers, and its type declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

export async function buildLibrary() {
  await build({
    entryPoints: ["src/index.ts"],
    bundle: true,
    platform: "neutral",
    target: "es2023",
    outfile: "dist/index.js",
  });
  fs.rmSync("dist/types", { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "--project", "tsconfig.library.json"], { stdio: "inherit" });
}
