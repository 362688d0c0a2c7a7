// What Link makes of the features of ELF, shown by running the result.
import { beforeEach, expect, test } from "vitest";
import { mpwObject } from "../support/mpw-object.js";
import { needProgram } from "../support/programs.js";
import { archive, compile, linkCleanly, needCompiler, outputOf } from "./gcc.js";
import { BARE_MACHINE, MACHINES, needEmulator, runOnMacintosh } from "./macintosh.js";

const REPORT = ".word 0xA9FF";
/** C that reports numbers. */
const withReport = (source) => `static void report(long value) {
  register long d0 __asm__("d0") = value;
  __asm__ volatile("${REPORT}" : "+d"(d0) : : "d1", "d2", "a0", "a1");
}
${source}`;

async function compileAll(sources, flags) {
  const objects = [];
  for (const [name, source] of Object.entries(sources)) objects.push(await compile(name, source, flags));
  return objects;
}

const run = async (sources, flags) => outputOf(linkCleanly(await compileAll(sources, flags)));

beforeEach((context) => {
  needCompiler(context);
  needEmulator(context);
});

test("relocations of each width, absolute and relative", async () => {
  const output = await run({
    "main.s": `.globl main
      main: move.l %d2, -(%sp)
        move.l #long_number + 1, %d0; ${REPORT}
        moveq #0, %d0; move.w #word_number + 1, %d0; ${REPORT}
        moveq #0, %d0; move.b bytes(%pc), %d0; ${REPORT}
        bsr.w five; ${REPORT}
        bsr.s five; ${REPORT}
        move.l variable(%pc), %d0; ${REPORT}
        move.l zeroed(%pc), %d0; ${REPORT}
        lea distance(%pc), %a0; adda.l (%a0), %a0; move.l (%a0), %d0; ${REPORT}
        move.l (%sp)+, %d2; rts
      distance: .long variable + 4 - .
      bytes: .byte byte_number + 1`,
    "other.s": `.globl five, variable, zeroed, long_number, word_number, byte_number
      .equ long_number, 0x12345678; .equ word_number, 0xF000; .equ byte_number, 200
      five: moveq #5, %d0; rts
      .data; variable: .long 77, 88
      .bss; zeroed: .skip 4`,
  });
  expect(output).toEqual([0x12345679, 0xf001, 201, 5, 5, 77, 0, 88]);
});

test("code compiled with -mpcrel", async () => {
  const source = "int n = 4, zeroed, *p = &n; int main(void) { zeroed += n; report(*p + zeroed); }";
  expect(await run({ "main.c": withReport(source) }, ["-O0", "-mpcrel"])).toEqual([8]);
});

test("a strong symbol wins over weak ones, which still serve their own section", async () => {
  const weak = `.weak value; value: moveq #1, %d0; rts
    local: moveq #2, %d0; rts
    .data; .globl pointer; pointer: .long local`;
  const main = "int value(void); extern int (*pointer)(void); int main(void) { report(value()); report(pointer()); }";
  const sources = { "weak.s": weak, "main.c": withReport(main), "strong.c": "int value(void) { return 3; }" };
  expect(await run(sources)).toEqual([3, 2]);
});

test("common symbols merge to the largest, lose to a definition, and win over a weak one", async () => {
  const sources = {
    "a.c": "__attribute__((weak)) int third = 9; int shared[1], after, second; void fill(void) { after = 1; }",
    "b.c": withReport(`int shared[100], after, second = 5, third; void fill(void);
      int main(void) { fill(); for (int i = 0; i < 100; i++) shared[i] = 7; report(after); report(second); report(third); }`),
  };
  const output = linkCleanly(await compileAll(sources, ["-O0", "-fcommon"]), { readableMap: true });
  expect(outputOf(output)).toEqual([1, 5, 0]);
  expect(output.map).toMatch(/shared .* size=\$0190/);
});

test("the first copy of a COMDAT group is kept, even if its symbols are strong", async () => {
  const group = (value) => `.section .text.f, "axG", @progbits, f, comdat; .globl f; f: moveq #${value}, %d0; rts`;
  const main = `${group(2)}\n.text; .globl main; main: jsr f; ${REPORT}; rts`;
  expect(await run({ "a.s": group(1), "b.s": main })).toEqual([1]);
});

test("C++ with templates, virtual functions and static objects", async (context) => {
  needProgram(context, "m68k-linux-gnu-g++");
  const shared = withReport(`struct Counter {
      int id;
      Counter(int id) : id(id) { report(id); }
      ~Counter() { report(-id & 0xFF); }
      virtual int next() { return ++id; }
    };
    template <int N> Counter &instance() { static Counter counter(N); return counter; }`);
  const sources = {
    "a.cpp": `${shared} Counter global(1); int other() { return instance<10>().next(); }`,
    "b.cpp": `${shared} int other(); extern "C" int main() { other(); report(instance<10>().next()); return 0; }`,
  };
  expect(await run(sources, ["-O0", "-fno-rtti"])).toEqual([1, 10, 12, 256 - 12, 256 - 1]);
});

