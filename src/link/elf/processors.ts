/**
 * Keeps 68020 code out of a program for the 68000. The assembler marks an object as for the 68020 unless it is told
 * otherwise, so the mark counts only if a compiler made the object: a compiler uses what the 68020 has.
 */
import type { ElfFile } from "../../object/elf/elf-file.js";
import { SectionFlag, SectionType } from "../../object/elf/tables.js";
import { type Diagnostic, warning } from "../../support/diagnostics.js";
import { failOn } from "../program.js";

/** Parts of libgcc are written in assembly language, for the processor that it was built for. */
const LIBGCC_MEMBER = /(^|[/\\])libgcc\w*\.a\(/;
const CURE = "compile it with the flags that 'forksmith cflags' prints";

function isCompiled(elf: ElfFile): boolean {
  const { sections } = elf;
  return sections.some(
    (section) =>
      sections.type(section) === SectionType.contents &&
      !(sections.flags(section) & SectionFlag.loaded) &&
      elf.nameOf(section) === ".comment",
  );
}

/** An object with no instructions never gets the mark of the 68000. */
function hasCode({ sections }: ElfFile): boolean {
  return sections.some(
    (section) => (sections.flags(section) & SectionFlag.executable) !== 0 && sections.size(section) > 0,
  );
}

export function needs68020(elf: ElfFile): boolean {
  return !elf.header.marked68000 && hasCode(elf) && (LIBGCC_MEMBER.test(elf.name) || isCompiled(elf));
}

export class ProcessorCheck {
  private firstFor68000: string | undefined;
  private readonly for68020: string[] = [];

  get isFor68000(): boolean {
    return this.firstFor68000 !== undefined;
  }

  add(elf: ElfFile): void {
    if (elf.header.marked68000) this.firstFor68000 ??= elf.name;
    else if (needs68020(elf)) this.for68020.push(elf.name);
  }

  /** A program that is all for the 68020 may be meant so, and gets only a warning. */
  report(diagnostics: Diagnostic[]): void {
    const { firstFor68000, for68020 } = this;
    if (for68020.length === 0) return;
    if (firstFor68000 === undefined) {
      const message = `this object needs a 68020 or later; for the program to run on every Macintosh, ${CURE}`;
      diagnostics.push(warning(message, { file: for68020[0] }));
      return;
    }
    const message = `this object needs a 68020, but '${firstFor68000}' is for the 68000; ${CURE}, which have -m68000`;
    failOn(
      for68020.map((file) => ({ severity: "error", message, place: { file } })),
      diagnostics,
    );
  }
}
