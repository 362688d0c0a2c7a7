import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { strgen } from "../../src/strings/strgen.js";
import { extractText } from "../../src/strings/strgen-text.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";

const inputOf = (text) => ({ file: "in.txt", bytes: Buffer.from(text, "latin1") });
const textOf = (input, options = {}) => Buffer.from(extractText(inputOf(input), options)).toString("latin1");

async function generate(...args) {
  const folder = scratchFolder({ "in.txt": "/**/\n\ta\n" });
  const result = await forksmith(folder, ["strgen", "--literal", "in.txt", ...args]);
  return { ...result, source: result.status === 0 && fs.readFileSync(path.join(folder, "out.c"), "utf8") };
}

test.each([
  ["/* a */ b */\n\n\ntext\n\n", "text\n\n"],
  ["/*/\n*/\ntext", "text"],
  ["*/\n/**/\n\0", "\0"],
  ["/**/\r\n\r\na\r\n", "a\r\n"],
  ["/**/\r\ra\r", "a\r"],
  ["/**/\n\ra\n", "\ra\n"],
])("the opening comment of %j goes", (input, text) => {
  expect(textOf(input)).toBe(text);
});

test("markers are whole lines, do not nest, and need no last line end", () => {
  const input = "/**/\n {{ end }}\n{{ A H N HN }}\na\n{{ A H N HN }}\n{{ end }}\nb\n{{ end }}";
  expect(textOf(input, { sections: "drop" })).toBe(" {{ end }}\nb\n");
  expect(textOf(input, { sections: "keep" })).toBe(" {{ end }}\na\nb\n");
});

test.each([
  ["UTF-16", Buffer.from("\ufeff/**/\na\n", "utf16le")],
  ["CR alone", "/**/\ra\r"],
])("a file with %s is refused with the cause", async (cause, contents) => {
  const result = await forksmith(scratchFolder({ a: contents }), ["strgen", "a", "a.c", "0", "text"]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test("the form with neither EXCLUDE nor HEADER is recognised", async () => {
  const { source } = await generate("out.c", "text", "label", "ON", "-1");
  expect(source).toContain('#if ON\n\nconst char *label = "in.txt";\n\nconst char text[] =\n\t"a\\n";');
  expect((await generate("out.c", "text")).source).toContain('"\\ta\\n"');
});

test.each([
  [["out.c", "0"], "NAME"],
  [["out.c", "0", "a b"], "NAME"],
  [["out.c", "0", "a", "b;"], "LABEL"],
  [["out.c", "0", "a", "", "1\n#error"], "DEFINE"],
  [["out.c", "a", "a.h>"], "HEADER"],
  [["./in.txt", "0", "a"], "replace the input"],
])("the arguments %j are refused", async (args, word) => {
  expect(await generate(...args)).toMatchObject({ status: 3, stderr: expect.stringContaining(word) });
});

test("the warning starts past 4095 characters", () => {
  const warnings = (length) => strgen(inputOf(`/**/\n${"a".repeat(length)}`), { name: "a", literal: true }).diagnostics;
  expect([warnings(4095).length, warnings(4096).length]).toEqual([0, 1]);
});

const TROUBLE = ["??/", "??=", "?", "\\", '"', "'", "\n", "\r", "\t", "\0", "7", "f", "*/", "/*", "\xff"];
const MARKERS = ["\n{{ A H N HN }}\n", "\n{{ end }}\n"];
const anyByte = fc.integer({ min: 0, max: 255 }).map((byte) => String.fromCharCode(byte));
const sample = fc.record({
  text: fc.string({ unit: fc.oneof(anyByte, fc.constantFrom(...TROUBLE, ...MARKERS)), maxLength: 250, size: "max" }),
  file: fc.string({ unit: fc.constantFrom("a", "é", '"', "\\", "??/", "\n") }),
  sections: fc.constantFrom(undefined, "keep", "drop"),
  removeTabs: fc.boolean(),
});

/** The rules again, as replacements in a string. */
function expectedText({ text, sections, removeTabs }) {
  let result = (sections ? text.replaceAll("\r", "") : text).replace(/^(\r?\n)+/, "");
  if (sections === "drop") result = result.replace(/(?<![^\n])\{\{ A H N HN }}\n.*?((?<=\n)\{\{ end }}\n|$)/gs, "");
  if (sections) result = result.replace(/(?<![^\n])\{\{ (A H N HN|end) }}\n/g, "");
  return removeTabs ? result.replaceAll("\t", "") : result;
}

/** What a program prints that holds every sample and writes out each one's label and array. */
function compileAndRun(folder, samples, literal) {
  const sources = samples.map(({ text, file, ...options }, i) => {
    const input = { ...inputOf(`/* c */\n${text}`), file };
    return strgen(input, { ...options, name: `text${i}`, label: `label${i}`, literal }).source;
  });
  const calls = samples.map((_, i) => `show(label${i}, strlen(label${i})); show(text${i}, sizeof text${i});`);
  const main = `#include <stdio.h>\n#include <string.h>
    static void show(const char *p, size_t n) { while (n--) printf("%02x", (unsigned char)*p++); puts(""); }
    int main(void) {\n${calls.join("\n")}\nreturn 0; }\n`;
  fs.writeFileSync(path.join(folder, "all.c"), Buffer.concat([...sources, Buffer.from(main)]));
  execFileSync("cc", ["-std=c99", "-pedantic-errors", "-Wall", "-Werror", "-o", "all", "all.c"], { cwd: folder });
  return execFileSync(path.join(folder, "all"), { encoding: "utf8" }).split(/\r?\n/).slice(0, -1);
}

test("both forms of random texts compile strictly to the expected bytes", (context) => {
  needProgram(context, "cc");
  const folder = scratchFolder();
  const property = fc.property(fc.array(sample, { minLength: 50, maxLength: 50 }), (samples) => {
    const expected = samples
      .flatMap((each) => [Buffer.from(each.file), Buffer.from(`${expectedText(each)}\0`, "latin1")])
      .map((bytes) => bytes.toString("hex"));
    expect(compileAndRun(folder, samples, false)).toEqual(expected);
    expect(compileAndRun(folder, samples, true)).toEqual(expected);
  });
  fc.assert(property, { numRuns: 6, endOnFailure: true });
});
