import { expect, test } from "vitest";
import { encodeMacRoman } from "../../src/mac/mac-roman.js";
import { setVersion } from "../../src/version/set-version.js";
import { forkOf, mpst, vers, versSource } from "./fixtures.js";

function edit(language, contents, resource = mpst("Version 1.3")) {
  const sources = [{ language, file: "source", bytes: Buffer.from(contents) }];
  const result = setVersion(forkOf(resource), { kind: resource.type, id: resource.id, file: "Tool", sources });
  return Buffer.from(result.sources.get("source"));
}

test.each([
  ["c", '# define\tVersion  "@" /* c */'],
  ["c", '#define Version \\\n "@" // c'],
  ["c", '#define Version "\\p@" /* c */'],
  ["c", 'char *a = "/*", b = \'"\';\n#error it\'s\n#define Version Other\n#define Version /* a */ "@" /* c */'],
  ["pascal", "PROGRAM Version; CONST a = '{'; Version = {a} '@'; {c}"],
  ["rez", "type 'MPST' as 'STR ';\nresource  'MPST'(0, \"{\", locked)\n{ /* a */ \"Version @\" /* c */\n};"],
])("a %s definition is found by its tokens: %j", (language, source) => {
  expect(edit(language, source.replace("@", "0/0")).toString()).toBe(source.replace("@", "1.3"));
});

test.each([
  ["c", '#define Version ""           /**/', '#define Version "1.3\\"\'\\\\?\\?"/**/'],
  ["pascal", "Version = '';          {}", "Version = '1.3\"''\\??'; {}"],
])("the value is escaped for %s", (language, before, after) => {
  expect(edit(language, before, mpst("Version 1.3\"'\\??")).toString()).toBe(after);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}\n`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff/* 😀 e\u0301 */${text}\r\n`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}\r`, "utf16le").swap16()],
  ["ASCII with LF", (text) => Buffer.from(`${text}\n`)],
  ["ASCII with CRLF", (text) => Buffer.from(`${text}\r\n`)],
  ["ASCII with CR", (text) => Buffer.from(encodeMacRoman(`${text}\r`))],
  ["any other bytes", (text) => Buffer.concat([encodeMacRoman(text), Buffer.from([...Array(256).keys()])])],
])("a source in %s keeps its encoding", (_, save) => {
  const edited = edit("c", save('#define Version "1.2" /* c */'), mpst("Version 1.3ß"));
  expect(edited).toEqual(save('#define Version "1.3ß"/* c */'));
});

test("a 'vers' definition may have a name and attributes, and a region without a name is a number", () => {
  const heading = '( 1, "Mine", purgeable)';
  const edited = edit("rez", versSource("(10)") + versSource(heading), vers(1, "1.2a3", "a\r/*", 99));
  const fields = ["0x01, 0x20, alpha, 0x03, 99,", '"1.2a3",', '"a\\n/*"'];
  expect(edited.toString()).toBe(versSource("(10)") + versSource(heading, fields));
});

test.each([
  [versSource("(1)", ["0x01,", "0x20,", "beta,", "4,"]), "more lines"],
  [versSource("(1)", ["0x01,", '"",']), "is missing"],
  [versSource("(1)", ["0x01,", '"",', '"" };']), "brace would be overwritten"],
  [versSource("(1)", undefined, 30), "add 3 spaces"],
])("a definition that an edit would break is refused (%#)", (source, message) => {
  expect(() => edit("rez", source, vers(1, "1.2"))).toThrow(message);
});

test.each(["\n", "\r\n", "é"])("the comment must start in the first 12,800 characters, after many of %j", (filler) => {
  const definition = ' #define Version "0.0"';
  const source = (commentAt) => `${filler.repeat(commentAt - definition.length)}${definition}/* c */`;
  expect(edit("c", source(12_799)).toString()).toContain('"1.3"');
  expect(() => edit("c", source(12_800))).toThrow("12,800");
});
