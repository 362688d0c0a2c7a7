/** Applies a request to a file's version resources. */
import { describeResource, findResource, type Resource } from "../mac/resource.js";
import { type Diagnostic, inputError, warning } from "../support/diagnostics.js";
import type { MpstChange, VersChange } from "./change.js";
import { changeMpst, type MpstFormat, mpstString, mpstValue, NEW_MPST, readMpst, writeMpst } from "./mpst.js";
import { type Definition, rezStringDefinition, rezVersDefinition } from "./source-definitions.js";
import { bcdOverflows, changeVers, NEW_VERS, readVers, renumberVers, type Vers, writeVers } from "./vers.js";

/** Without `change`, a request only asks, and the resource must be there. */
export interface MpstRequest {
  readonly kind: "MPST";
  /** Any other type is treated as 'MPST' is. */
  readonly type?: string;
  readonly id?: number;
  readonly format?: MpstFormat;
  readonly change?: MpstChange;
}

export interface VersRequest {
  readonly kind: "vers";
  /** If left out, both 1 and 2, each from its own old version. */
  readonly id?: 1 | 2;
  /** Then copy the version from `id` to the other resource. */
  readonly sync?: boolean;
  readonly change?: VersChange;
}

export type VersionRequest = MpstRequest | VersRequest;

export interface Update {
  /** The version as C and Pascal sources state it. */
  readonly value: string;
  /** The same for display, with the resources that it comes from. */
  readonly summary: string;
  readonly rezDefinitions: readonly Definition[];
}

/** A file's resources while they are being changed. */
export class ResourceEditor {
  readonly diagnostics: Diagnostic[] = [];
  isChanged = false;

  constructor(
    readonly file: string,
    readonly resources: Resource[],
  ) {}

  find(type: string, id: number, mayBeMissing: boolean): Resource | undefined {
    const resource = findResource(this.resources, type, id);
    if (resource || mayBeMissing) return resource;
    const notes = this.resources
      .filter((other) => other.type === "vers" && (other.id === 1 || other.id === 2))
      .map((other) => ({ message: `it has ${describeResource(other)}, which -t vers -i ${other.id} shows` }));
    throw inputError(`the file has no ${describeResource({ type, id })} resource`, { file: this.file }, notes);
  }

  store(type: string, id: number, data: Uint8Array): void {
    this.isChanged = true;
    const old = findResource(this.resources, type, id);
    if (old) {
      this.resources[this.resources.indexOf(old)] = { ...old, data };
      return;
    }
    this.resources.push({ type, id, name: "", attributes: 0, data });
    const message = `${describeResource({ type, id })} was not there, and is created`;
    this.diagnostics.push({ severity: "note", message, place: { file: this.file } });
  }
}

export function updateMpst(editor: ResourceEditor, { type = "MPST", id = 0, format, change }: MpstRequest): Update {
  const resource = editor.find(type, id, change !== undefined);
  const value = mpstValue(changeMpst(resource ? readMpst(resource, editor.file) : NEW_MPST, change ?? {}), format);
  if (change) editor.store(type, id, writeMpst(value));
  return { value, summary: value, rezDefinitions: [rezStringDefinition(type, mpstString(value))] };
}

function updateOneVers(editor: ResourceEditor, id: number, isChange: boolean, update: (old: Vers) => Vers): Vers {
  const resource = editor.find("vers", id, isChange);
  const vers = update(resource ? readVers(resource, editor.file) : NEW_VERS);
  if (!isChange) return vers;
  editor.store("vers", id, writeVers(vers));
  for (const overflow of bcdOverflows(vers.number)) {
    editor.diagnostics.push(warning(`in 'vers' (${id}), ${overflow}`, { file: editor.file }));
  }
  return vers;
}

export function updateVers(editor: ResourceEditor, { id, sync = false, change }: VersRequest): Update {
  const isChange = change !== undefined || sync;
  const applyChange = (old: Vers): Vers => changeVers(old, change ?? {});
  const [firstId, otherId] = id === 2 ? [2, 1] : [1, 2];
  const first = updateOneVers(editor, firstId, isChange, applyChange);
  const value = first.shortString;
  const firstDefinition = rezVersDefinition(firstId, first);
  if (id !== undefined && !sync)
    return { value, summary: `${value}  ['vers',${id}]`, rezDefinitions: [firstDefinition] };

  const other = updateOneVers(editor, otherId, isChange, sync ? (old) => renumberVers(old, first.number) : applyChange);
  const summary = sync ? `${value}  ['vers',1 & 2]` : `${value} ['vers',1], ${other.shortString} ['vers',2]`;
  return { value, summary, rezDefinitions: [firstDefinition, rezVersDefinition(otherId, other)] };
}
