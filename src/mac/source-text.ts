/** Source files as people save them. This is the one place that works out what encoding a text file has. */
import { ByteWriter, concatBytes } from "../support/bytes.js";
import { type Diagnostic, inputError, warning } from "../support/diagnostics.js";
import { encodeMacRoman } from "./mac-roman.js";
import { SCRIPTS, type Script } from "./scripts.js";

/** The values of `--encoding`. With `mac` and `raw`, which are alike, bytes are copied untouched. */
export const SOURCE_ENCODINGS = ["auto", "utf-8", "utf-16le", "utf-16be", "windows-1252", "mac", "raw"] as const;
export type SourceEncoding = (typeof SOURCE_ENCODINGS)[number];

export interface SourceFile {
  /** What diagnostics call it. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface DetectedEncoding {
  readonly encoding: Exclude<SourceEncoding, "auto">;
  readonly byteOrderMarkLength: number;
}

const BYTE_ORDER_MARKS = [
  { encoding: "utf-8", mark: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", mark: [0xff, 0xfe] },
  { encoding: "utf-16be", mark: [0xfe, 0xff] },
] as const;

const UTF32_MARKS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];

const UTF8_CHECK_CHUNK = 1 << 20;
const DOUBT_SAMPLE_LENGTH = 1 << 18;
const UTF16_SAMPLE_LENGTH = 512;
/** In UTF-16, at least one character in this many is taken to be ASCII: line ends and quotes see to that. */
const UTF16_ASCII_RARITY = 8;

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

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

/** Without a mark, UTF-16 shows in the zero that goes with each ASCII character. Few others have one on the other side. */
function unmarkedUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE_LENGTH);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [first, second] = [zerosAt(0), zerosAt(1)];
  const [most, fewest] = [Math.max(first, second), Math.min(first, second)];
  if (most < 2 || most * UTF16_ASCII_RARITY < sample.length / 2 || most === fewest) return undefined;
  return first > second ? "utf-16be" : "utf-16le";
}

/** Whether the file's bytes are the resource's, with no conversion. */
export function isUntouched({ encoding }: DetectedEncoding): boolean {
  return encoding === "mac" || encoding === "raw";
}

/** The encoding that the file's first bytes or the user declare, if they do. */
export function declaredEncoding(bytes: Uint8Array, requested: SourceEncoding): DetectedEncoding | undefined {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => startsWith(bytes, mark));
  if (requested === "auto") {
    const encoding = marked?.encoding ?? unmarkedUtf16(bytes);
    return encoding && { encoding, byteOrderMarkLength: marked?.mark.length ?? 0 };
  }
  const skippedMark = requested === "mac" || requested === "raw" ? "utf-8" : requested;
  return { encoding: requested, byteOrderMarkLength: marked?.encoding === skippedMark ? marked.mark.length : 0 };
}

/** What is declared; else UTF-8 if the file is valid as that; else the Macintosh's own encoding. */
export function detectEncoding(bytes: Uint8Array, requested: SourceEncoding = "auto"): DetectedEncoding {
  return declaredEncoding(bytes, requested) ?? { encoding: isUtf8(bytes) ? "utf-8" : "mac", byteOrderMarkLength: 0 };
}

/** The file's text without its byte-order mark. Untouched bytes are read in `script`'s encoding. */
export function decodeSource(bytes: Uint8Array, file: string, detected: DetectedEncoding, script: Script): string {
  const { encoding, byteOrderMarkLength } = detected;
  const body = bytes.subarray(byteOrderMarkLength);
  if (UTF32_MARKS.some((mark) => startsWith(bytes, mark))) {
    throw inputError("this file is in UTF-32, which cannot be read; save it as UTF-8", { file });
  }
  if (isUntouched(detected)) return script.decode(body);
  // Streaming keeps some versions of Node from reading windows-1252 as Latin-1.
  const decode = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
    return decoder.decode(body, { stream: true }) + decoder.decode();
  };
  try {
    return decode(true);
  } catch {
    const line = splitLines(decode(false)).findIndex((text) => text.includes("\ufffd")) + 1;
    throw inputError(`this line is not valid ${encoding.toUpperCase()}; is the file in another encoding?`, {
      file,
      line,
    });
  }
}

/** The reverse of `decodeSource` for Mac OS Roman and Unicode. The mark is taken from the `original` file. */
export function encodeSource(text: string, original: Uint8Array, detected: DetectedEncoding): Uint8Array {
  if (isUntouched(detected)) return encodeMacRoman(text);
  const mark = original.subarray(0, detected.byteOrderMarkLength);
  if (detected.encoding === "utf-8") return concatBytes([mark, new TextEncoder().encode(text)]);
  const out = new ByteWriter().bytes(mark);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    out.u16(detected.encoding === "utf-16be" ? unit : (unit << 8) | (unit >> 8));
  }
  return out.finish();
}

/** How text in other encodings comes out when it is read as Mac OS Roman. */
const MISREADINGS = [
  {
    // An accented letter, or a dash, a curved quote or an ellipsis.
    sign: /√[^ -~]|‚Ä[ìîòôúù¶]/,
    advice: "it looks like UTF-8 with a damaged byte, which --encoding utf-8 finds",
  },
  {
    // A small accented letter or an ellipsis after a small letter, curved quotes, an apostrophe, or a dash.
    sign: /[a-z][‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔÒÚÛÙˆ¯˘˙˚¸Ö]|[ "]ì[^ì]*î|nít\b| ñ /,
    advice: "it looks like Windows text, which needs --encoding windows-1252",
  },
];

/** What to say of text that was guessed to be Mac OS Roman and does not read like it, and where in it. */
export function misreadingIn(text: string): { message: string; index: number } | undefined {
  const misreading = MISREADINGS.find(({ sign }) => sign.test(text));
  if (!misreading) return undefined;
  const message = `this file is read as Mac OS Roman, but ${misreading.advice}; --encoding mac confirms the guess`;
  return { message, index: text.search(misreading.sign) };
}

/** A warning if a file was guessed to be Mac OS Roman and does not read like it. */
export function doubtAboutEncoding(
  bytes: Uint8Array,
  file: string,
  requested: SourceEncoding,
  script: Script,
): Diagnostic | undefined {
  if (requested !== "auto" || script !== SCRIPTS.Roman || !isUntouched(detectEncoding(bytes))) return undefined;
  for (const [index, sourceLine] of splitLines(script.decode(bytes.subarray(0, DOUBT_SAMPLE_LENGTH))).entries()) {
    // Comments reach no resource, and may hold any bytes.
    const found = misreadingIn(sourceLine.split("/*", 1)[0]);
    if (found) return warning(found.message, { file, line: index + 1, column: found.index + 1, length: 2, sourceLine });
  }
  return undefined;
}

/** Splits at LF, CR and CRLF. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
