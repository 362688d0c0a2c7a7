// Embeds the files of includes/ in a module, for the library and the page, which may have no disk to read them from.
import fs from "node:fs";

export function generateIncludes() {
  const names = fs.readdirSync("includes").filter((name) => /\.[rh]$/.test(name));
  const texts = Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(`includes/${name}`, "utf8")]));
  const declaration = `export const STANDARD_INCLUDES: Readonly<Record<string, string>> = ${JSON.stringify(texts)};`;
  fs.mkdirSync("src/generated", { recursive: true });
  fs.writeFileSync("src/generated/includes.ts", `// Written by the build, from includes/.\n${declaration}\n`);
}
