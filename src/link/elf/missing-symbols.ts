/** Explains the undefined names that a compiler brings in by itself, and that mean nothing to the person who linked. */
import type { Note } from "../../support/diagnostics.js";
import type { ElfProgram } from "./load-program.js";

const NO_LIBRARY = "there is no C library; define the function yourself, or use the Toolbox";

const EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [/^__[a-z]*x[fc][a-z]*\d?$/, "the compiler calls it for long double, which the runtime lacks; use double"],
  [/^__(mul|div)[sd]c3$/, "the compiler calls it for complex numbers, which the runtime lacks; try -fcx-limited-range"],
  [
    /^__[a-z]+[sd]f([a-z]{2})?\d?$/,
    "the compiler calls it for floating point; add '#include <FloatingPoint.h>' to one C file of the program",
  ],
  [/^__stack_chk_/, "the compiler calls it to guard the stack; compile with -fno-stack-protector"],
  [/^_GLOBAL_OFFSET_TABLE_$/, "there is no global offset table (GOT); compile with -fno-pic"],
  [/^(_Unwind_|__g(xx|cc)_personality|__cxa_(throw|\w+_(exception|catch)))/, "compile with -fno-exceptions"],
  [/^(_ZTVN10__cxxabiv|__dynamic_cast$)/, "run-time type information needs a C++ library; compile with -fno-rtti"],
  [/^_Z(n[wa]|d[la])/, "there is no C++ library; define operator new and operator delete with NewPtr and DisposePtr"],
  [/^__(sync|atomic)_/, "the compiler calls it for an atomic operation, which the runtime lacks"],
  [/^exit$/, "a stand-alone resource cannot end the program; return from its main entry"],
  [
    /^(v?[fs]?n?printf|puts|putchar|std(in|out|err)|(m|c|re)alloc|free|abort|__assert_fail|__errno_location)$/,
    NO_LIBRARY,
  ],
  [/^(str[a-z]{3,4}|memchr|abs|atoi|qsort|to(upp|low)er|__ctype_\w+)$/, NO_LIBRARY],
];

export function explainMissing(name: string, { membersFor68020 }: ElfProgram): Note[] {
  const notes: Note[] = [];
  const member = membersFor68020.get(name);
  if (member !== undefined) {
    notes.push({
      message: "this member defines it, but needs a 68020: it was not compiled with -m68000",
      place: { file: member },
    });
  }
  const explanation = EXPLANATIONS.find(([pattern]) => pattern.test(name));
  if (explanation) notes.push({ message: explanation[1] });
  return notes;
}
