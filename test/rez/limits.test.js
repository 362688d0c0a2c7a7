// Each source would take hours, or all memory, if it were obeyed.
import { expect, test } from "vitest";
import { forksmith, scratchFolder } from "../support/command.js";
import { compile, decompiled, resourceOf, typed } from "./helpers.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");
const doubling = (first) => `#define M0 ${first}\n${times(40, (i) => `#define M${i + 1} M${i} M${i}`)}\n`;

test.each([
  ["a huge fill", typed("fill long[2000000000];", ""), "16 MiB"],
  ["a huge string", typed("string[2000000000];", '""'), "must be 1 to 16777216"],
  ["many large elements", typed("array { fill byte[9000000]; };", "{ ;;; }"), "16 MiB"],
  [
    "many large resources",
    `type 'TEST' { fill byte[9000000]; };\n${times(3, (i) => `resource 'TEST' (${i}) { };`)}`,
    "16 MiB",
  ],
  ["a macro that doubles into nothing", `${doubling("")}M40`, "expand past the limit"],
  ["a macro that doubles into text", `${doubling('"abc"')}data 'TEST' (1) { M40 };`, "limit"],
  ["a long chain of macros", `${times(2000, (i) => `#define M${i} M${i + 1}`)}\nM0`, "nested more than 1000"],
  ["open parentheses", `data 'TEST' (${"(".repeat(100_000)}`, "nested more than 200"],
  ["unary operators", `data 'TEST' (${"~".repeat(100_000)}1) { };`, "nested more than 200"],
  ["a long sum of labels", typed(`a: byte = a${" + a".repeat(100_000)};`, ""), "nested more than 200"],
  ["nested arrays", `type 'TEST' { ${"array { ".repeat(100_000)}`, "nested more than 200"],
  ["nested formats", `data 'TEST' (1) { ${"$$Format(".repeat(100_000)}`, "nested more than 200"],
  ["a wide format", `data 'TEST' (1) { $$Format("%2000000000d", 1) };`, "at most 65535"],
  ["a file of zeros", Buffer.alloc(5_000_000), "not like Rez source"],
  ["a doubling macro in a large file", `/*${" ".repeat(5_000_000)}*/\n${doubling("")}M40`, "2000000 times"],
  ["endless definitions", "#undef A\n".repeat(500_001), "500000 definitions"],
  ["endless resources", times(100_001, (i) => `data ${i} (1) { };`), "over 100000 resources"],
  [
    "many labels in deep arrays",
    typed(`${"array { ".repeat(100)} at: ${"};".repeat(100)}`, `${"{".repeat(100)}${";".repeat(20_000)}`),
    "limit of 10000 label positions",
  ],
  ["a million fields", `type 'TEST' { ${"byte;".repeat(1_000_001)} };`, "1000000 fields"],
  ["a million names", `type 'TEST' { banana; ${times(1_000_000, (i) => `n${i}`)} };`, "1000000 distinct names"],
  ["endless errors", "oops;\n".repeat(10_000), "stopping after 50 errors"],
])("%s is refused", (_, source, message) => {
  expect(compile(source).messages).toContain(message);
});

test("files that each include the next twice are refused", () => {
  const entries = Array.from({ length: 40 }, (_, i) => [`${i}.r`, `#include "${i + 1}.r"\n`.repeat(2)]);
  const files = { ...Object.fromEntries(entries), "40.r": "" };
  expect(compile('#include "0.r"', { files }).messages).toContain("expand past the limit");
});

test("a fork whose map would outgrow its offsets is refused", async () => {
  const folder = scratchFolder({ "in.r": times(6000, (i) => `data 'TEST' (${i}) { };`) });
  const { status, stderr } = await forksmith(folder, ["Rez", "in.r"]);
  expect(stderr).toContain("16-bit offsets");
  expect(status).toBe(2);
});

test.each([
  ["a huge count of empty elements", "n: longint; array [$$Long(n)] { fill bit[0]; };", "7fffffff"],
  ["too many computed constants", "array bits { boolean = $$ArrayIndex(bits) & 0; };", "00".repeat(130_000)],
  [
    "backtracking without end",
    `${"switch { case a: key byte = 0; array { ".repeat(12)}byte = 0;${" }; byte = 1; };".repeat(12)} byte = 1;`,
    "00".repeat(200),
  ],
])("DeRez prints data for %s", (_, fields, hex) => {
  expect(decompiled([resourceOf(hex)], `type 'TEST' { ${fields} };`)).toMatch(/^data 'TEST'/);
});
