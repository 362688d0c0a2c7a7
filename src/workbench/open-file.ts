/** A file that is open in the workbench: its source, what edits to that compile to, and the downloads. */
import { CONTAINER_FACTS } from "../containers/names.js";
import { encodeMacFile } from "../containers/single-file.js";
import { createMemoryHost } from "../host/memory-host.js";
import type { Host } from "../mac/host.js";
import { type FinderInfo, type MacFile, NEW_REZ_FILE } from "../mac/mac-file.js";
import type { Resource } from "../mac/resource.js";
import { writeResourceFork } from "../mac/resource-fork.js";
import type { ScriptName } from "../mac/scripts.js";
import { compileRez } from "../rez/compile.js";
import { Decompiler, decompile } from "../rez/decompile.js";
import type { SourceOptions } from "../rez/session.js";
import { NO_BYTES } from "../support/bytes.js";
import { type Diagnostic, diagnosticOf, hasErrors, inputError } from "../support/diagnostics.js";
import { baseName } from "../support/paths.js";
import { EditableSource, type EncodedSource } from "./editable-source.js";
import { type MainFile, readMainFile } from "./main-file.js";
import type { Project } from "./project.js";

export type DownloadFormat = "macbinary" | "hfs" | "raw" | "rez";

export interface FileSummary {
  readonly isSource: boolean;
  /** What diagnostics call the edited text. */
  readonly sourceName: string;
  /** Those of a compiled file. A source has none until it is compiled. */
  readonly resources: readonly Resource[];
  readonly finderInfo: FinderInfo;
  readonly dataForkLength: number;
  readonly script?: ScriptName;
}

export interface Statement extends Pick<Resource, "type" | "id"> {
  readonly line: number;
}

export interface Compilation {
  readonly resources: readonly Resource[];
  /** The resources that the edited text itself makes, in the order of their lines. */
  readonly statements: readonly Statement[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Download {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Says what the format cannot hold, if the file has any of that. */
  readonly notice?: string;
}

function hostOf({ files, environment }: Project): Host {
  const host = createMemoryHost(files, { environment });
  // In memory there is nothing above the current folder, so `../a.r` and `a.r` would be one file.
  return { ...host, readFile: (path) => (Object.hasOwn(files, path) ? files[path] : host.readFile(path)) };
}

export class OpenFile {
  readonly summary: FileSummary;
  private readonly host: Host;
  private readonly options: SourceOptions;
  private readonly main: MainFile;
  /** A compiled file is decompiled only when its text is asked for, so that its resources show at once. */
  private editable: EditableSource | undefined;
  /** The last text of a source that compiled. It may declare types of its own. */
  private typeSources: readonly EncodedSource[] = [];
  private decompiler: Decompiler | undefined;

  /** Throws a `ToolError` for a file that cannot be opened. */
  constructor(project: Project) {
    this.host = hostOf(project);
    this.main = readMainFile(this.host, project.main);
    const { file, fork, path, name } = this.main;
    this.options = fork ? { script: project.options.script, allowRedeclaration: true } : project.options;
    if (!fork) this.editable = new EditableSource({ name: path, bytes: file.dataFork }, this.options);
    this.summary = {
      isSource: !fork,
      sourceName: fork ? `${name}.r` : path,
      resources: fork?.resources ?? [],
      finderInfo: file.finderInfo,
      dataForkLength: file.dataFork.length,
      script: this.options.script,
    };
  }

  sourceText(): string {
    return this.source.text;
  }

  compile(text: string): Compilation {
    try {
      const input = this.source.encode(text);
      const statements: Statement[] = [];
      const { resources, diagnostics } = compileRez([input], this.host, {
        ...this.options,
        onResource({ type, id }, { file, line }) {
          if (file === input.name && line) statements.push({ type, id, line });
        },
      });
      if (this.summary.isSource && !hasErrors(diagnostics)) [this.typeSources, this.decompiler] = [[input], undefined];
      const shown = this.isUnchangedFork(text) ? this.summary.resources : resources;
      return { resources: shown, statements, diagnostics };
    } catch (error) {
      return { resources: [], statements: [], diagnostics: [diagnosticOf(error)] };
    }
  }

  /** What DeRez prints for one resource, given the standard types and the source's own. */
  decompile(resource: Resource): string {
    this.decompiler ??= new Decompiler(this.typeSources, this.host, { ...this.options, standardTypes: true });
    return new TextDecoder().decode(this.decompiler.statement(resource));
  }

  /** `text` is the editor's. Without it the file is taken as it was opened. */
  save(format: DownloadFormat, text = this.sourceText()): Download {
    const { isSource, sourceName, dataForkLength } = this.summary;
    const name = isSource ? this.main.name.replace(/(?<=.)\.\w+$/, "") : this.main.name;
    const dropsData = !isSource && dataForkLength > 0 && (format === "rez" || format === "raw");
    const notice = dropsData ? "This download has only the resources. MacBinary keeps the data fork too." : undefined;
    if (format === "rez") return { name: baseName(sourceName), bytes: this.source.encode(text).bytes, notice };
    const extension = CONTAINER_FACTS[format].extension ?? "";
    const built = this.build(text, format);
    const bytes = encodeMacFile(dropsData ? { ...built, dataFork: NO_BYTES } : built, format, {
      name,
      now: this.host.now(),
    });
    return { name: name.endsWith(extension) ? name : name + extension, bytes, notice };
  }

  private get source(): EditableSource {
    if (!this.editable) {
      const options = { ...this.options, standardTypes: true, lossless: true };
      const bytes = new TextEncoder().encode(decompile(this.summary.resources, [], this.host, options).text);
      this.editable = new EditableSource({ name: this.summary.sourceName, bytes, encoding: "utf-8" }, this.options);
    }
    return this.editable;
  }

  private isUnchangedFork(text: string): boolean {
    return !this.summary.isSource && text === this.source.text;
  }

  private build(text: string, format: DownloadFormat): MacFile {
    const { file, fork, name } = this.main;
    if (this.isUnchangedFork(text)) return file;
    const { resources, diagnostics } = this.compile(text);
    if (hasErrors(diagnostics)) throw inputError("the source has errors; mend them first, or download it as Rez text");
    const base = fork ? file : NEW_REZ_FILE;
    const layout = { replacing: base.resourceFork, repeatHeader: format === "raw" };
    const resourceFork = writeResourceFork({ attributes: fork?.attributes ?? 0, resources }, name, layout);
    return { ...base, resourceFork, modified: undefined };
  }
}
