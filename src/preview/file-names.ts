/** File names for resources: TYPE_ID or TYPE_ID_NAME, made safe for every file system and for a shell. */
import { encodeMacRoman } from "../mac/mac-roman.js";
import type { Resource } from "../mac/resource.js";
import { SCRIPTS, type ScriptName } from "../mac/scripts.js";
import { hex } from "../support/bytes.js";

/** In characters, which leaves a name of three-byte ones well within 255 bytes. */
const MAX_NAME_PART = 48;

/** A resource's name, which the model keeps as Mac OS Roman, as it reads in the file's own script. */
export function nameInScript({ name }: Resource, script: ScriptName = "Roman"): string {
  return SCRIPTS[script].decode(encodeMacRoman(name));
}

function typePart(type: string): string {
  const escaped = (character: string): string => `%${hex(encodeMacRoman(character)[0], 2)}`;
  return type.replace(/(?<=.) +$/, "").replace(/^#|[^A-Za-z0-9#]/g, escaped);
}

function namePart(name: string): string {
  const words = name.split(/[^\p{L}\p{N}]+/u).filter((word) => word !== "");
  return words.join("-").slice(0, MAX_NAME_PART);
}

export class FileNamer {
  private readonly timesUsed = new Map<string, number>();

  /** A stem has no dot. One that differs from an earlier one only in letter case, or not at all, gets a number. */
  stemFor(resource: Resource, script?: ScriptName): string {
    const name = namePart(nameInScript(resource, script));
    const stem = `${typePart(resource.type)}_${resource.id}${name && `_${name}`}`;
    const folded = stem.normalize("NFKD").toUpperCase();
    const count = (this.timesUsed.get(folded) ?? 0) + 1;
    this.timesUsed.set(folded, count);
    return count === 1 ? stem : `${stem}~${count}`;
  }
}
