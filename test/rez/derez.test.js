import fc from "fast-check";
import { expect, test } from "vitest";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { caseFiles } from "../fuzz/case-files.js";
import { compile, decompiled, resourceOf } from "./helpers.js";

const valuesOf = (fields, hex, options) =>
  decompiled([resourceOf(hex)], `type 'TEST' { ${fields} };`, options)
    .replace(/\/\*.*?\*\//g, "")
    .replace(/\s+/g, " ")
    .trim();

test.each([
  [
    "two labels, the first of them later",
    "byte = (end - start) / 8; start: string[(end - start) / 8]; end: byte;",
    "02616207",
    '"ab", 7',
  ],
  [
    "a count over 127 in a signed byte",
    "byte = $$CountOf(a); array a { fill byte; };",
    `80${"00".repeat(128)}`,
    "{ ; ; ",
  ],
  ["the length of a sized pstring", "pstring[3];", "01616263", '"a"'],
  ["the end of a sized cstring", "cstring[3];", "610063", '"a"'],
  ["both words of a point", "point origin = {0, 0};", "00000001", "{0, 1}"],
  ["an optional part that is there", "byte; optional { align word; integer; };", "01000002", "1, 2"],
  ["an optional part that is not", "byte; optional { align word; integer; };", "01", "1 }"],
])("DeRez reads %s", (_, fields, hex, values) => {
  expect(valuesOf(fields, hex)).toContain(`resource 'TEST' (1) { ${values}`);
});

test("-script prints two-byte text as characters, and never breaks one", () => {
  expect(valuesOf("string;", "61955c955c80", { script: "Japanese", stringWidth: 4 })).toContain('"a表" "表\\0x80"');
});

test.each([
  ["bytes left over", "byte;", "0102"],
  ["a fill that is not zero", "fill byte; byte;", "ff01"],
  ["bytes after the end of a sized string", "pstring[3];", "01616263"],
])("--lossless prints data for %s", (_, fields, hex) => {
  expect(valuesOf(fields, hex)).toMatch(/^resource/);
  expect(valuesOf(fields, hex, { lossless: true })).toMatch(/^data/);
});

test("--standard-types starts with just the #include lines that the text needs", () => {
  const text = decompiled([resourceOf("00010080", { type: "MBAR" }), resourceOf("00")], "", { standardTypes: true });
  expect(text).toMatch(/^#include "Menus.r"\n\nresource 'MBAR'/);
});

const SAMPLES = caseFiles("includes", /\/expected\/.*\.fork$/).flatMap(
  (fork) => readResourceFork(fork, "fork").resources,
);
const plain = (resources) =>
  resources.map((resource) => ({ ...resource, data: Buffer.from(resource.data).toString("hex") }));

function roundTrip(resources, options) {
  const text = decompiled(resources, "", { standardTypes: true, lossless: true, ...options });
  const compiled = compile(text, options);
  expect(compiled.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(plain(compiled.resources)).toEqual(plain(resources));
  return text;
}

test("what the standard types made comes back in typed form", () => {
  const text = roundTrip(SAMPLES.map((resource, id) => ({ ...resource, id })));
  expect(text.match(/^resource /gm).length).toBeGreaterThan(SAMPLES.length * 0.9);
});

test("Rez of DeRez --lossless gives back any resources", () => {
  const macText = (constraints) =>
    fc.uint8Array(constraints).map((bytes) => new TextDecoder("macintosh").decode(bytes));
  const damagedSample = fc
    .tuple(fc.constantFrom(...SAMPLES), fc.nat(), fc.nat(255))
    .map(([{ type, data }, at, byte]) => ({
      type,
      data: data.map((old, i) => (i === at % data.length ? byte : old)),
    }));
  const anyContent = fc.record({
    type: macText({ minLength: 4, maxLength: 4 }),
    data: fc.uint8Array({ maxLength: 80 }),
  });
  const header = fc.record({
    id: fc.integer({ min: -32768, max: 32767 }),
    name: macText(),
    attributes: fc.nat(255).map((bits) => bits & ~2),
  });
  const resource = fc
    .tuple(fc.oneof(damagedSample, anyContent), header)
    .map(([content, rest]) => ({ ...content, ...rest }));
  const options = fc.record({
    script: fc.constantFrom("Roman", "Japanese", "Korean", "SimpChinese", "TradChinese"),
    stringWidth: fc.integer({ min: 2, max: 120 }),
    unescaped: fc.boolean(),
    compatible: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.uniqueArray(resource, { selector: ({ id }) => id, maxLength: 40, size: "max" }),
      options,
      (resources, chosen) => {
        roundTrip(resources, chosen);
      },
    ),
  );
});

test("--standard-types decodes a colour icon whose colours are not numbered in order", () => {
  const icon = `resource 'cicn' (1) { 2, { 0, 0, 1, 4 }, 4, $"F000", $"5000", { 0, 1, 1, 1; 15, 0, 0, 0 }, $"0F0F" };`;
  const { resources } = compile(`#include "Types.r"\n${icon}`);
  expect(roundTrip(resources)).toMatch(/^#define cicn_RezTemplateVersion 0\n#include "Icons.r"\n\nresource 'cicn'/);
  const macros = [{ name: "cicn_RezTemplateVersion", text: "-1" }];
  expect(roundTrip(resources, { macros })).toMatch(/^#include "Icons.r"\n\nresource 'cicn'/);
});
