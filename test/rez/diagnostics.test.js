import { expect, test } from "vitest";
import { compile, typed } from "./helpers.js";

test("an error shows its line, a caret, a suggestion and the field", () => {
  const source = "type 'TEST' {\n\tbyte invisible, visible;\n};\nresource 'TEST' (1) { visable };\n";
  expect(compile(source).messages).toBe(
    [
      "in.r:4:23: error: 'visable' is not defined for the byte field of 'TEST'; did you mean 'visible'?",
      "    resource 'TEST' (1) { visable };",
      "                          ^~~~~~~",
      "in.r:2:2: note: the field is declared here",
      "    \tbyte invisible, visible;",
      "    \t^~~~",
      "",
    ].join("\n"),
  );
});

test("an error in a macro leads through the macro and the #include", () => {
  const files = { "part.r": `#define BIG (300)\n${typed("byte;", "BIG")}` };
  const [{ place, notes }] = compile('\n#include "part.r"\n', { files }).diagnostics;
  expect(place).toMatchObject({ file: "part.r", line: 3, column: 23 });
  expect(notes.map((note) => `${note.place.file}:${note.place.line} ${note.message}`)).toEqual([
    "part.r:1 in the text of this macro",
    "in.r:2 included from here",
    "part.r:2 the field is declared here",
  ]);
});

test.each(["\n", "\r", "\r\n"])("one run reports the errors of every statement, with line end %j", (lineEnd) => {
  const lines = [
    "type 'TEST' { byte; pstring; };",
    "resource 'TEST' (1) { 999, 5 };",
    "resource 'TEST' (2) { 1, \"open };",
    "data 'TEST' (3) { $\"0\" };",
    "data 'TEST' (4) { }",
    "data 'TEST' (5) { 08 };",
    "data 'GOOD' (6) { };",
  ];
  const { diagnostics, resources } = compile(lines.join(lineEnd));
  expect(diagnostics.map(({ place }) => place.line)).toEqual([2, 2, 3, 4, 6, 6]);
  expect(resources.at(-1).type).toBe("GOOD");
});

test("a type with an error causes no more at its resources", () => {
  expect(compile(typed("banana;", "1")).diagnostics).toHaveLength(1);
});

test.each([
  [
    typed("switch { case Button: key byte = 1; };", "Buton { }"),
    "a case's name for the switch of 'TEST', found 'Buton'; did you mean 'Button'?",
  ],
  [typed("byte; rect;", "1, 2"), "expected 4 numbers in braces for the rect field of 'TEST', found a number"],
  [typed("byte; pstring;", "1"), "expected ',' and a string for the pstring field of 'TEST', found '}'"],
  [typed("byte a, b;", "a + 1"), "the symbolic value 'a' must be the whole value"],
  [typed("byte = $$CountOf(itemz); array items { byte; };", "{ }"), "did you mean 'items'?"],
  [typed("byte = 1 / $$ResourceSize / (end - 8); end:", ""), "note: in 'TEST' (1)"],
  [typed("word;", "1"), "did you mean 'integer'?"],
  ["resource 'STR#' (1) { };", `the type 'STR#' is not declared; add #include "MacTypes.r"`],
  ["type 'AB  ' { }; resource 'AB' (1) { };", "did you mean 'AB  '?"],
  ["data 'TEST' (1, purgable) { };", "did you mean 'purgeable'?"],
  ["#define kBase 1\ndata 'TEST' (kBaze) { };", "did you mean 'kBase'?"],
  ['#include "Typs.r"', "did you mean 'Types.r'?"],
  ["data 'TEST' (1) { “a” };", "quotes must be straight"],
  ["resouce 'TEST' (1) { };", "did you mean 'resource'?"],
])("%s", (source, message) => {
  expect(compile(source).messages).toContain(message);
});

test("a place far into a line has its column, but not the line's text", () => {
  const [{ place }] = compile(`\n${" ".repeat(50_000)}oops;`).diagnostics;
  expect(place).toEqual({ file: "in.r", line: 2, column: 50_001 });
});

test.each([
  ["0L", "is not an octal number; Rez numbers take no suffix"],
  ["0xFFUL", "is not a hexadecimal number; Rez numbers take no suffix"],
  ["0b2", "is not a binary number"],
])("the number %s is explained truly", (number, ending) => {
  expect(compile(typed("byte;", number)).diagnostics[0].message).toBe(`'${number}' ${ending}`);
});
