/** A source between its file and the editor, which has Unicode and line feeds. The file keeps its own style. */
import { describeCharacter } from "../mac/mac-roman.js";
import { encodeText, SCRIPTS, type Script } from "../mac/scripts.js";
import { decodeSource, detectEncoding, isUntouched, type SourceEncoding, splitLines } from "../mac/source-text.js";
import type { SourceOptions } from "../rez/session.js";
import { inputError } from "../support/diagnostics.js";

export interface EncodedSource {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly encoding?: SourceEncoding;
}

export class EditableSource {
  readonly text: string;
  private readonly lineEnd: string;
  /** Set if the file is in a Macintosh encoding. */
  private readonly script: Script | undefined;

  constructor(
    private readonly original: EncodedSource,
    options: SourceOptions,
  ) {
    const script = SCRIPTS[options.script ?? "Roman"];
    const detected = detectEncoding(original.bytes, original.encoding ?? options.encoding);
    const text = decodeSource(original.bytes, original.name, detected, script);
    this.text = text.includes("\r") ? splitLines(text).join("\n") : text;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.script = isUntouched(detected) ? script : undefined;
  }

  /** Edited text goes back into the Macintosh encoding that it came in, if it did and still fits, or else into UTF-8. */
  encode(edited: string): EncodedSource {
    if (edited === this.text) return this.original;
    const { name } = this.original;
    const text = this.lineEnd === "\n" ? edited : edited.replaceAll("\n", this.lineEnd);
    const encoded = this.script && encodeText(text, this.script);
    if (encoded && "bytes" in encoded) return { name, bytes: encoded.bytes, encoding: "mac" };
    // In UTF-8 the yen signs that start a Japanese source's escapes would mean something else.
    if (encoded && this.script === SCRIPTS.Japanese) {
      const line = splitLines(text).findIndex((each) => each.includes(encoded.missing)) + 1;
      throw inputError(`${this.script.title} has no ${describeCharacter(encoded.missing)}`, { file: name, line });
    }
    return { name, bytes: new TextEncoder().encode(text), encoding: "utf-8" };
  }
}
