/** Includes a standard file from its recording. Nothing is made for a macro, or read of a file, until it is used. */
import type { Host } from "../../mac/host.js";
import { baseName, folderOf, joinPath } from "../../support/paths.js";
import type { Position } from "../fault.js";
import type { Session } from "../session.js";
import type { Meaning } from "../source/names.js";
import type { SourceFile } from "../source/source-file.js";
import type { Frame } from "../source/source-map.js";
import { DeferredType } from "../types/deferred-type.js";
import type { Declaration } from "../types/type-table.js";
import { type RecordedName, type RecordedType, type Recording, recordingPath, type Spot } from "./recording.js";

class Replay {
  private readonly frames: (Frame | undefined)[] = [];

  constructor(
    private readonly session: Session,
    private readonly recording: Recording,
    private readonly folder: string,
    private readonly includedAt: Position,
  ) {}

  run(): void {
    const { session, recording } = this;
    for (const { name } of recording.files) session.files.filesRead.add(this.folder + name);
    const { names } = session.tokens;
    names.inherit(this);
    const moments = [names.moment];
    for (const late of recording.lateNames) {
      names.setMeaning(names.named(late.spelling), this.meaning(late));
      moments.push(names.moment);
    }
    for (const type of recording.types) {
      session.types.declare(type.code, type.ids, new RecordedDeclaration(this, type, moments[type.lateNamesSet]));
    }
  }

  meaningOf(word: string): Meaning | undefined {
    return Object.hasOwn(this.recording.names, word) ? this.meaning(this.recording.names[word]) : undefined;
  }

  spellings(): string[] {
    return Object.values(this.recording.names).map(({ spelling }) => spelling);
  }

  positionOf([file, offset]: Spot): Position {
    return this.frame(file).base + offset;
  }

  deferredType(fieldsAt: Spot, moment: number): DeferredType {
    return new DeferredType(this.session, () => this.positionOf(fieldsAt), moment);
  }

  private meaning({ macro, enumValue }: RecordedName): Meaning {
    if (!macro) return { macro, enumValue };
    const [file, start, end] = macro;
    return { macro: { file: this.frame(file).file, start, end }, enumValue };
  }

  private frame(index: number): Frame {
    const known = this.frames[index];
    if (known) return known;
    const { name, text } = this.recording.files[index];
    const file = this.session.sourceFile(this.folder + name, new TextEncoder().encode(text));
    this.frames[index] = this.session.sourceMap.open(file, 0, file.text.length, undefined, this.includedAt);
    return this.frames[index];
  }
}

class RecordedDeclaration implements Declaration {
  readonly definition: DeferredType;

  constructor(
    private readonly replay: Replay,
    private readonly recorded: RecordedType,
    moment: number,
  ) {
    this.definition = replay.deferredType(recorded.fieldsAt, moment);
  }

  get position(): Position {
    return this.replay.positionOf(this.recorded.declaredAt);
  }
}

/** False if the file has no recording, or the run is not as it was when the recording was made. */
export function replayRecording(session: Session, host: Host, file: SourceFile, includedAt: Position): boolean {
  const { files, types, tokens } = session;
  if (!files.isStandard(file.path) || types.codes().length > 0) return false;
  const bytes = host.readFile(joinPath(host.packageRoot, recordingPath(baseName(file.path))));
  if (!bytes) return false;
  const recording = JSON.parse(new TextDecoder().decode(bytes)) as Recording;
  if (tokens.names.changedSince(session.firstMoment).some(({ word }) => recording.words.includes(` ${word} `)))
    return false;
  new Replay(session, recording, folderOf(file.path), includedAt).run();
  return true;
}
