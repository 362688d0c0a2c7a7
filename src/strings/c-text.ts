/** Spells names, bytes and comments so that any C99 compiler reads them as they were meant. */

const QUESTION_MARK = 0x3f;
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

export function isCIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** Always three digits: a shorter or a hexadecimal escape would swallow a digit that follows. */
export function octalEscape(byte: number): string {
  return `\\${byte.toString(8).padStart(3, "0")}`;
}

/** How `bytes[at]` is written inside a string literal. */
export function spellInCString(bytes: Uint8Array, at: number): string {
  // Two question marks could start a trigraph.
  if (bytes[at] === QUESTION_MARK && bytes[at - 1] === QUESTION_MARK) return "\\?";
  const character = String.fromCharCode(bytes[at]);
  return NAMED_ESCAPES[character] ?? (character >= " " && character <= "~" ? character : octalEscape(bytes[at]));
}

/** A one-line comment for C or Rez. Comment marks in the text are parted, and what would not show is replaced. */
export function blockComment(text: string): string {
  const parted = text.replace(/\*(?=\/)|\/(?=\*)/g, "$& ");
  return `/* ${parted.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, " ")} */`;
}
