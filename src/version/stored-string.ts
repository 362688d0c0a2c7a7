/** The Pascal strings of version resources. */
import { decodeMacRoman, encodeMacRoman } from "../mac/mac-roman.js";
import type { ByteReader, ByteWriter } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";

const MAX_LENGTH = 255;

export function readString(reader: ByteReader): string {
  return decodeMacRoman(reader.pascalString());
}

export function writeString(out: ByteWriter, text: string, what: string): void {
  const bytes = encodeMacRoman(text);
  if (bytes.length > MAX_LENGTH) {
    throw inputError(`${what} would have ${bytes.length} bytes, and can hold at most ${MAX_LENGTH}`);
  }
  out.pascalString(bytes);
}
