// Rules of the language that the recorded cases do not reach.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, hexOf, typed } from "./helpers.js";

describe("optional", () => {
  const FIELDS = "byte; optional { align word; integer; optional { byte; }; };";

  test.each([
    ["1", "01"],
    ["1,", "01"],
    ["1;", "01"],
    ["1, 2", "01000002"],
    ["1; 2; 3;", "0100000203"],
  ])("is written only as far as the values go: %s", (values, hex) => {
    expect(hexOf(typed(FIELDS, values))).toBe(hex);
  });

  test("still needs a separator before it", () => {
    expect(compile(typed(FIELDS, "1 2")).messages).toContain("expected ','");
  });

  test.each([
    ["optional { byte; }; byte;", "only labels may follow"],
    ["array { byte; optional { byte; }; };", "cannot have an optional part"],
  ])("is refused where it would be ambiguous: %s", (fields, message) => {
    expect(compile(`type 'TEST' { ${fields} };`).messages).toContain(message);
  });
});

describe("labels and counts", () => {
  test("a subscript picks the instance that $$CountOf counts", () => {
    const fields =
      "byte = $$CountOf(cells[2]); array rows { byte = $$CountOf(cells[$$ArrayIndex(rows)]); array cells { byte; }; };";
    expect(hexOf(typed(fields, "{ { 7 }, { 8, 9 } }"))).toBe("020107020809");
  });

  test("an array name that two cases use means the one in the same case", () => {
    const fields = `switch { case a: key byte = 1; byte = $$CountOf(items); array items { byte; };
      case b: key byte = 2; array { byte = $$CountOf(items); array items { integer; }; }; };`;
    expect(hexOf(typed(fields, "b { { { 5 }, { } } }"))).toBe("0201000500");
  });

  test("a label that only some elements reach is 0 in the others", () => {
    const fields = "byte = x[1]; byte = x[2]; array { switch { case a: key byte = 1; case b: key byte = 2; x: }; };";
    expect(hexOf(typed(fields, "{ a { }, b { } }"))).toBe("00200102");
  });

  test("a field may read a later one that is itself patched", () => {
    expect(hexOf(typed("byte = $$Byte(size) + 1; size: byte = end / 8; end:", ""))).toBe("0302");
  });

  test("a field that reads itself is an error", () => {
    expect(compile(typed("me: byte = $$Byte(me);", "")).messages).toContain("depends on itself");
  });

  test("a type's constant sees the resource's own header", () => {
    expect(hexOf(`type 'TEST' { byte = $$ID; pstring = $$Name "!"; }; resource 'TEST' (9, "A") { };`)).toBe("09024121");
  });

  test("an element may end with a doubled comma", () => {
    expect(hexOf(typed("array { byte; };", "{ 1,, 2 }"))).toBe("0102");
  });
});

describe("preprocessor", () => {
  test("a backslash continues #if, and a continued macro works in one", () => {
    expect(hexOf(`#define A 1 + \\\n 1\n#if A == \\\n 2\ndata 'TEST' (1) { "y" };\n#endif\n`)).toBe("79");
  });

  test("an enum constant can be tested straight after its statement", () => {
    expect(hexOf(`enum { a = 4, b };\n#if b == 5\ndata 'TEST' (1) { "y" };\n#endif\n`)).toBe("79");
  });

  test("#pragma once keeps a file from being read again", () => {
    const files = { "once.r": `#pragma once\ndata 'TEST' (1) { "y" };` };
    expect(hexOf(`#include "once.r"\n#include <once.r>\n`, { files })).toBe("79");
  });

  test("#warning is shown and is no error", () => {
    expect(compile("#warning isn't done\n").diagnostics).toMatchObject([
      { severity: "warning", message: "#warning isn't done" },
    ]);
  });

  test("a file does not include itself through a name in another letter case", () => {
    const files = { "menus.r": `#include "Menus.r"\nresource 'MBAR' (1) { { 7 } };` };
    expect(hexOf(`#include "menus.r"`, { files })).toBe("00010007");
  });
});

