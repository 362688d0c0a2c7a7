/** Macintosh dates: unsigned seconds from the start of 1904. They have no time zone, and are held here as if in UTC. */
import type { Host } from "./host.js";

const EPOCH_MILLISECONDS = Date.UTC(1904, 0, 1);
const LAST_SECOND = 0xffffffff;

/** The date zero. */
export const MAC_EPOCH = new Date(EPOCH_MILLISECONDS);

const secondsSinceEpoch = (date: Date): number => Math.floor((date.getTime() - EPOCH_MILLISECONDS) / 1000);

/** Whether the date lies between 1904 and February 2040. */
export function isMacDate(date: Date): boolean {
  return toMacSeconds(date) === secondsSinceEpoch(date);
}

/** A date outside the range becomes the nearest one inside it. */
export function toMacSeconds(date: Date): number {
  return Math.min(Math.max(secondsSinceEpoch(date), 0), LAST_SECOND);
}

export function fromMacSeconds(seconds: number): Date {
  return new Date(EPOCH_MILLISECONDS + seconds * 1000);
}

/** A date field of a file, where zero means that none is recorded. */
export function recordedDate(seconds: number): Date | undefined {
  return seconds === 0 ? undefined : fromMacSeconds(seconds);
}

export function sameDate(a: Date | undefined, b: Date | undefined): boolean {
  return a?.getTime() === b?.getTime();
}

/** Where the clock stands whose readings a Macintosh date records. */
export type TimeZone = "local" | "utc";

/** What a clock in the zone shows at that moment, as a date in UTC. */
export function toClockReading(moment: Date, zone: TimeZone): Date {
  if (zone === "utc") return moment;
  const day = [moment.getFullYear(), moment.getMonth(), moment.getDate()] as const;
  return new Date(Date.UTC(...day, moment.getHours(), moment.getMinutes(), moment.getSeconds()));
}

/** The moment at which a clock in the zone shows that. */
export function fromClockReading(reading: Date, zone: TimeZone): Date {
  // A date and time with no final Z are local.
  return zone === "utc" ? reading : new Date(reading.toISOString().replace("Z", ""));
}

/** `SOURCE_DATE_EPOCH` fixes the time zone as well as the clock, so that the same inputs give the same bytes anywhere. */
export function timeZoneOf(environment: Host["environment"]): TimeZone {
  return environment.SOURCE_DATE_EPOCH ? "utc" : "local";
}
