/** Reads a Macintosh file from the bytes of one host file, whatever they hold, and writes it as a named container. */
import { fromClockReading, type TimeZone, toClockReading } from "../mac/dates.js";
import { EMPTY_MAC_FILE, type MacFile } from "../mac/mac-file.js";
import { appleSingle, decodeAppleDouble, isAppleDouble } from "./apple-single.js";
import { binHex } from "./binhex.js";
import type { Codec } from "./container.js";
import { fitName } from "./file-names.js";
import { hfsImage } from "./hfs-image.js";
import { macBinary } from "./macbinary.js";
import type { SingleFileContainer } from "./names.js";
import { rawFork } from "./raw-fork.js";

export const CODECS: Readonly<Record<SingleFileContainer, Codec>> = {
  applesingle: appleSingle,
  macbinary: macBinary,
  raw: rawFork,
  hfs: hfsImage,
  binhex: binHex,
};

/** From the surest signs to the loosest: any of the others may have BinHex text inside it. */
const RECOGNITION_ORDER = ["applesingle", "macbinary", "raw", "hfs", "binhex"] as const;

export function recogniseContainer(bytes: Uint8Array): SingleFileContainer | undefined {
  return RECOGNITION_ORDER.find((container) => CODECS[container].recognises(bytes));
}

/** A file as its codec gave it, with any readings of a clock turned into the moments that they stand for. */
export function withTrueDates(file: MacFile, container: SingleFileContainer, zone: TimeZone): MacFile {
  if (!CODECS[container].hasLocalDates) return file;
  const [created, modified] = [file.created, file.modified].map((date) => date && fromClockReading(date, zone));
  return { ...file, created, modified };
}

/**
 * The file that `bytes` hold. If they are no container, they are its data fork. The forks may be views of `bytes`.
 * Throws an input error, naming `path`, for a damaged container.
 */
export function decodeMacFile(bytes: Uint8Array, path: string): MacFile {
  if (isAppleDouble(bytes)) return decodeAppleDouble(bytes, path);
  const container = recogniseContainer(bytes);
  if (!container) return { ...EMPTY_MAC_FILE, dataFork: bytes };
  return withTrueDates(CODECS[container].decode(bytes, path), container, "local");
}

export interface EncodeOptions {
  /** The name to record, in place of the file's own. It is cut to fit, and `_` replaces what Mac OS Roman lacks. */
  readonly name?: string;
  /** The date to record if the file has none. The present if left out. */
  readonly now?: Date;
  /** For a container that records local time. The host's own if left out. */
  readonly zone?: TimeZone;
  /** Names the output in errors. */
  readonly path?: string;
  /** The same container's bytes before this update. What `MacFile` does not model is kept from them. */
  readonly previous?: Uint8Array;
}

/** The name as `container` records it. */
export function recordedName(name: string, container: SingleFileContainer): string {
  const { longestName } = CODECS[container];
  return longestName === undefined ? name : fitName(name, longestName);
}

export function encodeMacFile(file: MacFile, container: SingleFileContainer, options: EncodeOptions = {}): Uint8Array {
  const name = recordedName(options.name ?? file.name ?? "Untitled", container);
  const modified = file.modified ?? options.now ?? new Date();
  const codec = CODECS[container];
  const recorded = (date: Date): Date => (codec.hasLocalDates ? toClockReading(date, options.zone ?? "local") : date);
  const complete = { ...file, name, modified: recorded(modified), created: recorded(file.created ?? modified) };
  return codec.encode(complete, options.path ?? name, options.previous);
}
