/** The members of an `ar` archive, in the GNU or the BSD dialect. The index is not used, so it may be stale or absent. */
import { ByteReader } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";

const MAGIC = "!<arch>\n";
const THIN_MAGIC = "!<thin>\n";
const NAME_WIDTH = 16;
/** The date, owner, group and mode. */
const UNUSED_WIDTH = 32;
const SIZE_WIDTH = 10;
const HEADER_END = "`\n";
const LONG_NAMES = "//";
const INDEX_NAME = /^(\/|\/SYM64\/|__\.SYMDEF.*)$/;
const MAX_NAME_LENGTH = 4096;

export interface ArchiveMember {
  /** As messages show it: `libfoo.a(bar.o)`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export function isArchive(bytes: Uint8Array): boolean {
  return [MAGIC, THIN_MAGIC].includes(textOf(bytes.subarray(0, MAGIC.length)));
}

/** Reads a member's header, and gives the name that is in it and a reader for the member. */
function readMember(archive: ByteReader): { shortName: string; member: ByteReader } {
  const start = archive.position;
  const shortName = textOf(archive.bytes(NAME_WIDTH)).trimEnd();
  archive.skip(UNUSED_WIDTH);
  const size = textOf(archive.bytes(SIZE_WIDTH)).trimEnd();
  if (textOf(archive.bytes(HEADER_END.length)) !== HEADER_END || !/^\d+$/.test(size)) {
    archive.fail("a member's header is damaged", start);
  }
  const member = archive.part(archive.position, Number(size), "a member");
  archive.skip(Math.min(member.remaining + (member.remaining % 2), archive.remaining));
  return { shortName, member };
}

/** GNU keeps a long name in a table. BSD puts it before the member's contents, which this then passes over. */
function fullName(shortName: string, member: ByteReader, longNames: Uint8Array | undefined): string {
  const [, dialect, number] = /^(\/|#1\/)(\d+)$/.exec(shortName) ?? [];
  if (dialect === undefined) return shortName.replace(/(?<=.)\/$/, "");
  if (dialect !== "/") return textOf(member.bytes(Number(number))).split("\0", 1)[0];
  const start = Number(number);
  if (!longNames || start >= longNames.length) member.fail("a member's name is missing from the table of long names");
  return textOf(longNames.subarray(start, start + MAX_NAME_LENGTH)).split("/\n", 1)[0];
}

export function readArchive(bytes: Uint8Array, file: string): ArchiveMember[] {
  const archive = new ByteReader(bytes, file, "the archive");
  if (textOf(archive.bytes(MAGIC.length)) === THIN_MAGIC) {
    throw inputError("a thin archive holds only the names of its members; make it again without ar's T or --thin", {
      file,
    });
  }
  const members: ArchiveMember[] = [];
  let longNames: Uint8Array | undefined;
  while (archive.remaining > 0) {
    const { shortName, member } = readMember(archive);
    if (shortName === LONG_NAMES) {
      longNames = member.source;
    } else if (!INDEX_NAME.test(shortName)) {
      const name = fullName(shortName, member, longNames);
      if (!INDEX_NAME.test(name)) members.push({ name: `${file}(${name})`, bytes: member.bytes(member.remaining) });
    }
  }
  return members;
}
