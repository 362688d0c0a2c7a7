/** Dates as SetFile takes them and GetFileInfo prints them: month first. They are the readings of a clock. */
import { isMacDate } from "../mac/dates.js";
import { usageError } from "../support/diagnostics.js";

const DAY = String.raw`(?<month>\d\d?)/(?<day>\d\d?)/(?<year>\d\d|\d{4})`;
const ISO_DAY = String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)`;
const TIME = String.raw`(?:(?:\s+|T)(?<hour>\d\d?):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d))?\s*(?<half>[AP]M)?)?`;
/** Macintosh dates end in 2040, so two digits from 40 on mean the last century. */
const CENTURY_PIVOT = 40;
const HOURS_IN_HALF_DAY = 12;

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
}

function hourOfDay(hour: number, half: string | undefined): number {
  if (half === undefined) return hour;
  if (hour < 1 || hour > HOURS_IN_HALF_DAY) return Number.NaN;
  return (hour % HOURS_IN_HALF_DAY) + (half.toUpperCase() === "PM" ? HOURS_IN_HALF_DAY : 0);
}

/** Throws a usage error that names `option`. */
export function parseDate(text: string, option: string): Date {
  const match = (day: string) => new RegExp(`^${day}${TIME}$`, "i").exec(text.trim())?.groups;
  const fields = match(DAY) ?? match(ISO_DAY);
  if (!fields) throw usageError(`${option} takes a date such as "12/31/1999 23:59:00", or . for now, not '${text}'`);
  const { year, month, day, hour = "0", minute = "0", second = "0", half } = fields;
  const hours = hourOfDay(Number(hour), half);
  const date = new Date(
    Date.UTC(fullYear(year), Number(month) - 1, Number(day), hours, Number(minute), Number(second)),
  );
  if (date.getUTCMonth() !== Number(month) - 1 || date.getUTCDate() !== Number(day)) {
    throw usageError(`there is no such date as '${text}'; the month comes before the day`);
  }
  if (!isMacDate(date) || fullYear(year) !== date.getUTCFullYear()) {
    throw usageError(`'${text}' is outside the Macintosh's dates, which run from 1904 to February 2040`);
  }
  return date;
}

export function formatDate(date: Date): string {
  const two = (value: number): string => String(value).padStart(2, "0");
  const time = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()].map(two).join(":");
  return `${two(date.getUTCMonth() + 1)}/${two(date.getUTCDate())}/${date.getUTCFullYear()} ${time}`;
}
