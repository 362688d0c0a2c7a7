/** RezDet: checks a resource fork, and describes it in as much detail as is asked for. */
import { quoteCode } from "../mac/four-char-code.js";
import { attributeNames, describeResource } from "../mac/resource.js";
import { writeHexLines } from "../mac/rez-hex.js";
import { DEFAULT_TEXT_STYLE, hasReservedAttributes, quoteString } from "../mac/rez-text.js";
import { ByteWriter, hex } from "../support/bytes.js";
import { type Diagnostic, diagnosticOf, hasErrors, inputError, plural } from "../support/diagnostics.js";
import { checkFork } from "./fork-checks.js";
import { dataOf, type ForkSurvey, nameOf, type Reference, surveyFork } from "./fork-survey.js";

export type Detail = "verdict" | "list" | "show" | "dump" | "rawdump";

export interface RezDetResult {
  readonly report: string;
  /** The fork is sound if there is no error among them. Their offsets count from the start of the fork. */
  readonly diagnostics: readonly Diagnostic[];
}

/** More would only bury the first. */
const MAX_DIAGNOSTICS = 100;

const place = (offset: number, length: number): string => `offset ${offset}, ${plural(length, "byte")}`;

function describeAttributes(attributes: number): string[] {
  if (hasReservedAttributes(attributes)) return [`$${hex(attributes, 2)}`];
  return attributeNames(attributes).map((name) => name[0].toUpperCase() + name.slice(1));
}

function specification(survey: ForkSurvey, reference: Reference): string {
  const name = nameOf(survey, reference);
  const parts = [
    reference.id,
    ...(name === undefined ? [] : [quoteString(name)]),
    ...describeAttributes(reference.attributes),
  ];
  return `(${parts.join(", ")})`;
}

function listLines(survey: ForkSurvey): string[] {
  return survey.references.map(
    (each) => `${quoteCode(each.type)} ${specification(survey, each)} [${each.length ?? "?"}]`,
  );
}

function showLines(survey: ForkSurvey): string[] {
  const describe = (reference: Reference): string => {
    const offset = survey.dataArea.base + reference.dataOffset;
    const where =
      reference.length === undefined ? `offset ${offset}, outside the data` : place(offset, reference.length);
    return `  ${specification(survey, reference)}: ${where}`;
  };
  return survey.types.flatMap(({ type, references }) => [
    `${quoteCode(type)}: ${plural(references.length, "resource")}`,
    ...references.map(describe),
  ]);
}

function structureLines({
  fork,
  dataArea,
  map,
  mapAttributes,
  typeList,
  nameList,
  types,
  names,
}: ForkSurvey): string[] {
  return [
    `Fork: ${plural(fork.source.length, "byte")}`,
    `Data: ${place(dataArea.base, dataArea.source.length)}`,
    `Map: ${place(map.base, map.source.length)}, attributes $${hex(mapAttributes, 4)}`,
    `Type list: offset ${map.base + typeList}, ${plural(types.length, "type")}`,
    `Name list: offset ${map.base + nameList}, ${plural(names.size, "name")}`,
    ...Array.from(names, ([offset, name]) => `  offset ${map.base + nameList + offset}: ${quoteString(name)}`),
  ];
}

function hexLines(data: Uint8Array): string {
  const out = new ByteWriter();
  writeHexLines(out, data, "    ", DEFAULT_TEXT_STYLE);
  return new TextDecoder().decode(out.finish()).trimEnd();
}

/** In the order in which they are stored. Bytes that several resources claim are shown once. */
function dataItemLines(survey: ForkSurvey, withBytes: boolean): string[] {
  const lines = ["Data items:"];
  let shownUpTo = 0;
  for (const reference of survey.references.toSorted((a, b) => a.dataOffset - b.dataOffset)) {
    const data = dataOf(survey, reference);
    if (!data) continue;
    lines.push(`  ${place(survey.dataArea.base + reference.dataOffset, data.length)}: ${describeResource(reference)}`);
    if (!withBytes || data.length === 0 || reference.dataOffset < shownUpTo) continue;
    lines.push(hexLines(data));
    shownUpTo = reference.dataOffset + data.length;
  }
  return lines;
}

function detailLines(survey: ForkSurvey, detail: Detail): string[] {
  if (detail === "verdict") return [];
  if (detail === "list") return listLines(survey);
  if (detail === "show") return showLines(survey);
  return [...structureLines(survey), ...showLines(survey), ...dataItemLines(survey, detail === "rawdump")];
}

function diagnose(survey: ForkSurvey, file: string): Diagnostic[] {
  const findings = checkFork(survey);
  const errorsFirst = ["error", "warning"].flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
  const diagnostics: Diagnostic[] = errorsFirst
    .slice(0, MAX_DIAGNOSTICS)
    .map(({ severity, message, offset }) => ({ severity, message, place: { file, offset } }));
  const hidden = findings.length - diagnostics.length;
  if (hidden > 0) diagnostics.push({ severity: "note", message: `and ${hidden} more`, place: { file } });
  return diagnostics;
}

/** `file` names the fork in the report and in diagnostics. */
export function rezDet(fork: Uint8Array, file: string, detail: Detail = "verdict"): RezDetResult {
  try {
    if (fork.length === 0) throw inputError("the file has no resource fork", { file });
    const survey = surveyFork(fork, file);
    const diagnostics = diagnose(survey, file);
    const verdict = hasErrors(diagnostics) ? "damaged" : "sound";
    const heading = `${file}: ${verdict}, ${plural(survey.references.length, "resource")}`;
    return { report: `${[heading, ...detailLines(survey, detail)].join("\n")}\n`, diagnostics };
  } catch (error) {
    return {
      report: `${file}: ${fork.length === 0 ? "no resource fork" : "damaged"}\n`,
      diagnostics: [diagnosticOf(error)],
    };
  }
}
