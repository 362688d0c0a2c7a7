/** Makes the recordings of the standard files. Only the build runs this. */
import type { Host } from "../../mac/host.js";
import { baseName } from "../../support/paths.js";
import type { Position } from "../fault.js";
import { Session } from "../session.js";
import type { Macro, Name } from "../source/names.js";
import { runStatements } from "../statements/statements.js";
import { closingBrace, DeferredType } from "../types/deferred-type.js";
import { type RecordedName, type Recording, recordingPath, type Spot } from "./recording.js";

/** A file that includes fewer is quick enough to read. */
const FEWEST_FILES_WORTH_RECORDING = 5;

/** The names that a type's fields use, directly or through macros, and whose meaning changed after it. */
function namesSetAfter(type: DeferredType, { sourceMap, tokens: { names } }: Session): Name[] {
  const used = new Set<Name>();
  const collect = ({ file, start, end }: Macro): void => {
    for (const word of file.decode(start, end).match(/[A-Za-z_]\w*/g) ?? []) {
      const name = names.named(word);
      if (used.has(name)) continue;
      used.add(name);
      if (name.macro) collect(name.macro);
    }
  };
  const { file, base } = sourceMap.frameOf(type.locate());
  const start = type.locate() - base;
  names.asOf(type.moment, () => collect({ file, start, end: closingBrace(file, start) }));
  return names.changedSince(type.moment).filter((name) => used.has(name));
}

function record(host: Host, path: string): Recording {
  const session = new Session(host, {}, "rez");
  const { tokens, sourceMap, reporter, types } = session;
  runStatements(session, session.sourceFile(path, host.readFile(path) ?? new Uint8Array()));
  if (reporter.diagnostics.length > 0) throw new Error(`${path}: ${reporter.diagnostics[0].message}`);

  const paths = [path, ...session.files.filesRead];
  const spotOf = (position: Position): Spot => {
    const { file, base } = sourceMap.frameOf(position);
    return [paths.indexOf(file.path), position - base];
  };
  const recordName = ({ spelling, macro, enumValue }: Name): RecordedName => ({
    spelling,
    macro: macro && [paths.indexOf(macro.file.path), macro.start, macro.end],
    enumValue,
  });
  const declared = types.entries().map(({ code, ids, declaration: { position, definition } }) => {
    if (!(definition instanceof DeferredType)) throw new Error(`${path}: the fields of '${code}' cannot be deferred`);
    return { code, ids, position, definition };
  });
  const words = tokens.names.all().map(({ word }) => word);
  const changes = tokens.names.changedSince(session.firstMoment);
  const setBefore = ({ moment }: DeferredType): Name[] => changes.slice(0, moment - session.firstMoment);
  const late = new Set(declared.flatMap(({ definition }) => namesSetAfter(definition, session)));
  return {
    files: paths.map((each) => ({ name: baseName(each), text: new TextDecoder().decode(host.readFile(each)) })),
    words: ` ${words.join(" ")} `,
    lateNames: changes.flatMap((name, i) =>
      late.has(name) ? [tokens.names.asOf(session.firstMoment + i + 1, () => recordName(name))] : [],
    ),
    names: Object.fromEntries(changes.filter((name) => !late.has(name)).map((name) => [name.word, recordName(name)])),
    types: declared.map(({ code, ids, position, definition }) => ({
      code,
      ids,
      declaredAt: spotOf(position),
      fieldsAt: spotOf(definition.locate()),
      lateNamesSet: setBefore(definition).filter((name) => late.has(name)).length,
    })),
  };
}

/** By the paths at which they belong. */
export function recordStandardFiles(host: Host): Map<string, Recording> {
  const paths = new Session(host, {}, "rez").files.standardFiles();
  const recordings = paths.map((path) => [recordingPath(baseName(path)), record(host, path)] as const);
  return new Map(
    recordings.filter(([, { files, types }]) => types.length > 0 && files.length >= FEWEST_FILES_WORTH_RECORDING),
  );
}
