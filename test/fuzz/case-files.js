import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const CASES = fileURLToPath(new URL("../conformance", import.meta.url));

/** The contents of the recorded cases' files in `group` whose paths match, in a fixed order. */
export function caseFiles(group, pattern) {
  const names = fs.readdirSync(path.join(CASES, group), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => fs.readFileSync(path.join(CASES, group, name)));
}
