// Lists a .SYM file with the reader that judges the recorded cases.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { ROOT, scratchFolder } from "./command.js";

export function listSymFile(bytes) {
  const file = path.join(scratchFolder({ "App.SYM": bytes }), "App.SYM");
  return execFileSync(process.execPath, [path.join(ROOT, "test", "conformance", "symdump.mjs"), file], {
    encoding: "utf8",
  });
}
