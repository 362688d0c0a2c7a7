// Starts Chromium, kept off the network. The CHROMIUM variable names it if it is not on the PATH.
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const CHROMIUM = process.env.CHROMIUM ?? "chromium";

export function launchBrowser() {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.resolve(folder, CHROMIUM));
  return chromium.launch({ executablePath: candidates.find((file) => fs.existsSync(file)), args: FLAGS });
}
