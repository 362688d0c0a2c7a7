// A killed process or a full disk leaves no half-written output, and no sidecar beside data that it does not belong to.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { encodeMacFile } from "../../src/containers/single-file.js";
import { createHost } from "../../src/host/create-host.js";
import { createMemoryFileSystem } from "../../src/host/memory-file-system.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { MAC_EPOCH } from "../../src/mac/dates.js";
import { EMPTY_MAC_FILE } from "../../src/mac/mac-file.js";
import { ioError } from "../../src/support/diagnostics.js";
import { BIN, ROOT, scratchFolder } from "../support/command.js";
import { bytesOf, essence, forkOf, resource, save, snapshot } from "../support/mac-files.js";
import { needProgram } from "../support/programs.js";

const KILLER = fileURLToPath(new URL("kill-at-call.cjs", import.meta.url));
const SETTINGS = { environment: {}, packageRoot: ROOT };
const PAIRS = ["appledouble", "basilisk", "rdump"];

const version = (word, size = 1) => ({
  dataFork: bytesOf(`${word} data`),
  resourceFork: forkOf(resource("TEXT", 1, word.repeat(size))),
  finderInfo: { ...EMPTY_MAC_FILE.finderInfo, type: `${word}!`, creator: `${word}?` },
});
const [OLD, NEW] = [version("old"), version("new")];
const BLANK = essence(EMPTY_MAC_FILE);

/** Each part that is there is whole and of one version, and make is not told that an unfinished file is new. */
function expectUnmixed(host, started) {
  const file = host.readMacFile("App");
  const parts = Object.entries(essence(file ?? EMPTY_MAC_FILE)).filter(([name, value]) => value !== BLANK[name]);
  const isPartOf = (whole) => parts.every(([name, value]) => essence(whole)[name] === value);
  expect(isPartOf(OLD) || isPartOf(NEW), JSON.stringify(parts)).toBe(true);
  if (host.modifiedDate("App") >= started) expect(essence(file)).toEqual(essence(NEW));
}

/** A host that has the old file, and calls `hook` before each change that it makes from then on. */
function watchedHost(container, hook) {
  const files = createMemoryFileSystem(() => new Date());
  const plainHost = createHost(files, SETTINGS);
  save(plainHost, "App", { ...OLD, modified: new Date(0) }, { container });
  const watch = (name) => [
    name,
    (...args) => {
      hook(name, args, plainHost, files);
      return files[name](...args);
    },
  ];
  const watched = Object.fromEntries(["create", "rename", "remove", "makeFolder", "setModified"].map(watch));
  return { plainHost, host: createHost({ ...files, ...watched }, SETTINGS) };
}

const MOVES = [...PAIRS, "macbinary"].flatMap((from) => [...PAIRS, "macbinary"].map((to) => [from, to]));

test.each(MOVES)("from %s to %s, no moment of an update mixes old and new", (from, to) => {
  const started = new Date();
  let moments = 0;
  const { host } = watchedHost(from, (_name, _args, plainHost) => {
    moments++;
    expectUnmixed(plainHost, started);
  });
  save(host, "App", NEW, { container: to });
  expect(moments).toBeGreaterThan(1);
  expect(essence(host.readMacFile("App"))).toEqual(essence(NEW));
});

test("when only the fork changes, the file is whole at every moment", () => {
  const forks = [];
  const { host } = watchedHost("appledouble", (_name, _args, plainHost) => {
    forks.push(plainHost.readMacFile("App").resourceFork);
  });
  save(host, "App", { resourceFork: NEW.resourceFork });
  expect(forks).toEqual([OLD.resourceFork, OLD.resourceFork, NEW.resourceFork]);
});

test.each(MOVES)("from %s to %s, a disk that fills at any step leaves the old file and no litter", (from, to) => {
  for (let failingStep = 1; ; failingStep++) {
    let step = 0;
    const { host, plainHost } = watchedHost(from, (name, [path, bytes], _host, files) => {
      if (!["create", "rename", "makeFolder"].includes(name) || ++step !== failingStep) return;
      if (name === "create") files.create(path, bytes.subarray(0, 3), {});
      throw ioError("the disk is full", { file: path });
    });
    const listing = () => ["", ".rsrc", ".finf"].map((folder) => plainHost.listFolder(folder));
    const before = listing();
    try {
      save(host, "App", NEW, { container: to });
    } catch (error) {
      expect(error.message).toMatch(/^(\._|\.rsrc\/|\.finf\/)?App(\.[ri]dump)?: the disk is full/);
      expect(essence(plainHost.readMacFile("App"))).toEqual(essence(OLD));
      expect(listing()).toEqual(before);
      continue;
    }
    expect(failingStep).toBeGreaterThan(Math.max(step, 1));
    return;
  }
});

function folderWithOldFile(container, input) {
  const cwd = scratchFolder({ input: encodeMacFile(input, "applesingle", { name: "App" }) });
  const host = createNodeHost({ ...SETTINGS, cwd });
  save(host, "App", { ...OLD, modified: MAC_EPOCH }, { container });
  return { cwd, host };
}

test.each(["appledouble", "macbinary"])(
  "the real command, killed at each step of writing %s",
  { timeout: 60_000 },
  (container) => {
    let kills = 0;
    for (; ; kills++) {
      const { cwd, host } = folderWithOldFile(container, NEW);
      const env = { KILL_AT: String(kills + 1) };
      const { signal, status } = spawnSync(process.execPath, ["-r", KILLER, BIN, "convert", "input", "App"], {
        cwd,
        env,
      });
      expectUnmixed(host, new Date(1));
      if (signal === "SIGKILL") continue;
      expect(status).toBe(0);
      break;
    }
    expect(kills).toBeGreaterThan(1);
  },
);

test.each(["SIGINT", "SIGTERM"])("%s at any step leaves a pair whole, either old or new", (KILL_WITH) => {
  for (let step = 1, isPastLastStep = false; !isPastLastStep; step++) {
    const { cwd, host } = folderWithOldFile("appledouble", NEW);
    const env = { KILL_AT: String(step), KILL_WITH };
    const args = ["-r", KILLER, BIN, "convert", "input", "App"];
    isPastLastStep = spawnSync(process.execPath, args, { cwd, env }).stderr.length === 0;
    expect([essence(OLD), essence(NEW)]).toContainEqual(essence(host.readMacFile("App")));
    if (isPastLastStep) expect(step).toBeGreaterThan(6);
  }
});

test.for([...PAIRS, "hfs"])("the real command, out of room while writing %s", (container, context) => {
  needProgram(context, "sh");
  const { cwd } = folderWithOldFile(container, version("new", 100_000));
  const before = snapshot(cwd);
  const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, BIN, "convert", "input", "App"];
  const { status, stderr } = spawnSync("sh", limited, { cwd, encoding: "utf8" });
  expect({ status, stderr }).toEqual({
    status: 3,
    stderr: expect.stringMatching(/App.*: error: cannot write the file/),
  });
  expect(snapshot(cwd)).toEqual(before);
});
