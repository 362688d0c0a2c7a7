/** The clock. `SOURCE_DATE_EPOCH` fixes it, so that the same inputs give the same bytes anywhere. */
import type { FoundFile, Host } from "../mac/host.js";
import type { MacFile } from "../mac/mac-file.js";
import { usageError } from "../support/diagnostics.js";

export type Environment = Host["environment"];

export function readClock({ SOURCE_DATE_EPOCH: seconds }: Environment): Date {
  if (!seconds) return new Date();
  if (/^-?\d{1,12}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw usageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not '${seconds}'`);
}

/** A host's date differs between checkouts, so one after `SOURCE_DATE_EPOCH` goes into no file's bytes. */
export function reproducibleDate(date: Date, environment: Environment): Date {
  return environment.SOURCE_DATE_EPOCH && date > readClock(environment) ? readClock(environment) : date;
}

/** The file as it may be copied into another container. */
export function reproducibleFile({ file, datedByHost }: FoundFile, environment: Environment): MacFile {
  return datedByHost && file.modified ? { ...file, modified: reproducibleDate(file.modified, environment) } : file;
}
