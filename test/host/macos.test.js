// The macOS calls, against a model of that system: named forks, `xattr` and `cp -p`. No real Mac is involved.
import { expect, test } from "vitest";
import { createHost } from "../../src/host/create-host.js";
import { createMacosForks } from "../../src/host/macos-forks.js";
import { createMemoryFileSystem } from "../../src/host/memory-file-system.js";
import { NO_BYTES } from "../../src/support/bytes.js";
import { bytesOf, essence, SAMPLE, save, textOf } from "../support/mac-files.js";

const FORK = "com.apple.ResourceFork";

function modelMac() {
  const disk = createMemoryFileSystem(() => new Date());
  const attributeSets = new Map();
  const attributes = (path) => {
    if (!attributeSets.has(disk.absolute(path))) attributeSets.set(disk.absolute(path), {});
    return attributeSets.get(disk.absolute(path));
  };
  const ownerOf = (path) => /^(.*)\/\.\.namedfork\/rsrc$/.exec(path)?.[1];
  const files = {
    ...disk,
    status: (path) => (ownerOf(path) ? attributes(ownerOf(path))[FORK] && { kind: "file" } : disk.status(path)),
    read: (path) => (ownerOf(path) ? attributes(ownerOf(path))[FORK] : disk.read(path)),
    overwrite(path, bytes) {
      if (ownerOf(path)) attributes(ownerOf(path))[FORK] = bytes;
      else disk.overwrite(path, bytes);
    },
    rename(from, to) {
      disk.rename(from, to);
      attributeSets.set(disk.absolute(to), attributes(from));
      attributeSets.delete(disk.absolute(from));
    },
  };
  const mac = { attributes, programsRun: 0, failure: undefined };
  function run(program, [flag, ...args]) {
    mac.programsRun++;
    const path = args.at(-1);
    if (mac.failure && flag === "-wx") return { status: 1, stdout: "", stderr: mac.failure };
    if (program === "/bin/cp") {
      disk.create(path, disk.read(args[0]), {});
      Object.assign(attributes(path), attributes(args[0]));
    } else if (flag === "-wx") attributes(path)[args[0]] = Buffer.from(args[1], "hex");
    else if (!attributes(path)[args[0]]) return { status: 1, stdout: "", stderr: `xattr: No such xattr: ${args[0]}` };
    else if (flag === "-d") delete attributes(path)[args[0]];
    const stdout = flag === "-px" ? attributes(path)[args[0]].toString("hex").replace(/../g, "$& ") : "";
    return { status: 0, stdout, stderr: "" };
  }
  mac.host = createHost({ ...files, native: createMacosForks(files, run) }, { environment: {}, packageRoot: "/" });
  return mac;
}

test.each(["App", "App.rsrc"])("%s gets a real fork and Finder info, and no sidecar", (name) => {
  const { host, attributes } = modelMac();
  expect(save(host, name, SAMPLE)).toMatchObject({ container: "native" });
  expect(host.listFolder("")).toEqual([name]);
  expect(attributes(name)[FORK]).toEqual(SAMPLE.resourceFork);
  expect(textOf(attributes(name)["com.apple.FinderInfo"])).toBe("APPLDemo\x20".padEnd(32, "\0"));
  expect(essence(host.readMacFile(name))).toEqual(essence(SAMPLE));
});

test("an update keeps other attributes, and can remove the fork", () => {
  const { host, attributes } = modelMac();
  save(host, "App", SAMPLE);
  attributes("App")["com.example.tag"] = "red";
  save(host, "App", { resourceFork: NO_BYTES, dataFork: bytesOf("new") });
  expect(Object.keys(attributes("App")).sort()).toEqual(["com.apple.FinderInfo", "com.example.tag"]);
  expect(textOf(host.readFile("App"))).toBe("new");
});

test("a move to a sidecar takes the real fork away", () => {
  const { host } = modelMac();
  save(host, "App", SAMPLE);
  save(host, "App", {}, { container: "appledouble" });
  expect(host.findMacFile("App").container).toBe("appledouble");
  expect(essence(host.readMacFile("App"))).toEqual(essence(SAMPLE));
});

test("a failure of xattr leaves the old file", () => {
  const mac = modelMac();
  save(mac.host, "App", SAMPLE);
  mac.failure = "No space left on device";
  expect(() => save(mac.host, "App", { resourceFork: NO_BYTES })).toThrow("App: cannot write the file: No space left");
  expect(essence(mac.host.readMacFile("App"))).toEqual(essence(SAMPLE));
  expect(mac.host.listFolder("")).toEqual(["App"]);
});

test("reading a source and writing a raw fork start no program", () => {
  const mac = modelMac();
  mac.host.commit([{ path: "a.r", bytes: bytesOf("text") }]);
  mac.host.findMacFile("a.r", { purpose: "source" });
  save(mac.host, "a.rsrc", { ...SAMPLE, dataFork: NO_BYTES }, { container: "raw" });
  expect(mac.programsRun).toBe(0);
});
