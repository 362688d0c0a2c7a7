// Prepares the standard include files: embedded in a module for hosts with no disk, and precompiled for speed.
import fs from "node:fs";
import { build } from "esbuild";

export function generateIncludes() {
  const names = fs.readdirSync("includes").filter((name) => /\.[rh]$/.test(name));
  const texts = Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(`includes/${name}`, "utf8")]));
  const declaration = `export const STANDARD_INCLUDES: Readonly<Record<string, string>> = ${JSON.stringify(texts)};`;
  fs.mkdirSync("src/generated", { recursive: true });
  fs.writeFileSync("src/generated/includes.ts", `// Written by the build, from includes/.\n${declaration}\n`);
}

const RECORDER = `
  import { createMemoryHost } from "./host/memory-host.js";
  import { recordStandardFiles } from "./rez/precompiled/record.js";
  export const recordings = recordStandardFiles(createMemoryHost());`;

export async function precompileIncludes() {
  const { outputFiles } = await build({
    stdin: { contents: RECORDER, resolveDir: "src" },
    bundle: true,
    format: "esm",
    write: false,
  });
  const { recordings } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  fs.rmSync("dist/includes", { recursive: true, force: true });
  fs.mkdirSync("dist/includes", { recursive: true });
  for (const [path, recording] of recordings) fs.writeFileSync(path, JSON.stringify(recording));
}
