/** Types and creators. The model holds each as a string of four Mac OS Roman characters. */
import { hex } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { encodeMacRoman, macRomanCharacter } from "./mac-roman.js";

export const CODE_LENGTH = 4;

/** The code that means "not set". */
export const NO_CODE = "\0\0\0\0";

export function codeFromNumber(value: number): string {
  let code = "";
  for (let shift = 24; shift >= 0; shift -= 8) code += macRomanCharacter((value >>> shift) & 0xff);
  return code;
}

/** The code as an unsigned number. */
export function codeToNumber(code: string): number {
  const bytes = encodeMacRoman(code);
  if (bytes.length !== CODE_LENGTH) throw inputError(`'${code}' is not a four-character code`);
  return bytes.reduce((value, byte) => value * 0x100 + byte, 0);
}

/** The code in single quotes, with Rez escapes for what would not show. */
export function quoteCode(code: string): string {
  const escaped = code
    .replace(/['\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (control) => `\\0x${hex(control.charCodeAt(0), 2)}`);
  return `'${escaped}'`;
}
