/** Beside an .rdump file, the data fork of a text file is stored as UTF-8 with line feeds. */
import type { MacFile } from "../mac/mac-file.js";
import { decodeMacRoman, macRomanByte } from "../mac/mac-roman.js";
import { ByteWriter } from "../support/bytes.js";

const CHUNK_SIZE = 1 << 16;
const LINE_FEED = 0x0a;

export const isStoredAsText = (type: string): boolean => type === "TEXT" || type === "ttro";

/** Whether the text has line feeds of its own, which would be read back as carriage returns. */
export function losesLineFeeds({ dataFork, finderInfo }: MacFile): boolean {
  return isStoredAsText(finderInfo.type) && dataFork.includes(LINE_FEED);
}

/** Text that is not UTF-8, or that Mac OS Roman cannot hold, is left as it is. */
export function textToDataFork(stored: Uint8Array): Uint8Array {
  const out = new ByteWriter(stored.length);
  for (const character of new TextDecoder().decode(stored).normalize("NFC").replace(/\r?\n/g, "\r")) {
    const byte = macRomanByte(character);
    if (byte === undefined) return stored;
    out.u8(byte);
  }
  return out.finish();
}

export function dataForkToText(dataFork: Uint8Array): Uint8Array {
  const [out, encoder] = [new ByteWriter(dataFork.length), new TextEncoder()];
  for (let at = 0; at < dataFork.length; at += CHUNK_SIZE) {
    out.bytes(encoder.encode(decodeMacRoman(dataFork.subarray(at, at + CHUNK_SIZE)).replaceAll("\r", "\n")));
  }
  return out.finish();
}
