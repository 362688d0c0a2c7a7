/** NAME.rdump, a resource fork as Rez `data` statements, made for version control. */
import { readEscape } from "../mac/escapes.js";
import { CODE_LENGTH } from "../mac/four-char-code.js";
import { decodeMacRoman, encodeMacRoman, isMacRoman } from "../mac/mac-roman.js";
import { CHANGED_ATTRIBUTE, RESOURCE_ATTRIBUTES, type Resource } from "../mac/resource.js";
import { MAX_MAP_OFFSET, REFERENCE_SIZE, readResourceFork, writeResourceFork } from "../mac/resource-fork.js";
import { writeDataStatement } from "../mac/rez-hex.js";
import { DEFAULT_TEXT_STYLE } from "../mac/rez-text.js";
import { SCRIPTS } from "../mac/scripts.js";
import { decodeSource, detectEncoding } from "../mac/source-text.js";
import { ByteWriter, NO_BYTES } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";

const BACKSLASH = 0x5c;
const [SMALLEST_ID, LARGEST_ID] = [-0x8000, 0x7fff];

/** Each matches at the reader's position only. The bounds are well above a name of 255 escapes. */
const TOKEN = {
  gap: /\s+|\/\/[^\r\n]*|\/\*.*?\*\//sy,
  data: /data\b/iy,
  type: /'((?:[^'\\\r\n]|\\.){0,64})'/y,
  name: /"((?:[^"\\\r\n]|\\.){0,4096})"/y,
  id: /-?\d+/y,
  attributeBits: /\$([\da-f]{1,2})\b/iy,
  word: /[a-z]+/iy,
  hexString: /\$"([\da-f \t]*)"/iy,
};

class DumpReader {
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  resources(): Resource[] {
    const resources: Resource[] = [];
    while (this.skipGaps() < this.text.length) {
      if (resources.length * REFERENCE_SIZE > MAX_MAP_OFFSET)
        this.fail("a resource map cannot list this many resources");
      resources.push(this.statement());
    }
    return resources;
  }

  private statement(): Resource {
    if (!this.match(TOKEN.data)) this.fail("expected a data statement");
    const type = this.quoted(TOKEN.type) ?? this.fail("expected a type in single quotes");
    if (type.length !== CODE_LENGTH) this.fail("a type has four characters");
    this.expect("(");
    const id = Number(this.match(TOKEN.id)?.[0] ?? this.fail("expected an ID"));
    if (id < SMALLEST_ID || id > LARGEST_ID) this.fail(`an ID lies between ${SMALLEST_ID} and ${LARGEST_ID}`);
    let [name, attributes] = ["", 0];
    while (this.accept(",")) {
      const quoted = this.quoted(TOKEN.name);
      if (quoted === undefined) attributes |= this.attribute();
      else name = quoted;
    }
    this.expect(")");
    return { type, id, name, attributes: attributes & ~CHANGED_ATTRIBUTE, data: this.body() };
  }

  private attribute(): number {
    const bits = this.match(TOKEN.attributeBits);
    if (bits) return Number.parseInt(bits[1], 16);
    const word = this.match(TOKEN.word)?.[0].toLowerCase();
    const named = Object.entries(RESOURCE_ATTRIBUTES).find(([keyword]) => keyword === word);
    return named?.[1] ?? this.fail("expected a name or an attribute");
  }

  private body(): Uint8Array {
    this.expect("{");
    const data = new ByteWriter();
    while (!this.accept("}")) {
      const string = this.match(TOKEN.hexString) ?? this.fail(`expected a string such as $"00FF", or '}'`);
      const digits = string[1].replace(/\s/g, "");
      if (digits.length % 2 !== 0) this.fail("this string has an odd number of digits");
      for (let at = 0; at < digits.length; at += 2) data.u8(Number.parseInt(digits.slice(at, at + 2), 16));
    }
    this.expect(";");
    return data.finish();
  }

  private quoted(pattern: RegExp): string | undefined {
    const text = this.match(pattern)?.[1];
    if (text === undefined) return undefined;
    if (!isMacRoman(text)) this.fail(`Mac OS Roman lacks a character of "${text}"`);
    const source = encodeMacRoman(text);
    const bytes = new ByteWriter();
    for (let at = 0; at < source.length; ) {
      const byte = source[at++];
      const meaning =
        byte === BACKSLASH ? (readEscape(source, at) ?? { byte: source[at], length: 1 }) : { byte, length: 0 };
      if ("fault" in meaning) this.fail(meaning.fault);
      bytes.u8(meaning.byte);
      at += meaning.length;
    }
    return decodeMacRoman(bytes.finish());
  }

  private skipGaps(): number {
    TOKEN.gap.lastIndex = this.position;
    while (TOKEN.gap.test(this.text)) this.position = TOKEN.gap.lastIndex;
    return this.position;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.skipGaps();
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private accept(punctuation: string): boolean {
    const isThere = this.text[this.skipGaps()] === punctuation;
    if (isThere) this.position++;
    return isThere;
  }

  private expect(punctuation: string): void {
    if (!this.accept(punctuation)) this.fail(`expected '${punctuation}'`);
  }

  private fail(message: string): never {
    const before = this.text.slice(0, this.position);
    const lineEnds = /\r\n?|\n/g;
    let [line, lineStart] = [1, 0];
    for (; lineEnds.test(before); line++) lineStart = lineEnds.lastIndex;
    const sourceLine = /[^\r\n]*/.exec(this.text.slice(lineStart))?.[0];
    throw inputError(message, { file: this.file, line, column: this.position - lineStart + 1, sourceLine });
  }
}

/** The bytes of the fork that the text describes. */
export function decodeRdump(bytes: Uint8Array, path: string): Uint8Array {
  const resources = new DumpReader(decodeSource(bytes, path, detectEncoding(bytes), SCRIPTS.Roman), path).resources();
  return resources.length > 0 ? writeResourceFork({ attributes: 0, resources }, path) : NO_BYTES;
}

export function encodeRdump(fork: Uint8Array, path: string): Uint8Array {
  const out = new ByteWriter();
  const { resources } = readResourceFork(fork, path);
  // Text has no shared data, so what fitted the old fork may not fit a new one. This refuses what cannot be read back.
  writeResourceFork({ attributes: 0, resources }, path);
  for (const resource of resources) writeDataStatement(out, resource, { ...DEFAULT_TEXT_STYLE, repertoire: "ascii" });
  return out.finish();
}