test("the older .ctors and .dtors sections", async () => {
  const reporter = (value) => `f${value}: moveq #${value}, %d0; ${REPORT}; rts\n`;
  const source = `.globl main; main: ${[3, 1, 2, 4, 5].map(reporter).join("")}
    .section .ctors, "aw"; .long f2, f1
    .section .dtors, "aw"; .long f4, f5`;
  expect(await run({ "main.s": source })).toEqual([1, 2, 3, 4, 5]);
});

test("a program's own memcpy wins, from an object or an archive", async () => {
  const [main, own] = await compileAll({
    "main.c": withReport("long memcpy(void), memset(void); int main(void) { report(memcpy()); }"),
    "own.c": "long memcpy(void) { return 42; }",
  });
  expect(outputOf(linkCleanly([main, own]))).toEqual([42]);
  expect(outputOf(linkCleanly([main, archive("own.a", [own], "rcS")]))).toEqual([42]);
});

test("main may come from an archive, and have another name", async () => {
  const library = archive("lib.a", [await compile("main.c", withReport("void begin(void) { report(6); }"))]);
  expect(outputOf(linkCleanly([library], { mainEntry: "begin" }))).toEqual([6]);
});

test("ELF and MPW objects call each other and share data", async () => {
  const main = await compile(
    "main.c",
    withReport(`const long table = 30; extern long counter; long Add(void);
      long triple(void) { return 3 * counter; }
      int main(void) { counter++; report(Add()); }`),
  );
  const mpw = mpwObject([
    {
      name: "Add",
      segment: "Other",
      // JSR triple; ADD.L table(A5),D0; MOVEA.L pointer(A5),A0; ADD.L (A0),D0; RTS
      bytes: "4EBA 0000 D0AD 0000 206D 0000 D090 4E75",
      references: [
        { to: "triple", at: 2 },
        { to: "table", at: 6, a5: true },
        { to: "pointer", at: 10, a5: true },
      ],
    },
    { name: "counter", data: true, bytes: "00000063" },
    { name: "pointer", data: true, bytes: "00000000", references: [{ to: "counter", at: 0, size: 4 }] },
  ]);
  for (const model of ["near", "far"]) {
    expect(outputOf(linkCleanly([main, { name: "add.o", bytes: mpw }], { model }))).toEqual([300 + 30 + 100]);
  }
});

test("unused sections are stripped, and the listings show the rest", async () => {
  const source = `int used = 1, spare = 2; int missing(void); int unused(void) { return missing(); }
    __attribute__((noipa)) static int helper(void) { return used; } int main(void) { return helper(); }`;
  const options = { readableMap: true, crossReference: true, listUnreferenced: true };
  const { map, crossReference, unreferenced } = linkCleanly([await compile("main.c", source)], options);
  expect(map).toMatch(/^ {2}File: {3}1 "main.o"/);
  expect(map).toMatch(/^ {4}helper +\$\w{6} {2}size=\$000008 {2}local/m);
  expect(map).toMatch(/^ {4}used +-\$\w{4}\(A5\) {2}size=\$0004 {2}extern {2}hasContents/m);
  expect(map).not.toMatch(/unused|spare|memcpy/);
  expect(crossReference).toMatch(/^helper \d+ #\n {3}Referenced by: main *\n {3}References to: used/m);
  expect(unreferenced.split("\n").filter((line) => line !== "" && !line.startsWith(" "))).toEqual(["unused", "spare"]);
});

test("more sections than an ELF header can count", async () => {
  const section = (n) => `.section .text.f${n}, "ax"; .globl f${n}; f${n}: move.l #${n}, %d0; rts\n`;
  const sections = Array.from({ length: 66000 }, (_, n) => section(n)).join("");
  expect(await run({ "main.s": `.globl main; main: jsr f65999; ${REPORT}; rts\n${sections}` })).toEqual([65999]);
});

test("a program with no data starts without the optional traps", async () => {
  const objects = await compileAll({ "main.c": withReport("int main(void) { report(7); return 0; }") });
  expect(outputOf(linkCleanly(objects), [BARE_MACHINE])).toEqual([7]);
});

test("a nested function's code on the stack is flushed from the cache", async () => {
  const source = withReport(`__attribute__((noipa)) int apply(int (*function)(int)) { return function(3); }
    int main(void) { volatile int base = 4; int add(int n) { return base + n; } report(apply(add)); return 0; }`);
  expect(await run({ "main.c": source })).toEqual([7]);
});

test.each([...MACHINES, BARE_MACHINE])("-rt keeps its globals and constructs them once, on %j", async (machine) => {
  const source = `static int total = 100, calls, steps[] = {1, 2, 3}, *step = &steps[2];
    static int add(int amount) { return total += amount * *step; }
    int (*volatile operation)(int) = add;
    __attribute__((constructor)) static void construct(void) { total += 1000; }
    int main(int amount) { return operation(amount) + 10000 * ++calls; }`;
  const standAlone = { type: "XCMD", id: 5 };
  const { resources } = linkCleanly([await compile("main.c", source, ["-O0"])], { standAlone });
  expect(resources).toMatchObject([standAlone]);
  const calls = [{ stack: "00000001" }, { stack: "00000002" }, { stack: "00000003", move: true }];
  const { ending, output } = runOnMacintosh(resources, machine, { codeResource: { ...standAlone, calls } });
  expect(ending).toBe("returned");
  expect(output.map(({ d0 }) => d0)).toEqual([11103, 21109, 31118]);
});
