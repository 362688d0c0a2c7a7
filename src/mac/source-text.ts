/** Source files as people save them. This is the one place that works out what encoding a text file has. */
import { inputError } from "../support/diagnostics.js";
import type { Script } from "./scripts.js";

/** The values of `--encoding`. With `mac` and `raw`, which are alike, bytes are copied untouched. */
export const SOURCE_ENCODINGS = ["auto", "utf-8", "utf-16le", "utf-16be", "windows-1252", "mac", "raw"] as const;
export type SourceEncoding = (typeof SOURCE_ENCODINGS)[number];

export interface DetectedEncoding {
  readonly encoding: Exclude<SourceEncoding, "auto">;
  readonly byteOrderMarkLength: number;
}

const BYTE_ORDER_MARKS = [
  { encoding: "utf-8", mark: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", mark: [0xff, 0xfe] },
  { encoding: "utf-16be", mark: [0xfe, 0xff] },
] as const;

const UTF8_CHECK_CHUNK = 1 << 20;
const UTF16_SAMPLE_LENGTH = 64;

function isUtf8(bytes: Uint8Array): boolean {
  let start = 0;
  while (start < bytes.length && bytes[start] < 0x80) start++;
  if (start === bytes.length) return true;
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (; start < bytes.length; start += UTF8_CHECK_CHUNK) {
      decoder.decode(bytes.subarray(start, start + UTF8_CHECK_CHUNK), { stream: true });
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** Without a mark, UTF-16 shows in the zero that goes with each ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE_LENGTH);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (bytes.length % 2 !== 0 || zerosAt(0) + zerosAt(1) <= sample.length / 4) return undefined;
  return zerosAt(0) === 0 ? "utf-16le" : zerosAt(1) === 0 ? "utf-16be" : undefined;
}

/** The encoding that the file's first bytes or the user declare, if they do. */
export function declaredEncoding(bytes: Uint8Array, requested: SourceEncoding): DetectedEncoding | undefined {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, at) => bytes[at] === byte));
  if (requested === "auto") {
    const encoding = marked?.encoding ?? unmarkedUtf16(bytes);
    return encoding && { encoding, byteOrderMarkLength: marked?.mark.length ?? 0 };
  }
  const skipsMark = marked?.encoding === requested || (marked?.encoding === "utf-8" && requested === "raw");
  return { encoding: requested, byteOrderMarkLength: skipsMark ? marked.mark.length : 0 };
}

/** What is declared; else UTF-8 if the file is valid as that; else the Macintosh's own encoding. */
export function detectEncoding(bytes: Uint8Array, requested: SourceEncoding = "auto"): DetectedEncoding {
  return declaredEncoding(bytes, requested) ?? { encoding: isUtf8(bytes) ? "utf-8" : "mac", byteOrderMarkLength: 0 };
}

/** The file's text without its byte-order mark. Untouched bytes are read in `script`'s encoding. */
export function decodeSource(bytes: Uint8Array, file: string, detected: DetectedEncoding, script: Script): string {
  const { encoding, byteOrderMarkLength } = detected;
  const body = bytes.subarray(byteOrderMarkLength);
  if (encoding === "mac" || encoding === "raw") return script.decode(body);
  // Streaming keeps some versions of Node from reading windows-1252 as Latin-1.
  const decode = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
    return decoder.decode(body, { stream: true }) + decoder.decode();
  };
  try {
    return decode(true);
  } catch {
    const line = splitLines(decode(false)).findIndex((text) => text.includes("\ufffd")) + 1;
    throw inputError(`this line is not valid ${encoding.toUpperCase()}; name the file's encoding with --encoding`, {
      file,
      line,
    });
  }
}

/** Splits at LF, CR and CRLF. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
