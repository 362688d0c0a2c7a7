/** SetVersion: works out a file's new version resources, and the new text of the sources that state the version. */
import { readResourceFork, writeResourceFork } from "../mac/resource-fork.js";
import type { SourceFile } from "../mac/source-text.js";
import { type Diagnostic, inputError } from "../support/diagnostics.js";
import { cDefinition, type Definition, pascalDefinition } from "./source-definitions.js";
import { editSource } from "./source-edit.js";
import type { Language } from "./source-tokens.js";
import { ResourceEditor, type Update, updateMpst, updateVers, type VersionRequest } from "./update-resources.js";

export interface VersionSource extends SourceFile {
  readonly language: Language;
}

export type SetVersionOptions = VersionRequest & {
  /** What diagnostics call the fork's file. */
  readonly file: string;
  /** One file may be listed under several languages. */
  readonly sources?: readonly VersionSource[];
  /** The constant to update in C and Pascal; `Version` if left out. */
  readonly identifier?: string;
};

export interface SetVersionResult {
  /** The version for display, such as "1.2b4  ['vers',1]". */
  readonly summary: string;
  /** The new fork, unless the request only asked. */
  readonly resourceFork?: Uint8Array;
  /** The new bytes of each source, by its name. */
  readonly sources: ReadonlyMap<string, Uint8Array>;
  readonly diagnostics: readonly Diagnostic[];
}

function definitionsFor(language: Language, update: Update, identifier: string): readonly Definition[] {
  if (language === "rez") return update.rezDefinitions;
  return [(language === "c" ? cDefinition : pascalDefinition)(identifier, update.value)];
}

/** Gives every edit or none: any fault is thrown as a `ToolError`. */
export function setVersion(resourceFork: Uint8Array, options: SetVersionOptions): SetVersionResult {
  const { file, identifier = "Version" } = options;
  if (resourceFork.length === 0) throw inputError("the file has no resource fork", { file });
  const fork = readResourceFork(resourceFork, file);
  const editor = new ResourceEditor(file, [...fork.resources]);
  const update = options.kind === "vers" ? updateVers(editor, options) : updateMpst(editor, options);

  const sources = new Map<string, Uint8Array>();
  for (const source of options.sources ?? []) {
    for (const definition of definitionsFor(source.language, update, identifier)) {
      sources.set(source.file, editSource({ ...source, bytes: sources.get(source.file) ?? source.bytes }, definition));
    }
  }
  const layout = { repeatHeader: true, replacing: resourceFork };
  const { resources, diagnostics, isChanged } = editor;
  const newFork = isChanged ? writeResourceFork({ ...fork, resources }, file, layout) : undefined;
  return { summary: update.summary, resourceFork: newFork, sources, diagnostics };
}
