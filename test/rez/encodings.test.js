import { expect, test } from "vitest";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";
import { compileRez } from "../../src/rez/compile.js";
import { compile, hexOf, resourceOf } from "./helpers.js";

const SOURCE = `// “é”\n#define TEXT "Café \\t™" \\\n  "ü"\ndata 'TEST' (1) {\u00a0TEXT };\n`;
const MAC_ROMAN = "4361668e2009aa9f";
const utf16le = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(SOURCE)],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${SOURCE.replaceAll("\n", "\r\n")}`)],
  ["decomposed accents and CR", Buffer.from(SOURCE.normalize("NFD").replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16le(`\ufeff${SOURCE}`)],
  ["UTF-16BE", utf16le(`\ufeff${SOURCE}`).swap16()],
  ["UTF-16LE without a mark", utf16le(SOURCE.slice(SOURCE.indexOf("#")))],
  ["Mac OS Roman", Buffer.from(`data 'TEST' (1) {\xca"Caf\x8e \\t\xaa\x9f" };`, "latin1")],
])("%s gives Mac OS Roman", (_, bytes) => {
  expect(hexOf(bytes)).toBe(MAC_ROMAN);
});

test("Windows text draws a warning, and converts when it is named", () => {
  const bytes = Buffer.from(`data 'TEST' (1) { "Caf\xe9 \\t\x99\xfc" };`, "latin1");
  expect(compile(bytes).messages).toContain("--encoding windows-1252");
  expect(hexOf(bytes, { encoding: "windows-1252" })).toBe(MAC_ROMAN);
});

test("the raw encoding copies bytes", () => {
  expect(hexOf(`data 'TEST' (1) { "©日" };`, { encoding: "raw" })).toBe(Buffer.from("©日").toString("hex"));
});

test("a character that Mac OS Roman lacks is named, and only its own string stays UTF-8", () => {
  const { resources, messages } = compile(`data 'TEST' (1) { "é日" "é" };`);
  expect(messages).toContain("warning: Mac OS Roman has no '日' (U+65E5)");
  expect(Buffer.from(resources[0].data).toString("hex")).toBe("c3a9e697a58e");
});

test.each([
  ["Japanese", "表\\n", "955c0d"],
  ["Korean", "한글", "c7d1b1db"],
  ["SimpChinese", "中文", "d6d0cec4"],
  ["TradChinese", "中文", "a4a4a4e5"],
])("-script %s converts UTF-8", (script, text, hex) => {
  expect(hexOf(`data 'TEST' (1) { "${text}" };`, { script })).toBe(hex);
});

test("a character that a two-byte script lacks is an error", () => {
  expect(compile(`data 'TEST' (1) { "한" };`, { script: "Japanese" }).messages).toMatch(/error: .* has no '한'/);
});

test("file names do not pass through the Macintosh's encoding", () => {
  const files = { "日本.r": `read 'TEST' (1) "Café";`, ["café".normalize("NFD")]: "x" };
  expect(hexOf('#include "日本.r"', { files })).toBe("78");
});

test("a type straight after a file's name is still Mac OS Roman", () => {
  const resources = [resourceOf("07", { type: "é§ab" })];
  const files = { "lib.rsrc": writeResourceFork({ attributes: 0, resources }, "lib.rsrc") };
  expect(hexOf(`include "lib.rsrc" 'é§ab';`, { files })).toBe("07");
});

test("escapes keep their place in a string that stays UTF-8", () => {
  const { resources } = compile(`data 'TEST' (1) { "a" "é\\n日\\$FF" };`);
  expect(Buffer.from(resources[0].data).toString("hex")).toBe("61c3a90de697a5ff");
});

test.each([
  ["auto", "8e"],
  ["raw", "c3a9"],
])("with the encoding %s, $$Shell is treated as the sources are", (encoding, hex) => {
  const host = { ...createMemoryHost(), environment: { WORD: "é" } };
  const bytes = Buffer.from(`data 'TEST' (1) { $$Shell("word") };`);
  const { resources } = compileRez([{ name: "in.r", bytes }], host, { encoding });
  expect(Buffer.from(resources[0].data).toString("hex")).toBe(hex);
});

test.each([
  ["Japanese", "fc"],
  ["Korean", "fe"],
  ["SimpChinese", "b0"],
  ["TradChinese", "fe"],
])("in %s a backslash after the lead byte %s starts no escape", (script, lead) => {
  const bytes = Buffer.concat([Buffer.from(`data 'TEST' (1) { "`), Buffer.from(lead, "hex"), Buffer.from('\\n" };')]);
  expect(hexOf(bytes, { script })).toBe(`${lead}5c6e`);
});
