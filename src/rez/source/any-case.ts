/** Finds a file as a Macintosh would: in any letter case, and with accents composed or not. */
import type { Host } from "../../mac/host.js";
import { joinPath } from "../../support/paths.js";

const fold = (name: string): string => name.normalize("NFC").toLowerCase();

export class CaseFolder {
  private readonly listings = new Map<string, readonly string[]>();

  constructor(private readonly host: Host) {}

  /** `path` as the file system spells it, if that can be found from `folder`. */
  spelling(folder: string, path: string): string | undefined {
    const root = /^([A-Za-z]:)?[/\\]/.exec(path)?.[0];
    let found = root ?? folder;
    for (const part of path.slice(root?.length).split(/[/\\]+/)) {
      const name = part === "." || part === ".." ? part : this.nameIn(found, part);
      if (name === undefined) return undefined;
      found = joinPath(found, name);
    }
    return found;
  }

  list(folder: string): readonly string[] {
    const names = this.listings.get(folder) ?? this.host.listFolder(folder) ?? [];
    this.listings.set(folder, names);
    return names;
  }

  private nameIn(folder: string, wanted: string): string | undefined {
    const names = this.list(folder);
    const folded = fold(wanted);
    return names.includes(wanted) ? wanted : names.find((name) => fold(name) === folded);
  }
}
