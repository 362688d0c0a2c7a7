// Builds one C header, and a resource fork for each language, into build/ or the folder that is given.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = path.dirname(fileURLToPath(import.meta.url));
const outputFolder = process.argv[2] ?? path.join(here, "build");
const source = (name) => path.relative(".", path.join(here, name));
const built = (name) => path.relative(".", path.join(outputFolder, name));

function forksmith(...args) {
  console.log(["forksmith", ...args].join(" "));
  const command = path.join(here, "..", "..", "bin", "forksmith.js");
  const { status } = spawnSync(process.execPath, [command, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function buildLanguage(language, ...options) {
  const rezSource = built(`${language}.r`);
  forksmith("BuildStrings", ...options, "-id", "128", "-in", source(`${language}.txt`), "-out", rezSource);
  forksmith("Rez", "Types.r", rezSource, "--container", "raw", "-o", built(`${language}.rsrc`));
}

const base = source("English.txt");
fs.mkdirSync(outputFolder, { recursive: true });
forksmith("BuildStrings", "-header", "-type", "Message", "-id", "128", "-in", base, "-out", built("Messages.h"));
buildLanguage("English");
buildLanguage("Japanese", "-script", "Japanese", "--against", base);
