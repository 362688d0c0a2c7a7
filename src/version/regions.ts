/** The regions that `-country` names. Rez's constant for each is `ver` and the name. */
export const REGIONS = {
  US: 0,
  France: 1,
  Britain: 2,
  Germany: 3,
  Italy: 4,
  Netherlands: 5,
  BelgiumLux: 6,
  Sweden: 7,
  Spain: 8,
  Denmark: 9,
  Portugal: 10,
  FrCanada: 11,
  Norway: 12,
  Israel: 13,
  Japan: 14,
  Australia: 15,
  Arabia: 16,
  Finland: 17,
  FrSwiss: 18,
  GrSwiss: 19,
  Greece: 20,
  Iceland: 21,
  Malta: 22,
  Cyprus: 23,
  Turkey: 24,
  Yugoslavia: 25,
  Ireland: 50,
  Korea: 51,
  China: 52,
  Taiwan: 53,
  Thailand: 54,
} as const;

export const REGION_NAMES = Object.keys(REGIONS) as (keyof typeof REGIONS)[];

/** A region code as Rez source: its constant, or else the number. */
export function rezRegion(code: number): string {
  const name = REGION_NAMES.find((candidate) => REGIONS[candidate] === code);
  return name === undefined ? String(code) : `ver${name}`;
}
