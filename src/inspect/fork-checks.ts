/** RezDet's checks. What would mislead the Resource Manager is an error, and what only wastes room is a warning. */
import { quoteCode } from "../mac/four-char-code.js";
import { CHANGED_ATTRIBUTE, describeResource } from "../mac/resource.js";
import { DATA_LENGTH_SIZE, HEADER_FIELDS_SIZE } from "../mac/resource-fork.js";
import { type ByteReader, hex } from "../support/bytes.js";
import { plural } from "../support/diagnostics.js";
import { dataOf, type ForkSurvey, nameOf, type Reference } from "./fork-survey.js";

const RESERVED_ATTRIBUTE = 0x80;

export interface Finding {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** In the fork. */
  readonly offset: number;
}

const fault = (offset: number, message: string): Finding => ({ severity: "error", message, offset });
const waste = (offset: number, message: string): Finding => ({ severity: "warning", message, offset });
const endOf = (part: ByteReader): number => part.base + part.source.length;

function* checkAreas({ fork, dataArea, map }: ForkSurvey): Generator<Finding> {
  const hasData = dataArea.source.length > 0;
  if (map.base < HEADER_FIELDS_SIZE || (hasData && dataArea.base < HEADER_FIELDS_SIZE)) {
    yield fault(0, "the resource data or the map overlaps the header");
  }
  if (hasData && dataArea.base < endOf(map) && map.base < endOf(dataArea)) {
    yield fault(map.base, "the resource data and the map overlap");
  }
  const end = Math.max(endOf(dataArea), endOf(map));
  if (end < fork.source.length)
    yield waste(end, `the fork goes on for ${plural(fork.source.length - end, "byte")} after its last part`);
}

function* checkDuplicates({ types }: ForkSurvey): Generator<Finding> {
  const seenTypes = new Set<string>();
  for (const { type, position, references } of types) {
    if (seenTypes.has(type)) yield fault(position, `the type ${quoteCode(type)} is listed twice`);
    seenTypes.add(type);
    const seenIds = new Set<number>();
    for (const reference of references) {
      if (seenIds.has(reference.id)) yield fault(reference.position, `${describeResource(reference)} is listed twice`);
      seenIds.add(reference.id);
    }
  }
}

function* checkReferences(survey: ForkSurvey): Generator<Finding> {
  for (const reference of survey.references) {
    const { position, attributes, nameOffset, dataOffset, length } = reference;
    const title = describeResource(reference);
    const forbidden = attributes & (RESERVED_ATTRIBUTE | CHANGED_ATTRIBUTE);
    if (forbidden !== 0)
      yield fault(position, `${title} has the attribute $${hex(forbidden, 2)}, which a file must not hold`);
    if (nameOffset !== undefined && nameOf(survey, reference) === undefined) {
      yield fault(position, `the name offset of ${title}, ${nameOffset}, points at no name`);
    }
    if (length === undefined) {
      yield fault(position, `the data offset of ${title}, ${dataOffset}, lies outside the resource data`);
    } else if (!dataOf(survey, reference)) {
      yield fault(
        survey.dataArea.base + dataOffset,
        `${title} has ${plural(length, "byte")}, which reach past the resource data`,
      );
    }
  }
}

/** The offsets that fall inside an item, if the data area is an unbroken chain of items. Gaps make that unknowable. */
function offsetsInsideItems(dataArea: ByteReader, offsets: readonly number[]): Set<number> {
  const unmatched = new Set(offsets);
  let at = 0;
  for (; at + DATA_LENGTH_SIZE <= dataArea.source.length; at += DATA_LENGTH_SIZE + dataArea.seek(at).u32()) {
    unmatched.delete(at);
  }
  return at === dataArea.source.length ? unmatched : new Set();
}

function* checkDataLayout(survey: ForkSurvey): Generator<Finding> {
  const { dataArea } = survey;
  const placed = survey.references.filter((each) => dataOf(survey, each)).sort((a, b) => a.dataOffset - b.dataOffset);
  const misplaced = offsetsInsideItems(
    dataArea,
    placed.map(({ dataOffset }) => dataOffset),
  );
  let previous: Reference | undefined;
  let [end, used] = [0, 0];
  for (const reference of placed) {
    const { position, dataOffset, length = 0 } = reference;
    const title = describeResource(reference);
    if (previous?.dataOffset === dataOffset) {
      yield waste(position, `${title} shares its data with ${describeResource(previous)}`);
    } else if (dataOffset < end || misplaced.has(dataOffset)) {
      yield fault(position, `the data offset of ${title}, ${dataOffset}, points into the middle of other data`);
    } else {
      previous = reference;
      end = dataOffset + DATA_LENGTH_SIZE + length;
      used += DATA_LENGTH_SIZE + length;
    }
  }
  const unused = dataArea.source.length - used;
  if (unused > 0 && placed.length === survey.references.length) {
    yield waste(dataArea.base, `no resource uses ${plural(unused, "byte")} of the resource data`);
  }
}

export function checkFork(survey: ForkSurvey): Finding[] {
  return [checkAreas, checkDuplicates, checkReferences, checkDataLayout].flatMap((check) => [...check(survey)]);
}
