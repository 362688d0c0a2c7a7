/**
 * Writes files so that a failure or a killed process spoils none. Everything is first written in full under temporary
 * names, and then renamed into place.
 *
 * One rename is atomic, but a data file and its sidecar take two. When more than one part changes, the old parts are
 * moved aside first, sidecars before data, so that old and new never meet. The new data file is dated 1970 until its
 * sidecars have followed it, so that make does not take it for finished. Ctrl-C and the like cannot stop that
 * exchange half-way.
 */
import { sameDate } from "../mac/dates.js";
import { diagnosticOf, ioError, ToolError } from "../support/diagnostics.js";
import { baseName, folderOf } from "../support/paths.js";
import { type FileSystem, followLinks, parentOf } from "./file-system.js";
import { type FileWrite, type SidecarWrite, STALE_DATE } from "./writable-host.js";

/** Leaves room for the rest of a temporary name within any system's limit. */
const NAME_HINT_LENGTH = 40;

/** One host file that is to be replaced by a temporary one, or removed if there is none. */
interface Change {
  readonly target: string;
  readonly temporary?: string;
}

interface StagedWrite {
  readonly write: FileWrite;
  /** Undefined if the data file stays as it is. */
  readonly data?: Change;
  readonly sidecars: readonly Change[];
}

/** Reports a failure under the name that the user knows, rather than a temporary one. */
function onBehalfOf<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new ToolError({ ...diagnosticOf(error), place: { file } });
  }
}

/** For tidying up, where a second failure must not hide the first. */
function ifPossible(action: () => void): void {
  try {
    action();
  } catch (error) {
    diagnosticOf(error);
  }
}

function unusedName(target: string, extension: string): string {
  const unique = Math.random().toString(36).slice(2);
  return `${folderOf(target)}.forksmith-${unique}-${baseName(target).slice(0, NAME_HINT_LENGTH)}.${extension}`;
}

class Transaction {
  /** Temporary files and new folders that are to go if the transaction fails, oldest first. */
  private readonly leftovers = new Set<string>();

  constructor(private readonly files: FileSystem) {}

  run(writes: readonly FileWrite[]): void {
    try {
      const staged = writes.map((write) => this.stage(write));
      for (const each of staged) onBehalfOf(each.write.path, () => this.install(each));
    } catch (error) {
      for (const path of [...this.leftovers].reverse()) ifPossible(() => this.files.remove(path));
      throw error;
    }
  }

  private stage(write: FileWrite): StagedWrite {
    const data = onBehalfOf(write.path, () => this.stageData(write));
    const sidecars = (write.sidecars ?? []).map((sidecar) =>
      onBehalfOf(sidecar.path, () => this.stageSidecar(sidecar, write.path)),
    );
    return { write, data, sidecars };
  }

  private stageData(write: FileWrite): Change | undefined {
    const { files } = this;
    const { path, bytes, native, keepsContents, executable } = write;
    const kind = files.status(path)?.kind;
    if (kind === "file") files.checkWritable(path);
    if (kind === "stream" || (keepsContents && (!native || kind === "folder"))) return undefined;
    if (write.makeFolders) this.makeFolder(parentOf(path));
    const change = this.newChange(path);
    if (native && kind === "file") {
      files.native?.copy(change.target, change.temporary);
      if (!keepsContents) files.overwrite(change.temporary, bytes);
    } else {
      files.create(change.temporary, bytes, { like: kind && change.target, executable });
    }
    if (native) files.native?.write(change.temporary, native);
    const date = write.modified ?? (native && new Date());
    if (date) files.setModified(change.temporary, date);
    return change;
  }

  private stageSidecar({ path, bytes }: SidecarWrite, dataPath: string): Change {
    if (!bytes) return { target: path };
    const exists = this.files.status(path) !== undefined;
    if (exists) this.files.checkWritable(path);
    else this.makeFolder(parentOf(path));
    const change = this.newChange(path);
    // The resources of a private file are private too.
    const likeData = { like: this.files.status(dataPath) && dataPath, executable: false };
    this.files.create(change.temporary, bytes, exists ? { like: change.target } : likeData);
    return change;
  }

  private newChange(path: string): Required<Change> {
    if (this.files.status(path)?.kind === "folder") throw ioError("cannot write the file: it is a folder");
    const target = followLinks(this.files, path);
    const temporary = unusedName(target, "new");
    this.leftovers.add(temporary);
    return { target, temporary };
  }

  private makeFolder(folder: string): void {
    if (folder === "" || this.files.status(folder)) return;
    this.makeFolder(parentOf(folder));
    this.files.makeFolder(folder);
    this.leftovers.add(folder);
  }

  private install({ write, data, sidecars }: StagedWrite): void {
    const { files } = this;
    const status = files.status(write.path);
    if (status?.kind === "stream") {
      files.overwrite(write.path, write.bytes);
      return;
    }
    if (write.native && status?.kind === "folder") files.native?.write(write.path, write.native);
    const changes = data ? [data, ...sidecars] : sidecars;
    if (data?.temporary && sidecars.length > 0) files.setModified(data.temporary, STALE_DATE);
    if (changes.length === 1 && changes[0].temporary) files.rename(changes[0].temporary, changes[0].target);
    else if (changes.some(({ target }) => files.status(target))) files.uninterrupted(() => this.exchange(changes));
    else this.exchange(changes);
    // Setting even the same date would round it, and only the file's owner may do it.
    const isDated = data ? sidecars.length === 0 : sameDate(write.modified, status?.modified);
    if (!isDated) files.setModified(write.path, write.modified);
  }

  /** Replaces several files as one, and puts the old ones back if that fails. */
  private exchange(changes: readonly Change[]): void {
    const { files } = this;
    const setAside = changes
      .toReversed()
      .filter(({ target }) => files.status(target))
      .map(({ target }) => ({ from: target, to: unusedName(target, "old") }));
    const moveIn = changes.flatMap(({ target, temporary }) => (temporary ? [{ from: temporary, to: target }] : []));
    const done: typeof moveIn = [];
    try {
      for (const move of [...setAside, ...moveIn]) {
        files.rename(move.from, move.to);
        done.push(move);
      }
    } catch (error) {
      for (const { from, to } of done.reverse()) ifPossible(() => files.rename(to, from));
      throw error;
    }
    for (const { to } of setAside) ifPossible(() => files.remove(to));
  }
}

export function commitWrites(files: FileSystem, writes: readonly FileWrite[]): void {
  new Transaction(files).run(writes);
}
