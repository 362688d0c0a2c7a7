/** The header of an ELF file. Only 32-bit, big-endian, relocatable objects for the 68000 family get past it. */
import type { ByteReader } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";

const MAGIC = [0x7f, 0x45, 0x4c, 0x46];
const CLASS_OFFSET = 4;
const TYPE_OFFSET = 16;
const SECTION_TABLE_FIELD = 32;
const SECTION_ENTRY_SIZE_FIELD = 46;
export const SECTION_ENTRY_SIZE = 40;

const CLASS_32 = 1;
const LITTLE_ENDIAN = 1;
const RELOCATABLE = 1;
const MACHINE_68K = 4;
const OTHER_MACHINES: Readonly<Record<number, string>> = {
  2: "SPARC",
  3: "x86",
  8: "MIPS",
  20: "PowerPC",
  21: "64-bit PowerPC",
  40: "ARM",
  62: "x86-64",
  183: "64-bit ARM",
  243: "RISC-V",
};

const FLAG_68000 = 0x01000000;
/** Relatives of the 68000 that no Macintosh has, by the flags that mark them. */
const OTHER_FAMILIES = { CPU32: 0x00810000, Fido: 0x02000000, ColdFire: 0x0000800f };

export interface ElfHeader {
  /** If not, the file is for the 68020 and later, which is also what the assembler says when it is told nothing. */
  readonly marked68000: boolean;
  readonly sectionTable: number;
  /** 0 if the number is too large for the header. */
  readonly sectionCount: number;
  readonly sectionNamesIndex: number;
}

export function isElf(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, index) => bytes[index] === byte);
}

function checkMachine(reader: ByteReader): void {
  const refuse = (message: string): never => {
    throw inputError(message, { file: reader.file });
  };
  const [elfClass, byteOrder] = reader.seek(CLASS_OFFSET).bytes(2);
  const word = (): number => (byteOrder === LITTLE_ENDIAN ? reader.u8() | (reader.u8() << 8) : reader.u16());
  reader.seek(TYPE_OFFSET);
  const [type, machine] = [word(), word()];
  if (machine !== MACHINE_68K) {
    const processor = OTHER_MACHINES[machine] ?? `another processor (ELF machine ${machine})`;
    refuse(`this object is for ${processor}; compile it with m68k-linux-gnu-gcc -m68000`);
  }
  if (elfClass !== CLASS_32 || byteOrder === LITTLE_ENDIAN) refuse("a 68K object must be 32-bit and big-endian");
  if (type !== RELOCATABLE) refuse("this is a linked program or a shared library, not an object; compile with -c");
}

export function readHeader(reader: ByteReader): ElfHeader {
  checkMachine(reader);
  const sectionTable = reader.seek(SECTION_TABLE_FIELD).u32();
  const flags = reader.u32();
  for (const [family, mask] of Object.entries(OTHER_FAMILIES)) {
    if (flags & mask) {
      throw inputError(`this object is for ${family}, which no Macintosh has; compile it with -m68000`, {
        file: reader.file,
      });
    }
  }
  if (reader.seek(SECTION_ENTRY_SIZE_FIELD).u16() !== SECTION_ENTRY_SIZE) {
    reader.fail(`section headers must have ${SECTION_ENTRY_SIZE} bytes`, SECTION_ENTRY_SIZE_FIELD);
  }
  const [sectionCount, sectionNamesIndex] = [reader.u16(), reader.u16()];
  return { marked68000: (flags & FLAG_68000) !== 0, sectionTable, sectionCount, sectionNamesIndex };
}
