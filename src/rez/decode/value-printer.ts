/** Lays out the values of a `resource` statement as DeRez does. What is printed can be taken back. */

import { bytesPerLine, pack, writeHexString } from "../../mac/rez-hex.js";
import { type TextStyle, writeEscaped, writeQuoted, writeText } from "../../mac/rez-text.js";
import { SCRIPTS, type Script } from "../../mac/scripts.js";
import { ByteWriter, type Span, viewOf } from "../../support/bytes.js";
import { copyPlainWords } from "../plain-words.js";
import type { ArrayField, Radix } from "../types/type.js";

export interface PrintStyle extends TextStyle {
  /** Put `;` between elements, as early versions of Rez need. */
  readonly compatible: boolean;
}

/** Up to four characters that are stored with one write. Most of the output is such marks. */
class Mark {
  readonly packed: number;
  readonly length: number;

  constructor(text: string) {
    this.packed = pack(text);
    this.length = text.length;
  }
}

const [COMMA, SEMICOLON, COMMA_SPACE, COMMA_LINE, LINE, MINUS] = [",", ";", ", ", ",\n", "\n", "-"].map(
  (text) => new Mark(text),
);
const [OPEN_BRACE, CLOSE_BRACE, OPEN_CASE, TABS] = ["{", "}", " {\n", "\t\t\t\t"].map((text) => new Mark(text));
const [OPEN_INDEX, CLOSE_INDEX, QUOTE] = ["/* [", "] */", '"'].map((text) => new Mark(text));
const DIGIT_ZERO = 0x30;
const MOST_DIGITS = 10;
const RADIX_FORMS = {
  hex: { prefix: "0x", base: 16 },
  octal: { prefix: "0", base: 8 },
  binary: { prefix: "0b", base: 2 },
};

/** The end of the last whole character between two offsets. */
function lastCharacterEnd(script: Script, bytes: Uint8Array, start: number, limit: number): number {
  let end = start;
  while (end + script.characterLength(bytes, end) <= limit) end += script.characterLength(bytes, end);
  return end;
}

export class ValuePrinter {
  depth = 1;
  /** Whether the current resource, case or element has a value already. */
  hasValue = false;
  private readonly dataView: DataView;

  constructor(
    readonly out: ByteWriter,
    private readonly style: PrintStyle,
    /** The resource's data, of which nearly every string is a part. */
    private readonly data: Uint8Array,
  ) {
    this.dataView = viewOf(data);
  }

  /** In a wide element a simple value stays on the line of the one before. */
  startValue(onSameLine: boolean): void {
    if (this.hasValue && onSameLine) {
      this.mark(COMMA_SPACE);
    } else {
      if (this.hasValue) this.mark(COMMA_LINE);
      this.indent();
    }
    this.hasValue = true;
  }

  text(text: string): void {
    writeText(this.out, text);
  }

  number(value: number, radix: Radix): void {
    if (radix === "literal") {
      const bytes = new ByteWriter().u32(value).finish();
      const first = bytes.findIndex((byte) => byte !== 0);
      writeQuoted(this.out, bytes.subarray(first < 0 ? bytes.length : first), "'", this.style.repertoire);
      return;
    }
    if (value < 0) this.mark(MINUS);
    if (radix === "decimal") this.digits(Math.abs(value));
    else this.text(RADIX_FORMS[radix].prefix + Math.abs(value).toString(RADIX_FORMS[radix].base).toUpperCase());
  }

  coordinates(values: readonly number[]): void {
    for (let i = 0; i < values.length; i++) {
      this.mark(i === 0 ? OPEN_BRACE : COMMA_SPACE);
      this.number(values[i], "decimal");
    }
    this.mark(CLOSE_BRACE);
  }

  string({ bytes, start, end }: Span): void {
    const { width, script = SCRIPTS.Roman } = this.style;
    let from = start;
    while (end - from > width) {
      const to = script === SCRIPTS.Roman ? from + width : lastCharacterEnd(script, bytes, from, from + width);
      this.quoted(bytes, from, to, script);
      this.newLine();
      from = to;
    }
    this.quoted(bytes, from, end, script);
  }

  hexString({ bytes, start, end }: Span): void {
    const step = bytesPerLine(this.style.width);
    for (let from = start; from === start || from < end; from += step) {
      if (from > start) this.newLine();
      writeHexString(this.out, bytes, from, Math.min(from + step, end));
    }
  }

  /** Returns where the count belongs, which `closeArray` needs. */
  openArray({ name, spelling }: ArrayField): number {
    this.startValue(false);
    this.text(name ? `{\t/* array ${spelling}: ` : "{\t/* array: ");
    const countAt = this.out.length;
    this.text(" elements */");
    this.depth++;
    return countAt;
  }

  startElement(index: number): void {
    if (index > 1 && this.hasValue) this.mark(this.style.compatible ? SEMICOLON : COMMA);
    this.newLine();
    this.mark(OPEN_INDEX);
    this.digits(index);
    this.mark(CLOSE_INDEX);
    this.mark(LINE);
    this.hasValue = false;
  }

  /** An element without values is a semicolon, or Rez would not count it. */
  endElement(): void {
    if (this.hasValue) return;
    this.indent();
    this.mark(SEMICOLON);
  }

  closeArray(countAt: number, count: number): void {
    const { out } = this;
    const digits = String(count);
    const end = out.length;
    out.reserve(digits.length).copyWithin(countAt + digits.length, countAt, end);
    out.length = countAt;
    this.text(digits);
    out.length = end + digits.length;
    this.closeBrace();
  }

  openCase(name: string): void {
    this.startValue(false);
    this.text(name);
    this.mark(OPEN_CASE);
    this.depth++;
    this.hasValue = false;
  }

  closeBrace(): void {
    this.depth--;
    this.newLine();
    this.mark(CLOSE_BRACE);
    this.hasValue = true;
  }

  private quoted(bytes: Uint8Array, start: number, end: number, script: Script): void {
    const { out } = this;
    this.mark(QUOTE);
    const copied = bytes === this.data ? copyPlainWords(this.dataView, start, end, out) : 0;
    out.length += copied;
    writeEscaped(out, { bytes, start: start + copied, end }, '"', this.style.repertoire, script);
    this.mark(QUOTE);
  }

  private newLine(): void {
    this.mark(LINE);
    this.indent();
  }

  private mark({ packed, length }: Mark): void {
    const { out } = this;
    out.reserve(TABS.length);
    out.view.setInt32(out.length, packed, true);
    out.length += length;
  }

  private indent(): void {
    const end = this.out.length + this.depth;
    while (this.out.length < end) this.mark(TABS);
    this.out.length = end;
  }

  /** Makes no string, since a large output has hundreds of thousands of numbers. */
  private digits(value: number): void {
    const { out } = this;
    const buffer = out.reserve(MOST_DIGITS);
    let at = out.length + 1;
    for (let power = 10; power <= value; power *= 10) at++;
    out.length = at;
    let rest = value;
    do {
      buffer[--at] = DIGIT_ZERO + (rest % 10);
      rest = (rest / 10) >>> 0;
    } while (rest > 0);
  }
}
