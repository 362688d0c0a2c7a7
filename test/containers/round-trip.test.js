import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeMacFile, encodeMacFile, recogniseContainer } from "../../src/containers/single-file.js";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { fromMacSeconds } from "../../src/mac/dates.js";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { anyMacFile, essence, save } from "../support/mac-files.js";

const FULL_CONTAINERS = ["appledouble", "basilisk", "applesingle", "macbinary", "binhex", "hfs"];
const read = (host, name) => host.findMacFile(name, { resolveAlias: false });
const resourcesOf = ({ resourceFork }) => readResourceFork(resourceFork, "fork").resources;

test.each(FULL_CONTAINERS)("any file survives %s, and so does any update of it", (container) => {
  fc.assert(
    fc.property(anyMacFile, anyMacFile, (first, second) => {
      const host = createMemoryHost();
      save(host, "File", first, { container });
      expect(essence(read(host, "File").file)).toEqual(essence(first));
      save(host, "File", second, { resolveAlias: false });
      expect(essence(read(host, "File").file)).toEqual(essence(second));
      expect(read(host, "File").container).toBe(container);
    }),
    { numRuns: 50 },
  );
});

test("any file survives a walk through the containers, and leaves no stale sidecar", () => {
  // A disk image refuses to replace a plain file that has data.
  const containers = FULL_CONTAINERS.filter((container) => container !== "hfs");
  fc.assert(
    fc.property(anyMacFile, fc.array(fc.constantFrom(...containers)), (file, walk) => {
      const host = createMemoryHost();
      save(host, "File", file);
      for (const container of walk) {
        save(host, "File", {}, { container, resolveAlias: false });
        expect(read(host, "File").container).toBe(container);
      }
      expect(essence(read(host, "File").file)).toEqual(essence(file));
    }),
  );
});

test("any resources, type, creator and data survive .rdump", () => {
  fc.assert(
    fc.property(anyMacFile, (file) => {
      const host = createMemoryHost();
      save(host, "File.rdump", file);
      expect(host.readFile("File.rdump").every((byte) => byte < 0x7f)).toBe(true);
      const copy = read(host, "File").file;
      expect(resourcesOf(copy)).toEqual(resourcesOf(file));
      expect(essence(copy)).toEqual({ ...essence(file), fork: expect.any(String), flags: 0 });
    }),
  );
});

test("any resources survive a raw fork", () => {
  fc.assert(
    fc.property(anyMacFile, (file) => {
      const bytes = encodeMacFile({ ...file, dataFork: new Uint8Array(0) }, "raw");
      expect(recogniseContainer(bytes)).toBe("raw");
      expect(resourcesOf(decodeMacFile(bytes, "fork"))).toEqual(resourcesOf(file));
    }),
  );
});

test.each(["applesingle", "macbinary", "hfs"])("%s keeps the name, the dates and the script code", (container) => {
  const anyDate = fc.integer({ min: 1e9, max: 0xffffffff }).map(fromMacSeconds);
  fc.assert(
    fc.property(anyMacFile, anyDate, anyDate, (file, created, modified) => {
      const details = { name: "Résumé / ƒ", created, modified };
      const copy = decodeMacFile(encodeMacFile({ ...file, ...details }, container), "copy");
      expect(copy).toMatchObject(details);
      expect(copy.finderInfo.rest.subarray(14, 16)).toEqual(file.finderInfo.rest.subarray(14, 16));
    }),
    { numRuns: 30 },
  );
});
