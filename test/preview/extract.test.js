import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeMacRoman } from "../../src/mac/mac-roman.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";
import { extractResources } from "../../src/preview/extract.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { COLOR_ICON, PACKED_PIXELS } from "./samples.js";
import { art, decodePng, pascal, pictVersionTwo, repeat, resource, words } from "./support.js";

async function extract(resources, ...options) {
  const folder = scratchFolder({ "in.rsrc": writeResourceFork({ attributes: 0, resources }, "in.rsrc") });
  const result = await forksmith(folder, ["extract", "in.rsrc", "new/out", ...options]);
  const out = path.join(folder, "new/out");
  return {
    ...result,
    files: Object.fromEntries(fs.readdirSync(out).map((name) => [name, fs.readFileSync(path.join(out, name))])),
  };
}

test("bitmaps become PNG, text becomes UTF-8, and the rest stays as it is", async () => {
  const { status, stderr, files } = await extract([
    { ...resource("ICN#", 128, repeat(128, 0xaa), repeat(128, 0xf0)), name: "My icon" },
    resource("SICN", -5, repeat(64, 0)),
    resource("STR ", 1, pascal("café")),
    resource("STR#", 2, words(2), pascal("a\rb"), pascal("c\\n")),
    resource("snd ", 3, [1, 2, 3]),
    pictVersionTwo(4, [8, 1], PACKED_PIXELS),
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(Object.keys(files).sort()).toEqual([
    "ICN#_128_My-icon.png",
    "PICT_4.dat",
    "PICT_4.png",
    "SICN_-5.1.png",
    "SICN_-5.2.png",
    "STR#_2.txt",
    "STR_1.txt",
    "snd_3.dat",
  ]);
  expect(art(decodePng(files["ICN#_128_My-icon.png"]), 0, 31, 8, 1)).toEqual(["#.#.    "]);
  expect(`${files["STR_1.txt"]}`).toBe("café");
  expect(`${files["STR#_2.txt"]}`).toBe("a\\nb\nc\\\\n\n");
  expect([...files["snd_3.dat"]]).toEqual([1, 2, 3]);
});

test("every chunk of a PNG has the checksum that zlib gives", () => {
  const png = Buffer.from(extractResources([COLOR_ICON], { file: "f" }).files[0].bytes);
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    // A gzip file ends with the CRC and the length of its contents.
    const gzip = zlib.gzipSync(body);
    expect(png.readUInt32BE(at + 4 + body.length)).toBe(gzip.readUInt32LE(gzip.length - 8));
    chunks.push(body.toString("latin1", 0, 4));
  }
  expect(chunks).toEqual(["IHDR", "IDAT", "IEND"]);
});

test("a malformed resource is written raw, with a warning", async () => {
  const { status, stderr, files } = await extract([resource("ICON", 7, [9])]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^in.rsrc: warning: 'ICON' \(7\) is written as raw data: the resource is cut short/);
  expect([...files["ICON_7.dat"]]).toEqual([9]);
});

test("-script applies to text and to names", async () => {
  const japan = [0x93, 0xfa, 0x96, 0x7b];
  const { files } = await extract(
    [{ ...resource("TEXT", 1, japan), name: decodeMacRoman(japan) }],
    "-script",
    "Japanese",
  );
  expect(`${files["TEXT_1_日本.txt"]}`).toBe("日本");
});

test("names are safe, and differ even where letter case is ignored", () => {
  const text = (constraints) => fc.uint8Array(constraints).map(decodeMacRoman);
  const type = fc.oneof(fc.constantFrom("../.", "AUX ", "aux ", "    ", "-rf "), text({ minLength: 4, maxLength: 4 }));
  const name = fc.oneof(fc.constantFrom("", "../../x", "a", "A", "ß", "ss"), text({ maxLength: 255, size: "max" }));
  const resources = fc.array(
    fc.record({ type, name, id: fc.nat(1), attributes: fc.constant(0), data: fc.uint8Array() }),
  );
  fc.assert(
    fc.property(resources, (list) => {
      const names = extractResources(list, { file: "f" }).files.map((file) => file.name);
      expect(new Set(names.map((each) => each.toUpperCase())).size).toBe(list.length);
      for (const each of names) expect(each).toMatch(/^[\w%][\w%#]*_\d[\p{L}\p{N}_~-]{0,60}\.dat$/u);
    }),
  );
});

test.each([
  [["in.rsrc"], 1, /the folder to write into/],
  [["missing", "out"], 3, /^missing: error/],
  [["plain.txt", "out"], 2, /^plain.txt: error: the file has no resources/],
  [["in.rsrc", "plain.txt"], 3, /^plain.txt: error: this is a file/],
])("extract %j fails with status %i", async (args, status, message) => {
  const fork = writeResourceFork({ attributes: 0, resources: [COLOR_ICON] }, "in.rsrc");
  const folder = scratchFolder({ "in.rsrc": fork, "plain.txt": "words" });
  expect(await forksmith(folder, ["extract", ...args])).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect(fs.readdirSync(folder).sort()).toEqual(["in.rsrc", "plain.txt"]);
});
