/** Turns the quoted string of a pair into the bytes that the resource will hold. */
import { readEscape } from "../mac/escapes.js";
import { describeCharacter } from "../mac/mac-roman.js";
import { encodeText, SCRIPT_NAMES, SCRIPTS, type Script } from "../mac/scripts.js";
import { ByteWriter } from "../support/bytes.js";
import { inputError, type ToolError } from "../support/diagnostics.js";
import { placeIn } from "./list-lines.js";
import { quotation } from "./list-log.js";
import type { Pair } from "./list-pairs.js";

const MAX_LENGTH = 255;
/** More than any escape takes. */
const ESCAPE_LOOKAHEAD = 16;

function fault({ symbol, stringLine }: Pair, problem: string, start?: number, end?: number): ToolError {
  return inputError(`the string of ${quotation(symbol)} ${problem}`, placeIn(stringLine, start, end));
}

/** An ending for a message, when a list looks as if its `-script` had been forgotten. */
function scriptAdvice(text: string): string {
  if (!/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u.test(text)) return "";
  const able = SCRIPT_NAMES.filter((name) => "bytes" in encodeText(text, SCRIPTS[name]));
  return able.length > 0 ? `; it needs -script ${able.join("|")}` : "";
}

function missingCharacter(pair: Pair, missing: string, from: number, script: Script): ToolError {
  const { text } = pair.stringLine;
  const advice = script === SCRIPTS.Roman ? scriptAdvice(text) : "";
  const problem = `has ${describeCharacter(missing)}, which ${script.title} lacks${advice}`;
  const at = Math.max(text.indexOf(missing, from), text.indexOf(missing.normalize("NFD"), from), from);
  return fault(pair, problem, at, at + missing.length);
}

/** Writes the escape whose backslash is at `at`, and returns where it ends. */
function writeEscape(out: ByteWriter, pair: Pair, at: number): number {
  const following = pair.stringLine.text.slice(at + 1, at + ESCAPE_LOOKAHEAD);
  const read = readEscape(new TextEncoder().encode(following), 0);
  if (read && "fault" in read) throw fault(pair, `has a bad escape: ${read.fault}`, at, at + 2);
  if (read) {
    out.u8(read.byte);
    return at + 1 + read.length;
  }
  // Any other character stands for itself, and is left to be encoded with the text that follows.
  if (!/^["\\]/.test(following)) return at + 1;
  out.u8(following.charCodeAt(0));
  return at + 2;
}

/** Throws an input error for a malformed string, a character that the script lacks, or too many bytes. */
export function stringBytes(pair: Pair, script: Script): Uint8Array {
  const line = pair.stringLine;
  if (line.text[line.start] !== '"') throw fault(pair, 'must be in straight double quotes (")');
  const out = new ByteWriter();
  const special = /["\\]/g;
  for (let at = line.start + 1; ; at = writeEscape(out, pair, at)) {
    special.lastIndex = at;
    const end = special.exec(line.text)?.index;
    if (end === undefined) throw fault(pair, "has no closing quote");
    const run = line.encode(at, end);
    if ("missing" in run) throw missingCharacter(pair, run.missing, at, script);
    out.bytes(run.bytes);
    at = end;
    if (line.text[end] !== '"') continue;
    if (end + 1 < line.end) throw fault(pair, 'ends here, before its line does; write \\" for a quote', end, end + 1);
    break;
  }
  if (out.length > MAX_LENGTH) {
    throw fault(pair, `takes ${out.length} bytes in ${script.title}, and a string holds at most ${MAX_LENGTH}`);
  }
  return out.finish();
}
