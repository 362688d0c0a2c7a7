/** The `$$` functions that deal with dates. `now` is a reading of the local clock, held in its UTC fields. */

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

export const CLOCK_FUNCTIONS = {
  Year: (now: Date) => now.getUTCFullYear(),
  Month: (now: Date) => now.getUTCMonth() + 1,
  Day: (now: Date) => now.getUTCDate(),
  Hour: (now: Date) => now.getUTCHours(),
  Minute: (now: Date) => now.getUTCMinutes(),
  Second: (now: Date) => now.getUTCSeconds(),
  Weekday: (now: Date) => now.getUTCDay() + 1,
};

/** "Saturday, January 1, 2000" */
export function longDate(now: Date): string {
  return `${WEEKDAYS[now.getUTCDay()]}, ${MONTHS[now.getUTCMonth()]} ${now.getUTCDate()}, ${now.getUTCFullYear()}`;
}

/** "12:00:00 AM" */
export function clockTime(now: Date): string {
  const twoDigits = (value: number): string => String(value).padStart(2, "0");
  const hour = now.getUTCHours();
  return `${hour % 12 || 12}:${twoDigits(now.getUTCMinutes())}:${twoDigits(now.getUTCSeconds())} ${hour < 12 ? "AM" : "PM"}`;
}

const DATE_AND_TIME = /^\s*(\d\d?)\/(\d\d?)\/(\d\d|\d{4})(?:\s+(\d\d?):(\d\d?)(?::(\d\d?))?\s*(AM|PM)?)?\s*$/i;

/** Seconds from 1904 to a date such as "1/2/93 3:04:05 PM"; undefined for any other form. */
export function secondsSince1904(text: string): number | undefined {
  const match = DATE_AND_TIME.exec(text);
  if (!match) return undefined;
  const [month, day, year, hour, minute, second] = match.slice(1, 7).map((digits = "0") => Number(digits));
  const half = match[7]?.toUpperCase();
  const hourOfDay = half === undefined ? hour : (hour % 12) + (half === "PM" ? 12 : 0);
  // Date.UTC reads a two-digit year as 19xx, as the Macintosh does.
  return ((Date.UTC(year, month - 1, day, hourOfDay, minute, second) - Date.UTC(1904, 0, 1)) / 1000) | 0;
}
