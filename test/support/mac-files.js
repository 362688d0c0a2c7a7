// Sample Macintosh files, and builders of containers that share no code with the product's.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { readFinderInfo } from "../../src/mac/finder-info.js";
import { decodeMacRoman } from "../../src/mac/mac-roman.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";

export const bytesOf = (text) => Uint8Array.from(Buffer.from(text, "latin1"));
export const textOf = (bytes) => Buffer.from(bytes).toString("latin1");

export function resource(type, id, text, more = {}) {
  return { type, id, name: "", attributes: 0, data: bytesOf(text), ...more };
}

export const forkOf = (...resources) => writeResourceFork({ attributes: 0, resources }, "sample");

export const SAMPLE = {
  dataFork: bytesOf(`data \x90\x90${"\0".repeat(600)}end`),
  resourceFork: forkOf(
    resource("STR ", 128, "\x02hi", { name: "Café", attributes: 0x20 }),
    resource("CODE", 0, "code"),
  ),
  finderInfo: readFinderInfo(bytesOf("APPLDemo\x20\x00")),
};

/** The parts that every full container keeps, in a form that compares well. */
export function essence({ dataFork, resourceFork, finderInfo: { type, creator, flags } }) {
  return { data: textOf(dataFork), fork: textOf(resourceFork), type, creator, flags };
}

/** Saves as a tool does that changes some parts of what is there. */
export function save(host, name, changes, options) {
  const output = host.openOutput(name, options);
  host.commit(output.plan({ ...output.existing, modified: undefined, ...changes }));
  return output;
}

/** An AppleSingle or AppleDouble file, from pairs of an ID and bytes. */
export function appleFile(format, entries, { littleEndian = false, filler = "" } = {}) {
  const head = Buffer.alloc(26 + 12 * entries.length);
  const long = (value, at) => (littleEndian ? head.writeUInt32LE(value, at) : head.writeUInt32BE(value, at));
  long(format === "single" ? 0x51600 : 0x51607, 0);
  long(filler ? 0x10000 : 0x20000, 4);
  head.write(filler, 8);
  head[littleEndian ? 24 : 25] = entries.length;
  let offset = head.length;
  for (const [index, [id, bytes]] of entries.entries()) {
    for (const [field, value] of [id, offset, bytes.length].entries()) long(value, 26 + 12 * index + 4 * field);
    offset += bytes.length;
  }
  return Buffer.concat([head, ...entries.map(([, bytes]) => bytes)]);
}

/** The entries of such a file, by ID. */
export function entriesOf(bytes) {
  const file = Buffer.from(bytes);
  const entry = (_, index) => {
    const [id, offset, length] = [0, 4, 8].map((field) => file.readUInt32BE(26 + 12 * index + field));
    return [id, { offset, text: file.toString("latin1", offset, offset + length) }];
  };
  return Object.fromEntries(Array.from({ length: file.readUInt16BE(24) }, entry));
}

/** The sidecar of a Finder alias. */
export function aliasSidecar({ fullPath, up = -1, down = -1, posixPath, flags = "\x80\x00" }) {
  const head = Buffer.alloc(150);
  head.writeUInt16BE(2, 6);
  head.writeInt16BE(up, 130);
  head.writeInt16BE(down, 132);
  const item = (tag, text) => Buffer.from([0, tag, 0, text.length, ...bytesOf(text), ...(text.length % 2 ? [0] : [])]);
  const posix = posixPath ? [item(18, posixPath), item(19, "/")] : [];
  const record = Buffer.concat([head, item(2, fullPath), ...posix, Buffer.from([0xff, 0xff, 0, 0])]);
  return appleFile("double", [
    [9, bytesOf(`TEXTttxt${flags}`.padEnd(32, "\0"))],
    [2, forkOf(resource("alis", 0, textOf(record)))],
  ]);
}

/** An input of one of the recorded cases in test/conformance/containers. */
export function caseInput(name, file) {
  return fs.readFileSync(new URL(`../conformance/containers/${name}/in/${file}`, import.meta.url));
}

/** Every file under a folder, with its contents. */
export function snapshot(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name), "latin1")]));
}

const macText = (limits) => fc.uint8Array(limits).map(decodeMacRoman);
const anyCode = macText({ minLength: 4, maxLength: 4 });
const anyRun = fc.tuple(fc.oneof(fc.constantFrom(0, 0x90), fc.nat(255)), fc.oneof(fc.nat(5), fc.nat(700)));
/** With long runs, and BinHex's run marker. */
const anyBytes = fc
  .array(anyRun, { maxLength: 8 })
  .map((runs) => Uint8Array.from(runs.flatMap(([byte, count]) => Array(count).fill(byte))));

export const anyResources = fc.uniqueArray(
  fc.record({
    type: fc.oneof(anyCode, fc.constant("STR ")),
    id: fc.integer({ min: -32768, max: 32767 }),
    name: macText({ maxLength: 255 }),
    attributes: fc.nat(255).map((bits) => bits & ~0x02),
    data: anyBytes,
  }),
  { selector: ({ type, id }) => type + id, maxLength: 6 },
);

export const anyMacFile = fc.record({
  dataFork: anyBytes,
  resourceFork: anyResources.map((resources) => (resources.length > 0 ? forkOf(...resources) : new Uint8Array(0))),
  finderInfo: fc.uint8Array({ minLength: 32, maxLength: 32 }).map(readFinderInfo),
});
