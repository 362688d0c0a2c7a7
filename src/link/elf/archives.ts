/**
 * Takes from archives the members that define what the program lacks, and then what those lack. The order of the
 * inputs does not matter, except that of two members that define a name, the first is taken.
 */
import { readArchive } from "../../object/elf/archive.js";
import { ElfFile } from "../../object/elf/elf-file.js";
import { isElf } from "../../object/elf/header.js";
import { exportedNames } from "../../object/elf/read-object.js";
import { Import, type ObjectFile } from "../../object/model.js";
import { inputError } from "../../support/diagnostics.js";
import type { LinkOptions } from "../options.js";
import type { ObjectInput } from "../read-inputs.js";
import { needs68020 } from "./processors.js";
import { mainName } from "./start-up.js";

/** Both are by the names that the members define. */
export interface ArchiveIndex {
  readonly members: Map<string, ElfFile>;
  readonly membersFor68020: Map<string, string>;
}

/** Other members, such as notes in text, are no concern of a linker. */
function objectsIn({ name, bytes }: ObjectInput): ElfFile[] {
  const members = readArchive(bytes, name);
  const objects = members.filter((member) => isElf(member.bytes));
  if (objects.length === 0 && members.length > 0) {
    throw inputError("this archive holds no ELF objects; to gather MPW objects, use Lib", { file: name });
  }
  return objects.map((member) => new ElfFile(member.bytes, member.name));
}

/** A program for the 68000 passes over members that need more, so that the runtime's routines win over libgcc's. */
export function indexArchives(archives: readonly ObjectInput[], isFor68000: boolean): ArchiveIndex {
  const index: ArchiveIndex = { members: new Map(), membersFor68020: new Map() };
  for (const member of archives.flatMap(objectsIn)) {
    const isUnfit = isFor68000 && needs68020(member);
    for (const name of exportedNames(member)) {
      if (isUnfit) index.membersFor68020.set(name, member.name);
      else if (!index.members.has(name)) index.members.set(name, member);
    }
  }
  return index;
}

export function pullMembers(
  members: ReadonlyMap<string, ElfFile>,
  files: readonly ObjectFile[],
  options: LinkOptions,
  load: (member: ElfFile) => ObjectFile,
): void {
  const defined = new Set<string>();
  const wanted = new Set([mainName(options)]);
  const note = ({ symbols }: ObjectFile): void => {
    for (const symbol of symbols) {
      if (!(symbol instanceof Import)) {
        if (symbol.external) defined.add(symbol.name);
      } else if (!symbol.weak && !symbol.definition) {
        wanted.add(symbol.name);
      }
    }
  };
  for (const file of files) note(file);
  const taken = new Set<ElfFile>();
  // The loop also visits the names that are added while it runs.
  for (const name of wanted) {
    if (defined.has(name)) continue;
    const member = members.get(name);
    if (!member) {
      for (const alias of options.aliases.filter((names) => names.includes(name)).flat()) wanted.add(alias);
    } else if (!taken.has(member)) {
      taken.add(member);
      note(load(member));
    }
  }
}
