/** What a run of SetVersion does to a version. A component that is left out stays as it is. */

/** In order, each with its letter in the short string and its byte in a 'vers' resource. */
export const STAGES = [
  { name: "development", letter: "d", code: 0x20 },
  { name: "alpha", letter: "a", code: 0x40 },
  { name: "beta", letter: "b", code: 0x60 },
  { name: "release", letter: "", code: 0x80 },
] as const;

export type Stage = (typeof STAGES)[number];

/** Numbers have no upper limit, since the strings hold them whole. */
export type NumberChange = bigint | "increment";

export interface VersionChange {
  version?: NumberChange;
  revision?: NumberChange;
}

export interface MpstChange extends VersionChange {
  /** "" removes it. */
  prefix?: string;
  suffix?: string;
}

export interface VersChange extends VersionChange {
  bugFix?: NumberChange;
  stage?: Stage["name"] | "increment";
  nonRelease?: NumberChange;
  /** Its first `^` stands for the short string. */
  longString?: string;
  region?: number;
}

export function changeNumber(old: bigint, change: NumberChange | undefined): bigint {
  return change === "increment" ? old + 1n : (change ?? old);
}

/** An increment stops at the release stage. */
export function changeStage(old: Stage, change: VersChange["stage"]): Stage {
  if (change === "increment") return STAGES[STAGES.indexOf(old) + 1] ?? old;
  return STAGES.find(({ name }) => name === change) ?? old;
}
