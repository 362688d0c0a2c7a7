/** DeRez: resources in, Rez source out. */
import type { Host } from "../mac/host.js";
import { describeResource, type Resource } from "../mac/resource.js";
import { writeDataStatement, writeHexLines } from "../mac/rez-hex.js";
import { DEFAULT_TEXT_STYLE, hasReservedAttributes, writeResourceHeader, writeText } from "../mac/rez-text.js";
import { SCRIPTS } from "../mac/scripts.js";
import { ByteWriter, concatBytes, equalBytes } from "../support/bytes.js";
import { type Diagnostic, hasErrors, inputError, warning } from "../support/diagnostics.js";
import { baseName } from "../support/paths.js";
import { createOutput } from "./compile.js";
import { Decoder } from "./decode/decoder.js";
import { Reading } from "./decode/reading.js";
import { type PrintStyle, ValuePrinter } from "./decode/value-printer.js";
import { Session, type SourceOptions } from "./session.js";
import type { RezInput } from "./source/file-finder.js";
import { runInputs, runStatements } from "./statements/statements.js";
import type { ResourceType } from "./types/type.js";
import type { Declaration } from "./types/type-table.js";

export interface DecompileOptions extends SourceOptions {
  /** Decode with the standard include files too, and start with the `#include` lines that the text needs. */
  readonly standardTypes?: boolean;
  /** Print as `data` any resource whose typed form would not compile to the same bytes. */
  readonly lossless?: boolean;
  /** How many bytes of a string go on one line: `-m`. */
  readonly stringWidth?: number;
  /** Print bytes that have no named escape as they are: `-e`. */
  readonly unescaped?: boolean;
  /** Put `;` between array elements: `-c`. */
  readonly compatible?: boolean;
}

type Sources = readonly (RezInput | string)[];

interface LayoutMacro {
  readonly type: string;
  readonly name: string;
  readonly text: string;
}

/** The usual layouts of these compute fields, such as each colour's index, that most real resources have otherwise. */
const TYPES_BEST_READ_RAW = ["cicn", "crsr", "ppat"];

/** The macros that choose the raw layouts, but for those that the user has set. */
function rawLayoutMacros({ standardTypes, macros = [] }: DecompileOptions): LayoutMacro[] {
  if (!standardTypes) return [];
  const all = TYPES_BEST_READ_RAW.map((type) => ({ type, name: `${type}_RezTemplateVersion`, text: "0" }));
  return all.filter(({ name }) => !macros.some((given) => given.name.toLowerCase() === name.toLowerCase()));
}

/** Reads the types of the standard files, if wanted, and then those of the sources, which win. */
function loadTypes(sources: Sources, host: Host, options: DecompileOptions, tool: "rez" | "derez"): Session {
  const allowRedeclaration = options.allowRedeclaration || options.standardTypes;
  const macros = [...rawLayoutMacros(options), ...(options.macros ?? [])];
  const session = new Session(host, { ...options, allowRedeclaration, macros }, tool);
  runInputs(session, [...(options.standardTypes ? session.files.standardFiles() : []), ...sources], (file) => {
    throw inputError("this is a resource file, not Rez source with types", { file });
  });
  return session;
}

/** Holds the types, so that resources can be decompiled one at a time. */
export class Decompiler {
  readonly diagnostics: Diagnostic[];
  private readonly session: Session;
  /** The same sources as Rez sees them, for `lossless`. */
  private readonly checker: Session | undefined;
  private readonly style: PrintStyle;
  private readonly out = new ByteWriter(1 << 16);
  /** Each with the type that it declares. */
  private readonly declarationsUsed = new Map<Declaration, string>();

  constructor(
    sources: Sources,
    host: Host,
    private readonly options: DecompileOptions = {},
  ) {
    this.session = loadTypes(sources, host, options, "derez");
    this.checker = options.lossless ? loadTypes(sources, host, options, "rez") : undefined;
    this.diagnostics = this.session.reporter.diagnostics;
    this.style = {
      width: options.stringWidth ?? DEFAULT_TEXT_STYLE.width,
      repertoire: options.unescaped ? "all" : "readable",
      script: SCRIPTS[options.script ?? "Roman"],
      compatible: options.compatible ?? false,
    };
  }

  /** What `#printf` wrote. */
  get printed(): string {
    return this.session.reporter.printed;
  }

  /** The statement as UTF-8. The next call overwrites it. */
  statement(resource: Resource): Uint8Array {
    const { out } = this;
    if (hasReservedAttributes(resource.attributes)) {
      this.diagnostics.push(warning(`${describeResource(resource)} has a reserved attribute bit set`));
    }
    const declaration = this.session.types.find(resource.type, resource.id);
    const type = this.session.guarded(() => declaration?.definition.resolve());
    out.length = 0;
    if (declaration && type && this.writeTyped(resource, type) && this.compilesBack(resource)) {
      this.declarationsUsed.set(declaration, resource.type);
    } else {
      out.length = 0;
      writeDataStatement(out, resource, this.style);
    }
    return out.finish();
  }

  /** The lines that include the standard files whose types have been used so far, and choose their layouts. */
  includeLines(): string {
    if (!this.options.standardTypes) return "";
    const { sourceMap, files } = this.session;
    const homes = new Set(Array.from(this.declarationsUsed.keys(), ({ position }) => sourceMap.fileOf(position).path));
    const lines = files.standardFiles().flatMap((path) => (homes.has(path) ? [`#include "${baseName(path)}"\n`] : []));
    const typesUsed = new Set(this.declarationsUsed.values());
    const macros = rawLayoutMacros(this.options).filter(({ type }) => typesUsed.has(type));
    const definitions = macros.map(({ name, text }) => `#define ${name} ${text}\n`);
    return lines.length > 0 ? `${[...definitions, ...lines].join("")}\n` : "";
  }

  private writeTyped(resource: Resource, type: ResourceType): boolean {
    const { out, style } = this;
    const { tokens, strings } = this.session;
    const reading = new Reading(type, resource, tokens.names, resource.data);
    writeResourceHeader(out, "resource", resource, style);
    if (!new Decoder(reading, new ValuePrinter(out, style, resource.data), strings.functions).decode()) return false;
    writeText(out, "\n");
    const extra = resource.data.subarray(Math.ceil(reading.offset / 8));
    if (extra.length > 0) {
      writeText(out, "\t/****** Extra bytes follow... ******/\n");
      writeHexLines(out, extra, "\t/* ", style);
    }
    writeText(out, "};\n\n");
    return true;
  }

  private compilesBack(resource: Resource): boolean {
    const { checker } = this;
    if (!checker) return true;
    const output = createOutput(checker, {});
    checker.reporter.clear();
    checker.guarded(() => runStatements(checker, checker.sourceFile("", this.out.finish(), "utf-8"), output));
    const [compiled] = output.set.resources;
    return checker.reporter.errorCount === 0 && compiled !== undefined && equalBytes(compiled.data, resource.data);
  }
}

export interface DecompileResult {
  /** Empty if the sources have errors. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export function decompile(
  resources: readonly Resource[],
  sources: Sources,
  host: Host,
  options: DecompileOptions = {},
): DecompileResult {
  const decompiler = new Decompiler(sources, host, options);
  const { diagnostics } = decompiler;
  if (hasErrors(diagnostics)) return { text: "", diagnostics };
  const statements = concatBytes(resources.map((resource) => decompiler.statement(resource).slice()));
  return { text: decompiler.includeLines() + new TextDecoder().decode(statements), diagnostics };
}
