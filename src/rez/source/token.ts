/** The kinds of token. */

export enum Token {
  /** The end of an input file, or of a directive's line. */
  End,
  Name,
  /** A name with a colon directly after it. */
  Label,
  /** `$$Name` */
  Function,
  /** A number or a `'literal'`. */
  Number,
  /** `"text"` or `$"hex"` */
  String,
  /** Text that is no token. An error has been raised for it. */
  Invalid,
  // From here on, punctuation.
  Hash,
  OpenBrace,
  CloseBrace,
  OpenParenthesis,
  CloseParenthesis,
  OpenBracket,
  CloseBracket,
  Comma,
  Semicolon,
  Colon,
  Assign,
  Not,
  Complement,
  Plus,
  Minus,
  Times,
  Divide,
  Remainder,
  ShiftLeft,
  ShiftRight,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Equal,
  NotEqual,
  BitAnd,
  BitXor,
  BitOr,
  And,
  Or,
}

export const PUNCTUATION: Readonly<Record<string, Token>> = {
  "#": Token.Hash,
  "{": Token.OpenBrace,
  "}": Token.CloseBrace,
  "(": Token.OpenParenthesis,
  ")": Token.CloseParenthesis,
  "[": Token.OpenBracket,
  "]": Token.CloseBracket,
  ",": Token.Comma,
  ";": Token.Semicolon,
  ":": Token.Colon,
  "=": Token.Assign,
  "!": Token.Not,
  "~": Token.Complement,
  "+": Token.Plus,
  "-": Token.Minus,
  "*": Token.Times,
  "/": Token.Divide,
  "%": Token.Remainder,
  "<<": Token.ShiftLeft,
  ">>": Token.ShiftRight,
  "<": Token.Less,
  "<=": Token.LessOrEqual,
  ">": Token.Greater,
  ">=": Token.GreaterOrEqual,
  "==": Token.Equal,
  "!=": Token.NotEqual,
  "&": Token.BitAnd,
  "^": Token.BitXor,
  "|": Token.BitOr,
  "&&": Token.And,
  "||": Token.Or,
};

export function spellingOf(kind: Token): string | undefined {
  return Object.keys(PUNCTUATION).find((spelling) => PUNCTUATION[spelling] === kind);
}
