import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { encodeText, SCRIPTS } from "../../src/mac/scripts.js";
import { needProgram } from "../support/programs.js";

function encoded(text, name) {
  const result = encodeText(text, SCRIPTS[name]);
  return result.bytes ? Buffer.from(result.bytes).toString("hex") : `no ${result.missing}`;
}

/** Every code that the script decodes, in hexadecimal, with its character. */
function knownCodes(name) {
  const known = [];
  for (let code = 0; code <= 0xffff; code++) {
    const bytes = code > 0xff ? Buffer.of(code >> 8, code) : Buffer.of(code);
    if (SCRIPTS[name].characterLength(bytes, 0) !== bytes.length) continue;
    const character = SCRIPTS[name].decode(bytes);
    if (character !== "\ufffd") known.push([bytes.toString("hex"), character]);
  }
  return known;
}

test.each([
  ["Roman", "Cafe\u0301 \u212b", "4361668e2081"],
  ["Japanese", "表示ｱ", "955c8ea6b1"],
  ["Japanese", "か\u3099", "82aa"],
  ["Japanese", "¥\\©™~", "5c80fdfe7e"],
  ["Japanese", "\u301c\uff5e\u2212\uff0d\u2014\u2015", "81608160817c817c815c815c"],
  ["Japanese", "①Ⅲ㈱\u00c5", "854085a1874d81f0"],
  ["Korean", "한글".normalize("NFD"), "c7d1b1db"],
  ["Korean", "\u20a9©\uff5e", "8183a1ad"],
  ["Korean", "\uf902\u8eca", "cbe7f3b3"],
  ["SimpChinese", "中文©™…", "d6d0cec4fdfeff"],
  ["TradChinese", "功十\u2027", "a55ca451a145"],
])("%s encodes %s", (name, text, bytes) => {
  expect(encoded(text, name)).toBe(bytes);
});

test.each([
  ["Roman", "日"],
  ["Japanese", "髙"],
  ["Japanese", "é"],
  ["Japanese", "\ue000"],
  ["Japanese", "😀"],
  ["Korean", "똠"],
  ["Korean", "€"],
  ["Korean", "\u00ad"],
  ["SimpChinese", "們"],
  ["SimpChinese", "€"],
  ["TradChinese", "碁"],
  ["TradChinese", "\ufffd"],
])("%s lacks %s", (name, character) => {
  expect(encoded(`a${character}`, name)).toBe(`no ${character}`);
});

test("a lead byte pairs only with a trail byte, and Apple's one-byte characters with nothing", () => {
  expect(SCRIPTS.Japanese.decode(Buffer.from("955c952295", "hex"))).toBe('表\ufffd"\ufffd');
  expect(SCRIPTS.TradChinese.decode(Buffer.from("fea55cfd41", "hex"))).toBe("™功©A");
});

const DECODE_LINES = `use Encode; binmode STDOUT, ":utf8";
  while (<STDIN>) { chomp; print decode($ARGV[0], pack("H*", $_)), "\\n" }`;
/** Apple marks a smaller or alternative form of a character with one of these after it. */
const VARIANT_TAG = /[\uf870-\uf87f]$/;

describe.each([
  ["Japanese", "MacJapanese", 6879],
  ["Korean", "MacKorean", 8224],
  ["SimpChinese", "MacChineseSimp", 7445],
  ["TradChinese", "MacChineseTrad", 13461],
])("%s", (name, perlName, standardSize) => {
  test("has the whole national standard, and every code comes back", () => {
    const known = knownCodes(name);
    expect(known.length).toBeGreaterThan(standardSize);
    expect(known.filter(([code, character]) => encoded(character, name) !== code)).toEqual([]);
  });

  test("gives each code the character that Perl gives it", (context) => {
    needProgram(context, "perl", ["-MEncode", "-e", `find_encoding("${perlName}") or die`]);
    const known = knownCodes(name).filter(([, character]) => !/\p{Cc}/u.test(character));
    const input = known.map(([code]) => `${code}\n`).join("");
    const perl = execFileSync("perl", ["-e", DECODE_LINES, perlName], { input, encoding: "utf8" }).split("\n");
    const differing = known.filter(([, character], i) => perl[i] !== character && !VARIANT_TAG.test(perl[i]));
    expect(differing).toEqual([]);
  });
});
