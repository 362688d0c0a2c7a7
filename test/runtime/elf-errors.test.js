// What Link says about ELF input that it cannot use.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { archive, compile, linkCleanly, needCompiler, tryLink } from "./gcc.js";

const MAIN = "int main(void) { return 0; }";

function errorsOf(inputs, options) {
  const { output, messages } = tryLink(inputs, options);
  expect(output).toBeUndefined();
  return messages;
}

function libgcc() {
  const path = execFileSync("m68k-linux-gnu-gcc", ["-print-libgcc-file-name"], { encoding: "utf8" }).trim();
  return { name: "libgcc.a", bytes: fs.readFileSync(path) };
}

beforeEach(needCompiler);

test.each([
  ["a GOT", "int n; int main(void) { return n; }", ["-fPIC"], /main\.o: error: .*GOT.*-fno-pic/],
  ["a thread-local variable", "__thread int n; int main(void) { return n; }", [], /main\.o: error: .*TLS.*-D__thread=/],
  ["another's thread-local", "extern __thread int n; int main(void) { return n; }", [], /main\.o: error: .*(TLS|GOT)/],
  ["ColdFire", MAIN, ["-mcpu=5208"], /main\.o: error: .*ColdFire.*-m68000/],
  ["link-time optimisation", MAIN, ["-flto"], /main\.o: error: .*-fno-lto/],
  ["the stack protector", MAIN, ["-fstack-protector-all"], /main\.o: error: .*\n.*-fno-stack-protector/],
  ["floating point", "double d; int main(void) { return d; }", [], /'__fixdfsi'.*\n.*#include <FloatingPoint\.h>/],
  ["long double", "long double d; int main(void) { return d; }", [], /'__fixxfsi'.*\n.*use double/],
  ["the C library", 'int puts(char *); int main(void) { return puts(""); }', [], /'puts'.*\n.*no C library/],
  ["no main", "int Main(void) { return 0; }", [], /main entry 'main' is undefined; did you mean 'Main'/],
  ["a main that is data", "int main = 1;", [], /main entry 'main' is data/],
])("%s", async (_, source, flags, message) => {
  expect(errorsOf([await compile("main.c", source, flags)])).toMatch(message);
});

test.each([
  ["a 16-bit address", "move.w #other, %d0; .data; other: .long 0", /'main'\+\$2 to '\w+' is an address in fewer/],
  ["a number that is too large", ".byte n", /to 'n' is out of range: 256 /],
  ["a distance to a number", "lea n(%pc), %a0", /to 'n' is relative/],
  ["a branch out of range", "bsr.w far; .skip 40000", /'main'\+\$2 to 'far' is out of range: 40002 bytes/],
])("%s", async (_, code, message) => {
  const main = await compile("main.s", `.globl main, other; main: ${code}`);
  const other = await compile("other.s", ".globl n, far; .equ n, 256; far: rts");
  expect(errorsOf([main, other])).toMatch(message);
});

test("an object for another processor, and a linked program", async () => {
  const { name, bytes } = await compile("main.c", MAIN);
  const changed = (offset, value) => ({ name, bytes: Buffer.from(bytes).fill(value, offset, offset + 1) });
  expect(errorsOf([changed(19, 20)])).toMatch(/main\.o: error: .*PowerPC.*m68k-linux-gnu-gcc/);
  expect(errorsOf([changed(17, 2)])).toMatch(/main\.o: error: .*linked program.*-c/);
});

test("a second definition", async () => {
  const objects = [await compile("a.c", `int n = 1; ${MAIN}`), await compile("b.c", "int n = 2;")];
  expect(errorsOf(objects)).toMatch(/^b\.o: error: 'n' is defined again.*\na\.o: note: the first/);
});

test("68020 code is an error among 68000 code, and a warning alone", async () => {
  const main = "int f(void); int main(void) { return f(); }";
  const for68020 = await compile("fast.c", "int f(void) { return 1; }", ["-m68020"]);
  const for68000 = await compile("main.c", main);
  expect(errorsOf([for68000, for68020])).toMatch(/fast\.o: error: .*68020.*-m68000/);
  expect(errorsOf([for68000, archive("lib.a", [for68020])])).toMatch(/'f'.*\nlib\.a\(fast\.o\): note: .*68020/);
  const { output, messages } = tryLink([await compile("main.c", main, ["-m68020"]), for68020]);
  expect(output).toBeDefined();
  expect(messages).toMatch(/^main\.o: warning: .*68020/);
});

test("libgcc is passed over for the runtime's routines, and refused for the rest", async () => {
  const integers = await compile("main.c", "long long a, b; int main(void) { return a / b; }");
  expect(linkCleanly([integers, libgcc()]).resources).toEqual(linkCleanly([integers]).resources);
  const floats = await compile("main.c", "double d; int main(void) { return d; }");
  expect(errorsOf([floats, libgcc()])).toMatch(/libgcc\.a\(\w+\.o\): note: .*68020.*\n.*FloatingPoint\.h/);
});

test("archives that cannot serve", async () => {
  const main = await compile("main.c", MAIN);
  expect(errorsOf([archive("lib.a", [main], "rcT")])).toMatch(/lib\.a: error: a thin archive/);
  expect(errorsOf([archive("lib.a", [{ name: "a.txt", bytes: "text" }])])).toMatch(/lib\.a: error: .*no ELF objects/);
});

test("a BSD archive's long names", async () => {
  const { bytes } = await compile("main.c", "int f(void); int main(void) { return f(); }");
  const name = "a name with spaces.o\0\0\0\0";
  const header = `${`#1/${name.length}`.padEnd(48)}${String(name.length + bytes.length).padEnd(10)}\`\n`;
  const library = { name: "lib.a", bytes: Buffer.concat([Buffer.from(`!<arch>\n${header}${name}`), bytes]) };
  expect(errorsOf([library])).toMatch(/^lib\.a\(a name with spaces\.o\): error: undefined symbol 'f'/);
});

test("a file that is cut short is reported with its name and an offset", async () => {
  const main = await compile("main.c", MAIN);
  for (const { name, bytes } of [main, archive("lib.a", [main])]) {
    for (const length of [20, 100, bytes.length - 2]) {
      expect(errorsOf([{ name, bytes: bytes.subarray(0, length) }])).toMatch(
        new RegExp(`^${name}: offset \\d+: error`),
      );
    }
  }
});

test("-rt says that destructors do not run", async () => {
  const main = await compile("main.c", `int n; __attribute__((destructor)) void end(void) { n++; } ${MAIN}`);
  expect(tryLink([main], { standAlone: { type: "INIT", id: 0 } }).messages).toMatch(/main\.o: warning: .*destructors/);
});
