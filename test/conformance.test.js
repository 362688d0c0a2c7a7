// Runs the recorded cases in test/conformance/ in this process. docs/testing.md describes a case.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fromAppleDouble, parseFork, toAppleDouble } from "./conformance/forks.mjs";
import { forksmith, ROOT, scratchFolder } from "./support/command.js";
import { needProgram } from "./support/programs.js";

const CASES = path.join(ROOT, "test", "conformance");
const NOTHING = Buffer.alloc(0);

const readIfPresent = (file) => (fs.existsSync(file) ? fs.readFileSync(file) : undefined);
const sidecarOf = (file) => path.join(path.dirname(file), `._${path.basename(file)}`);

function filesUnder(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs.readdirSync(folder, { recursive: true }).filter((name) => fs.statSync(path.join(folder, name)).isFile());
}

/** NAME, NAME.fork and NAME.finfo are the parts of one file, which becomes an AppleDouble pair. */
function inputsOf(folder) {
  const files = {};
  for (const name of filesUnder(folder)) {
    const base = name.replace(/\.(fork|finfo)$/, "");
    const part = (suffix) => readIfPresent(path.join(folder, base + suffix));
    files[base] = part("") ?? NOTHING;
    if (base === name) continue;
    files[sidecarOf(base)] = toAppleDouble(part(".finfo") ?? Buffer.from("????????"), part(".fork") ?? NOTHING);
  }
  return files;
}

function runStep(step, cwd) {
  const env = { FORKSMITH_CONTAINER: "appledouble", ...step.env };
  if (step.argv)
    return forksmith(cwd, step.argv, { env, stdin: step.stdin && readIfPresent(path.join(cwd, step.stdin)) });
  const shellEnvironment = { PATH: process.env.PATH, CONFORMANCE: CASES, TZ: "UTC", ...env };
  return spawnSync("sh", ["-c", step.sh], { cwd, env: shellEnvironment, encoding: "utf8" });
}

function describeFork(bytes, withLayout) {
  const fork = parseFork(bytes);
  const resources = fork.resources.map((resource) => ({ ...resource, data: resource.data.toString("hex") }));
  if (withLayout) return { attributes: fork.attributes, resources };
  return resources.map(({ offset, ...rest }) => rest).sort((a, b) => (a.key < b.key ? -1 : 1));
}

function compareFile(mode, expected, actual) {
  if (mode === "absent") return expect(fs.existsSync(actual), `${actual} exists`).toBe(false);
  const encoding = mode === "text" ? "utf8" : "hex";
  expect(fs.readFileSync(actual, encoding)).toBe((readIfPresent(expected) ?? NOTHING).toString(encoding));
  if (mode === "text" || mode === "bytes") return;
  const { finderInfo, fork } = fromAppleDouble(fs.readFileSync(sidecarOf(actual)));
  const expectedInfo = readIfPresent(`${expected}.finfo`);
  if (expectedInfo) expect(finderInfo.toString("latin1", 0, 8)).toBe(expectedInfo.toString("latin1", 0, 8));
  const withLayout = mode === "layout";
  expect(describeFork(fork, withLayout)).toEqual(
    describeFork(readIfPresent(`${expected}.fork`) ?? NOTHING, withLayout),
  );
}

for (const file of filesUnder(CASES).filter((name) => path.basename(name) === "case.json")) {
  const folder = path.join(CASES, path.dirname(file));
  const { steps, compare = {} } = JSON.parse(fs.readFileSync(path.join(CASES, file), "utf8"));

  test(path.dirname(file), async (context) => {
    if (steps.some((step) => step.sh)) needProgram(context, "sh");
    if (steps.some((step) => /\bcc /.test(step.sh ?? ""))) needProgram(context, "cc");
    const work = scratchFolder(inputsOf(path.join(folder, "in")));
    for (const [index, step] of steps.entries()) {
      const { status, stdout, stderr } = await runStep(step, work);
      expect(status, `step ${index + 1}: ${stderr}`).toBe(step.status);
      if (step.argv && status !== 0) expect(stderr.trim()).not.toBe("");
      for (const word of step.mentions ?? []) expect(stderr.toLowerCase()).toContain(word.toLowerCase());
      if (step.stdout)
        expect(stdout).toBe(fs.readFileSync(path.join(folder, "expected", `stdout.${index + 1}`), "utf8"));
    }
    for (const [name, mode] of Object.entries(compare)) {
      compareFile(mode, path.join(folder, "expected", name), path.join(work, name));
    }
  });
}
