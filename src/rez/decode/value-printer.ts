/** Lays out the values of a `resource` statement as DeRez does. What is printed can be taken back. */

import { bytesPerLine, writeHexString } from "../../mac/rez-hex.js";
import { type TextStyle, writeQuoted, writeText } from "../../mac/rez-text.js";
import { SCRIPTS } from "../../mac/scripts.js";
import { ByteWriter } from "../../support/bytes.js";
import type { ArrayField, Radix } from "../types/type.js";

export interface PrintStyle extends TextStyle {
  /** Put `;` between elements, as early versions of Rez need. */
  readonly compatible: boolean;
}

const TAB = 0x09;
const LINE_FEED = 0x0a;
const DIGIT_ZERO = 0x30;
const RADIX_FORMS = {
  hex: { prefix: "0x", base: 16 },
  octal: { prefix: "0", base: 8 },
  binary: { prefix: "0b", base: 2 },
};

export class ValuePrinter {
  depth = 1;
  /** Whether the current resource, case or element has a value already. */
  hasValue = false;

  constructor(
    readonly out: ByteWriter,
    private readonly style: PrintStyle,
  ) {}

  /** In a wide element a simple value stays on the line of the one before. */
  startValue(onSameLine: boolean): void {
    if (this.hasValue && onSameLine) {
      writeText(this.out, ", ");
    } else {
      if (this.hasValue) writeText(this.out, ",\n");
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
    if (value < 0) this.text("-");
    if (radix === "decimal") this.digits(Math.abs(value));
    else this.text(RADIX_FORMS[radix].prefix + Math.abs(value).toString(RADIX_FORMS[radix].base).toUpperCase());
  }

  coordinates(values: readonly number[]): void {
    for (let i = 0; i < values.length; i++) {
      this.text(i === 0 ? "{" : ", ");
      this.number(values[i], "decimal");
    }
    this.text("}");
  }

  string(bytes: Uint8Array): void {
    const { width, repertoire, script = SCRIPTS.Roman } = this.style;
    let start = 0;
    while (bytes.length - start > width) {
      let end = start;
      while (end + script.characterLength(bytes, end) <= start + width) end += script.characterLength(bytes, end);
      writeQuoted(this.out, bytes.subarray(start, end), '"', repertoire, script);
      this.newLine();
      start = end;
    }
    writeQuoted(this.out, start === 0 ? bytes : bytes.subarray(start), '"', repertoire, script);
  }

  hexString(bytes: Uint8Array): void {
    const step = bytesPerLine(this.style.width);
    for (let start = 0; start === 0 || start < bytes.length; start += step) {
      if (start > 0) this.newLine();
      writeHexString(this.out, bytes, start, Math.min(start + step, bytes.length));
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
    if (index > 1 && this.hasValue) this.text(this.style.compatible ? ";" : ",");
    this.newLine();
    this.text("/* [");
    this.digits(index);
    this.text("] */\n");
    this.hasValue = false;
  }

  /** An element without values is a semicolon, or Rez would not count it. */
  endElement(): void {
    if (this.hasValue) return;
    this.indent();
    this.text(";");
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
    this.text(" {\n");
    this.depth++;
    this.hasValue = false;
  }

  closeBrace(): void {
    this.depth--;
    this.newLine();
    this.text("}");
    this.hasValue = true;
  }

  private newLine(): void {
    this.out.u8(LINE_FEED);
    this.indent();
  }

  private indent(): void {
    const { out, depth } = this;
    const buffer = out.reserve(depth);
    for (let i = 0; i < depth; i++) buffer[out.length++] = TAB;
  }

  /** Makes no string, since most of a large output is numbers. */
  private digits(value: number): void {
    if (value >= 10) this.digits(Math.floor(value / 10));
    this.out.u8(DIGIT_ZERO + (value % 10));
  }
}