test.each([
  ['"%5d|%-5d|%05d|%+d|% d", 42, 42, -42, 42, 42', "   42|42   |-0042|+42| 42"],
  ['"%#x|%#X|%#o|%#x|%.3d|%6.3x", 255, 255, 8, 0, 5, 10', "0xff|0XFF|010|0|005|   00a"],
  ['"%*d|%*d|%.*s|%hd|%hx", 3, 1, -3, 1, 2, "abc", 65535, -1', "  1|1  |ab|-1|ffff"],
])("$$Format(%s)", (args, text) => {
  expect(hexOf(`data 'TEST' (1) { $$Format(${args}) };`)).toBe(Buffer.from(text).toString("hex"));
});

test("change can shift a range of IDs onto itself", () => {
  const source = `data 'TEST' (1) { "a" }; data 'TEST' (2) { "b" }; change 'TEST' to 'TEST' ($$ID + 1);`;
  const { resources } = compile(source, { appendTo: [] });
  expect(resources.map(({ id, data }) => [id, data[0]])).toEqual([
    [2, 0x61],
    [3, 0x62],
  ]);
});

test("expressions agree with 32-bit arithmetic on big integers", () => {
  const OPERATIONS = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "&": (a, b) => a & b,
    "|": (a, b) => a | b,
    "^": (a, b) => a ^ b,
    "/": (a, b) => a / b,
    "%": (a, b) => a % b,
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { depthSize: "small" },
      fc.integer().map((n) => ({ text: `$${(n >>> 0).toString(16)}`, value: BigInt(n) })),
      tie("operation"),
    ),
    operation: fc
      .tuple(tie("tree"), fc.constantFrom(...Object.keys(OPERATIONS)), tie("tree"))
      .filter(([, , right]) => right.value !== 0n)
      .map(([left, operator, right]) => ({
        text: `(${left.text} ${operator} ${right.text})`,
        value: BigInt.asIntN(32, OPERATIONS[operator](left.value, right.value)),
      })),
  }));
  fc.assert(
    fc.property(tree, ({ text, value }) => {
      expect(hexOf(typed("longint;", text))).toBe(BigInt.asUintN(32, value).toString(16).padStart(8, "0"));
    }),
  );
});

test("bit strings of any widths pack high bit first", () => {
  const field = fc
    .tuple(fc.integer({ min: 1, max: 32 }), fc.integer())
    .map(([width, n]) => ({ width, value: n >>> (32 - width) }));
  fc.assert(
    fc.property(fc.array(field, { minLength: 1 }), (fields) => {
      const bits = fields.map(({ width, value }) => value.toString(2).padStart(width, "0")).join("");
      const bytes = bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
      const source = typed(
        fields.map(({ width }) => `bitstring[${width}];`).join(""),
        fields.map(({ value }) => value).join(),
      );
      expect(hexOf(source)).toBe(Buffer.from(bytes).toString("hex"));
    }),
  );
});

test.each([
  ["array { at: byte; }; string[at / 8];", '{ 1, 2 }, "ab"', "'at' takes 1 subscript"],
  ["array { at: byte; }; string[at[3] / 8];", '{ 1, 2 }, "ab"', "subscript 3 of 'at' is outside 1 to 2"],
  ["array { at: byte; }; fill bit[at];", "{ 1, 2 }", "'at' takes 1 subscript"],
  ["at: byte; array [at[1]] { byte; };", "1, { 2 }", "'at' takes 0 subscripts"],
])("a label's subscripts are checked in a size too: %s", (fields, values, message) => {
  expect(compile(typed(fields, values)).messages).toContain(message);
});

test("a label that an enum constant hides draws a warning", () => {
  const { messages } = compile(`enum { end };\n${typed("byte = end / 8; end:", "")}`);
  expect(messages).toContain("warning: in expressions 'end' means the enum constant");
});

test.each(["#pragma mark /* one\n two */", "#pragma one \\\n two", "#pragma mark don't"])(
  "a pragma ends as any directive does: %j",
  (line) => {
    expect(hexOf(`${line}\ndata 'TEST' (1) { "a" };`)).toBe("61");
  },
);

test.each(["\n", "\r", "\r\n"])("a backslash continues a message, with line end %j", (lineEnd) => {
  const { diagnostics } = compile(["#warning old/*.r \\", "is gone", "#warning last \\", ""].join(lineEnd));
  expect(diagnostics.map(({ message }) => message)).toEqual(["#warning old/*.r is gone", "#warning last \\"]);
});
