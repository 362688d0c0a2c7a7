/** Colours Rez source. It only tells tokens apart: the compiler is the judge of what they mean. */
import { StreamLanguage, type StringStream } from "@codemirror/language";

const KEYWORDS = new Set(
  `resource data type read include delete change enum as not to
   align array binary bit bitstring boolean byte case char cstring decimal fill hex integer key literal long longint
   nibble octal point pstring rect string switch unsigned wide word wstring
   appheap sysheap purgeable nonpurgeable locked unlocked protected unprotected preload nonpreload`.split(/\s+/),
);

const TOKENS: readonly (readonly [pattern: RegExp, style: string])[] = [
  [/^\/\/.*/, "comment"],
  [/^#\s*[a-z]+/i, "meta"],
  [/^\$\$\w+/, "meta"],
  [/^\$"[^"]*"?/, "number"],
  [/^"(?:[^"\\]|\\.)*"?/, "string"],
  [/^'(?:[^'\\]|\\.)*'?/, "typeName"],
  [/^[$\d]\w*/, "number"],
];

function readToken(stream: StringStream, state: { inComment: boolean }): string | null {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.eatSpace()) return null;
  for (const [pattern, style] of TOKENS) if (stream.match(pattern)) return style;
  if (!stream.match(/^\w+/)) stream.next();
  return KEYWORDS.has(stream.current().toLowerCase()) ? "keyword" : null;
}

export const rezLanguage = StreamLanguage.define({
  name: "rez",
  startState: () => ({ inComment: false }),
  token: readToken,
  languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
});
