/** The 'vers' resource. Its short string is the record: the four bytes before it are derived from that, never read. */
import { describeResource, type Resource } from "../mac/resource.js";
import { ByteReader, ByteWriter } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { changeNumber, changeStage, STAGES, type Stage, type VersChange } from "./change.js";
import { readString, writeString } from "./stored-string.js";

export interface VersNumber {
  readonly version: bigint;
  readonly revision: bigint;
  readonly bugFix: bigint;
  readonly stage: Stage;
  readonly nonRelease: bigint;
}

export interface Vers {
  readonly number: VersNumber;
  readonly region: number;
  readonly shortString: string;
  readonly longString: string;
}

const [DEVELOPMENT, , , RELEASE] = STAGES;

export const NEW_VERS: Vers = {
  number: { version: 0n, revision: 0n, bugFix: 0n, stage: DEVELOPMENT, nonRelease: 0n },
  region: 0,
  shortString: "0.0d0",
  longString: "0.0d0",
};

const NUMBER_SIZE = 4;
const SHORT_STRING = /^(\d+)\.(\d+)(?:\.(\d+))?(?:([dab])(\d+))?$/;

export function readVers(resource: Resource, file: string): Vers {
  const reader = new ByteReader(resource.data, file, describeResource(resource));
  reader.skip(NUMBER_SIZE);
  const [region, shortString, longString] = [reader.i16(), readString(reader), readString(reader)];
  const match = SHORT_STRING.exec(shortString);
  if (!match) {
    const fault = `has the short string "${shortString}", which is not like 1.2, 1.2.3 or 1.2.3b4`;
    throw inputError(`${describeResource(resource)} ${fault}`, { file });
  }
  const [, version, revision, bugFix = 0, letter, nonRelease = 0] = match;
  const number = {
    version: BigInt(version),
    revision: BigInt(revision),
    bugFix: BigInt(bugFix),
    stage: STAGES.find((stage) => stage.letter === letter) ?? RELEASE,
    nonRelease: BigInt(nonRelease),
  };
  return { number, region, shortString, longString };
}

function shortStringOf({ version, revision, bugFix, stage, nonRelease }: VersNumber): string {
  const fix = bugFix === 0n ? "" : `.${bugFix}`;
  return `${version}.${revision}${fix}${stage === RELEASE ? "" : stage.letter + nonRelease}`;
}

/** `old` with another number, which replaces the old one in the long string too, though not inside a longer number. */
export function renumberVers(old: Vers, number: VersNumber): Vers {
  const shortString = shortStringOf(number);
  const oldNumber = new RegExp(`(?<!\\d)${old.shortString.replaceAll(".", "\\.")}(?!\\d)`);
  return { ...old, number, shortString, longString: old.longString.replace(oldNumber, shortString) };
}

export function changeVers(old: Vers, change: VersChange): Vers {
  const stage = changeStage(old.number.stage, change.stage);
  const renumbered = renumberVers(old, {
    version: changeNumber(old.number.version, change.version),
    revision: changeNumber(old.number.revision, change.revision),
    bugFix: changeNumber(old.number.bugFix, change.bugFix),
    stage,
    nonRelease: stage === RELEASE ? 0n : changeNumber(old.number.nonRelease, change.nonRelease),
  });
  return {
    ...renumbered,
    region: change.region ?? old.region,
    longString: change.longString?.replace("^", renumbered.shortString) ?? renumbered.longString,
  };
}

/** The largest number that each binary-coded decimal field holds. */
const BCD_FIELDS = [
  { component: "version", title: "version", largest: 99n },
  { component: "revision", title: "revision", largest: 9n },
  { component: "bugFix", title: "bug fix", largest: 9n },
  { component: "nonRelease", title: "non-release", largest: 99n },
] as const;

/** The three bytes of digits. A number that is too large keeps its low digits. */
export function bcdBytes(number: VersNumber): { version: number; revisionAndBugFix: number; nonRelease: number } {
  const [version, revision, bugFix, nonRelease] = BCD_FIELDS.map(({ component, largest }) =>
    Number.parseInt(`${number[component] % (largest + 1n)}`, 16),
  );
  return { version, revisionAndBugFix: (revision << 4) | bugFix, nonRelease };
}

/** A sentence for each number that does not fit its field. */
export function bcdOverflows(number: VersNumber): string[] {
  return BCD_FIELDS.filter(({ component, largest }) => number[component] > largest).map(
    ({ component, title, largest }) =>
      `the ${title} number ${number[component]} does not fit its BCD field, which holds up to ${largest}; ` +
      `the strings keep it whole, and the field gets ${number[component] % (largest + 1n)}`,
  );
}

export function writeVers({ number, region, shortString, longString }: Vers): Uint8Array {
  const { version, revisionAndBugFix, nonRelease } = bcdBytes(number);
  const out = new ByteWriter().u8(version).u8(revisionAndBugFix).u8(number.stage.code).u8(nonRelease).u16(region);
  writeString(out, shortString, "the short version string");
  writeString(out, longString, "the long version string");
  return out.finish();
}
