/** The file of `-df`: a name on each line. Lines that start with a space are headings, as Link's `-uf` writes them. */
import { SCRIPTS } from "../mac/scripts.js";
import { decodeSource, detectEncoding, splitLines } from "../mac/source-text.js";

export function readDeleteList(bytes: Uint8Array, file: string): string[] {
  const text = decodeSource(bytes, file, detectEncoding(bytes), SCRIPTS.Roman);
  return splitLines(text.normalize("NFC")).filter((line) => line !== "" && !line.startsWith(" "));
}
