import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_DATA_SIZE, readResourceFork, writeResourceFork } from "../../src/mac/resource-fork.js";
import { parseFork } from "../conformance/forks.mjs";
import { anyResources, forkOf, resource } from "../support/mac-files.js";

const write = (resources, layout) => writeResourceFork({ attributes: 0, resources }, "Out", layout);
const many = (count, more) => Array.from({ length: count }, (_, id) => resource("TEXT", id, "", more));

test("any resources come back, grouped by type, and a second reader agrees", () => {
  fc.assert(
    fc.property(anyResources, fc.constantFrom(1, 2, 4), (resources, alignment) => {
      const bytes = write(resources, { alignment });
      const types = [...new Set(resources.map(({ type }) => type))];
      const grouped = types.flatMap((type) => resources.filter((each) => each.type === type));
      expect(readResourceFork(bytes, "Out").resources).toEqual(grouped);
      const parsed = parseFork(Buffer.from(bytes)).resources;
      expect(parsed.map(({ data }) => Uint8Array.from(data))).toEqual(grouped.map(({ data }) => data));
      expect(parsed.filter(({ offset }) => offset % alignment !== 0)).toEqual([]);
    }),
  );
});

test("the smallest forks have 0 and 286 bytes", () => {
  expect(write([])).toHaveLength(286);
  for (const bytes of [write([]), new Uint8Array(0)]) expect(readResourceFork(bytes, "f").resources).toEqual([]);
});

test("the header can be repeated in the map, and its reserved bytes kept", () => {
  const bytes = write([], { repeatHeader: true, replacing: write([]).fill(7, 16, 256) });
  expect(bytes.subarray(256, 272)).toEqual(bytes.subarray(0, 16));
  expect(bytes.subarray(16, 256)).toEqual(new Uint8Array(240).fill(7));
});

test("the data area holds exactly 16 MiB", () => {
  const ofSize = (size) => write([resource("TEXT", 1, "", { data: new Uint8Array(size) })]);
  expect(readResourceFork(ofSize(MAX_DATA_SIZE - 4), "f").resources).toHaveLength(1);
  expect(() => ofSize(MAX_DATA_SIZE - 3)).toThrow(/^Out: .*16 MiB.*'TEXT' \(1\)/);
});

test("a map that outgrows its offsets is refused", () => {
  expect(readResourceFork(write(many(5458)), "f").resources).toHaveLength(5458);
  expect(() => write(many(5459))).toThrow("16-bit offsets");
  expect(() => write(many(300, { name: "n".repeat(255) }))).toThrow("the resource names pass the 64 KiB");
  expect(() => write(many(1, { name: "n".repeat(256) }))).toThrow("over 255 bytes");
});

test("a fork that is cut anywhere, or whose count is too high, is refused by name", () => {
  const bytes = forkOf(resource("TEXT", 1, "abc", { name: "n" }));
  for (let length = 1; length < bytes.length; length++) {
    expect(() => readResourceFork(bytes.subarray(0, length), "Cut")).toThrow(/^Cut: /);
  }
  expect(() => readResourceFork(bytes.with(263 + 34, 0xff), "f")).toThrow("lists more than it holds");
});

test("resources may share data, but not without limit", () => {
  const size = 1 << 20;
  const sharedBy = (count) => {
    const bytes = write(many(count).with(0, resource("TEXT", 0, "", { data: new Uint8Array(size) })));
    for (let index = 0; index < count; index++) bytes.fill(0, bytes.length - 12 * index - 7, bytes.length - 12 * index);
    return readResourceFork(bytes, "f").resources;
  };
  expect(sharedBy(17).map(({ data }) => data.length)).toEqual(Array(17).fill(size));
  expect(() => sharedBy(18)).toThrow("share over 16 MiB");
});
