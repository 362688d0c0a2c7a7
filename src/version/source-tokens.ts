/** Enough of a lexer for C, Pascal and Rez to tell code from comments and strings. */

export type Language = "c" | "pascal" | "rez";

export interface Token {
  readonly text: string;
  readonly start: number;
  readonly isComment: boolean;
}

/** A comment that is not closed runs to the end. A quote that is not closed on its line is a token by itself. */
const C_TOKEN = /(\/\*.*?(?:\*\/|$)|\/\/[^\r\n]*)|"(?:[^"\\\r\n]|\\[^\r\n])*"|'(?:[^'\\\r\n]|\\[^\r\n])*'|\w+|\S/gs;
const PASCAL_TOKEN = /(\{[^}]*\}?|\(\*.*?(?:\*\)|$))|'[^'\r\n]*'|\w+|\S/gs;

export function tokenize(text: string, language: Language): Token[] {
  const matches = text.matchAll(language === "pascal" ? PASCAL_TOKEN : C_TOKEN);
  return Array.from(matches, (match) => ({ text: match[0], start: match.index, isComment: match[1] !== undefined }));
}
