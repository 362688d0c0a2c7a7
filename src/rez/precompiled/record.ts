/** Makes the recordings of the standard files. Only the build runs this. */
import type { Host } from "../../mac/host.js";
import { baseName } from "../../support/paths.js";
import type { Position } from "../fault.js";
import { Session } from "../session.js";
import type { Name } from "../source/names.js";
import { runStatements } from "../statements/statements.js";
import { DeferredType } from "../types/deferred-type.js";
import { type RecordedName, type Recording, recordingPath, type Spot } from "./recording.js";

/** A file that includes fewer is quick enough to read. */
const FEWEST_FILES_WORTH_RECORDING = 5;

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
  return {
    files: paths.map((each) => ({ name: baseName(each), text: new TextDecoder().decode(host.readFile(each)) })),
    words: ` ${tokens.names
      .all()
      .map(({ word }) => word)
      .join(" ")} `,
    names: Object.fromEntries(
      tokens.names.changedSince(session.firstMoment).map((name) => [name.word, recordName(name)]),
    ),
    types: types.entries().map(({ code, ids, declaration: { position, definition } }) => {
      if (!(definition instanceof DeferredType)) throw new Error(`${path}: the fields of '${code}' cannot be deferred`);
      return { code, ids, declaredAt: spotOf(position), fieldsAt: spotOf(definition.locate()) };
    }),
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
