/** Reads the inputs of a link that has ELF objects: every object, and then the archive members that they need. */
import { isArchive } from "../../object/elf/archive.js";
import { ElfFile } from "../../object/elf/elf-file.js";
import { isElf } from "../../object/elf/header.js";
import { type ElfObject, readElfObject } from "../../object/elf/read-object.js";
import { SharedNames } from "../../object/elf/shared-names.js";
import type { ObjectFile } from "../../object/model.js";
import { readMpwObject } from "../../object/mpw/read-object.js";
import { NameTable } from "../../object/name-table.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import type { LinkOptions } from "../options.js";
import type { ObjectInput } from "../read-inputs.js";
import { indexArchives, pullMembers } from "./archives.js";
import { ProcessorCheck } from "./processors.js";

/** Of an object, for each name that it defines. It is only for a guess. */
const USUAL_BYTES_PER_NAME = 256;

export class LoadedFiles {
  /** MPW objects too. */
  readonly files: ObjectFile[] = [];
  readonly objects: ElfObject[] = [];
  membersFor68020: ReadonlyMap<string, string> = new Map();
  private readonly sharedNames: SharedNames;

  constructor(readonly names: NameTable) {
    this.sharedNames = new SharedNames(names);
  }

  add(file: ObjectFile): void {
    file.number = this.files.push(file);
  }

  /** @param implicit whether the user did not name it */
  addElf(elf: ElfFile, implicit: boolean, sharedNames = this.sharedNames): ObjectFile {
    const object = readElfObject(elf, sharedNames);
    object.file.implicit = implicit;
    this.objects.push(object);
    this.add(object.file);
    return object.file;
  }
}

export function readElfInputs(
  inputs: readonly ObjectInput[],
  options: LinkOptions,
  diagnostics: Diagnostic[],
): LoadedFiles {
  const size = inputs.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const loaded = new LoadedFiles(new NameTable(size / USUAL_BYTES_PER_NAME));
  const processors = new ProcessorCheck();
  const load = (elf: ElfFile, implicit: boolean): ObjectFile => {
    processors.add(elf);
    return loaded.addElf(elf, implicit);
  };
  const archives: ObjectInput[] = [];
  for (const input of inputs) {
    const { name, bytes } = input;
    if (isArchive(bytes)) archives.push(input);
    else if (isElf(bytes)) load(new ElfFile(bytes, name), false);
    else loaded.add(readMpwObject(bytes, name, options.debug));
  }
  if (archives.length > 0) {
    const { members, membersFor68020 } = indexArchives(archives, processors.isFor68000);
    pullMembers(members, loaded.files, options, (member) => load(member, true));
    loaded.membersFor68020 = membersFor68020;
  }
  processors.report(diagnostics);
  return loaded;
}
