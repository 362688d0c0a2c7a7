import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { encodeText, SCRIPTS } from "../../src/mac/scripts.js";
import { buildStrings } from "../../src/strings/build-strings.js";
import { forksmith, scratchFolder } from "../support/command.js";

const fileOf = (contents, file = "list.txt") => ({ file, bytes: Buffer.from(contents) });
const build = (contents, options = {}) => buildStrings(fileOf(contents), { id: 128, ...options });
const listOf = (symbols) => symbols.map((symbol) => `${symbol}\n"text"\n`).join("");
const faults = ({ diagnostics }) =>
  diagnostics.map(({ severity, place, message }) => `${place?.line}:${place?.column}: ${severity}: ${message}`);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** The data of the resource, in hexadecimal, after BuildStrings and Rez. */
async function compile(contents, options, rezOptions = []) {
  const folder = scratchFolder({ "list.txt": contents });
  for (const args of [
    ["BuildStrings", ...options, "-id", "1", "-in", "list.txt", "-out", "list.r"],
    ["Rez", ...rezOptions, "Types.r", "list.r", "--container", "raw", "-o", "fork"],
  ]) {
    expect(await forksmith(folder, args)).toMatchObject({ status: 0, stderr: "" });
  }
  const { resources } = readResourceFork(fs.readFileSync(path.join(folder, "fork")), "fork");
  return Buffer.from(resources[0].data).toString("hex");
}

describe("scripts", () => {
  test.each([
    ["Roman", 'é“…"*/a€'],
    ["Japanese", '表ソ能n¥©ｱ"*/'],
    ["Korean", '한글₩"a'],
    ["SimpChinese", '中文™"n'],
    ["TradChinese", '功許™n"'],
  ])("a %s list compiles to the same bytes whatever Rez is told", async (script, alphabet) => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...alphabet), size: "medium" }), 40);
    const list = texts.map((text, i) => `k${i}\n"${text.replaceAll('"', '\\"')}\\\\\\n"\n`).join("");
    const strings = texts.map((text) => [...encodeText(text, SCRIPTS[script]).bytes, 0x5c, 0x0d]);
    const expected = Buffer.from([0, texts.length, ...strings.flatMap((bytes) => [bytes.length, ...bytes])]);
    for (const rezOptions of [[], ["-script", script], ["-script", "Japanese"], ["--encoding", "raw"]]) {
      expect(await compile(list, ["-script", script], rezOptions)).toBe(expected.toString("hex"));
    }
  });

  test("a list in the script's own encoding keeps its bytes, and a trail byte starts no escape", async () => {
    const list = Buffer.from('k\r"\x95\x5c\\t\x80\x87\x40\x95\x5c"\r', "latin1");
    expect(await compile(list, ["-script", "Japanese"])).toBe("000108955c09808740955c");
  });

  test("--encoding overrides the guess", async () => {
    expect(await compile('k\n"é"', ["--encoding", "raw"])).toBe("000102c3a9");
    expect(await compile(Buffer.from('k\n"café"', "latin1"), ["--encoding", "windows-1252"])).toBe("0001046361668e");
  });

  test("the limit is counted in the script's bytes, after accents are composed", () => {
    expect(faults(build(`k\n"${"あ".repeat(127)}a"`, { script: "Japanese" }))).toEqual([]);
    expect(faults(build(`k\n"${"e\u0301".repeat(255)}"`))).toEqual([]);
    expect(faults(build(`k\n"${"あ".repeat(128)}"`, { script: "Japanese" }))).toEqual(matching(/256 bytes.*Japanese/));
  });

  test("a string that needs escapes is shown as written in its comment", () => {
    expect(build('kA\n"é*/"').output).toContain('/* kA: "é* /" */\n\t\t"\\0x8E*/";');
  });

  test("a list from Windows is not taken for Mac OS Roman in silence", () => {
    expect(faults(build(Buffer.from('k\r\n"café"', "latin1")))).toEqual(matching(/^2:4: warning.*windows-1252/));
  });
});

test.each([
  ['kA\n  "ab한"', /^2:6: error.*'kA'.*U\+D55C.*-script Korean$/],
  ['kA\n"a\\0x4"', /^2:3: error.*2 digits/],
  ['kA\n"a" "b"', /^2:3: error.*ends here/],
  ["kA\n“a”", /^2:1: error.*straight double quotes/],
  ['kA\nkB\n"b"', /^1:1: error.*'kA' has no string/],
  ['kA\n"a"\n"b"\nkC\n"c"', /^3:1: error.*no symbol/],
  ['// note\nkA\n"a"', /^1:1: error.*no comments/],
  ["#ifdef A B\n#endif", /^1:1: error.*one name/],
  ["#ifdef A\n#endfi\n#endif", /^2:1: error.*did you mean '#endif'/],
  ["#ifdef A\n#endif A", /^2:1: error.*nothing may follow/],
  [listOf(["defined"]), /^1:1: error.*'defined'/],
  [listOf(["MaxValidT"]), /^1:1: error.*-type T/],
])("%j has one error, in its place", (list, pattern) => {
  const result = build(list, { header: true, type: "T" });
  expect(faults(result)).toEqual(matching(pattern));
  expect(result.output).toBeUndefined();
});

test("skipped lines are not checked, and a directive may stand inside a pair", () => {
  const { output } = build('kA\n#ifdef X\nno "good\n#endif\n#ifndef X\n"a"\n#endif');
  expect(output).toContain('/* kA */\n\t\t"a";');
});

test("several errors are reported in one run, up to a limit", () => {
  expect(faults(build('1\n"a"\nkB\n"b\nkC\n"日"'))).toEqual(matching(/^1:/, /^4:/, /^6:/));
  expect(faults(build("?\n".repeat(1000))).slice(49)).toEqual(matching(/^50:/, /stopping after 50/));
});

test("a list holds as many strings as the resource can count", () => {
  const symbols = Array.from({ length: 65536 }, (_, i) => `k${i}`);
  expect(faults(build(listOf(symbols)))).toEqual(matching(/^131071:1.*65535/));
});

test.each([
  ["16 MiB", "\n".repeat(2 ** 24 + 1)],
  ["65535 characters", "k".repeat(65536)],
  ["1000 deep", "#ifdef A\n".repeat(1001)],
])("a list past the limit of %s is refused", (limit, list) => {
  expect(faults(build(list))).toEqual(matching(limit));
});

describe("--against", () => {
  const compare = (list, base, options) => build(list, { ...options, against: fileOf(base, "base.txt") });
  const base = listOf(["kOpen", "kSave", "kClose", "kQuit"]);

  test.each([
    [["kOpen", "kSave", "kClose", "kQuit"], []],
    [["kOpen", "kClose", "kQuit"], [/lacks 'kSave'/]],
    [
      ["kOpen", "kSvae", "kClose", "kQuit"],
      [/^3:1.*'kSvae' is not in base.txt; did you mean 'kSave'/, /lacks/],
    ],
    [["kSave", "kClose", "kQuit", "kOpen"], [/^7:1.*'kOpen' is out of order.*'kQuit'/]],
  ])("the symbols %j", (symbols, patterns) => {
    const result = compare(listOf(symbols), base);
    expect(faults(result)).toEqual(matching(...patterns));
    expect(result.output === undefined).toBe(patterns.length > 0);
  });

  test("placeholders may move, and a difference is only a warning", () => {
    expect(faults(compare('k\n"^1 ^0 ^0"', 'k\n"^0 ^1"'))).toEqual([]);
    const result = compare('k\n"^2"', 'k\n"^0 ^1"');
    expect(faults(result)).toEqual(matching(/warning.*'k'.*\^2 here, and \^0 \^1 in base.txt/));
    expect(result.output).toContain('"^2"');
  });

  test("a trail byte is no caret, and the base need not fit the script", () => {
    const list = Buffer.from('k\n"\x83\x5e0"', "latin1");
    expect(faults(compare(list, 'k\n"é"', { script: "Japanese" }))).toEqual([]);
  });

  test("both lists are read with the same definitions", () => {
    const conditional = `#ifdef X\n${listOf(["kA"])}#endif`;
    expect(faults(compare("", conditional))).toEqual([]);
    expect(faults(compare("", conditional, { defines: ["X"] }))).toEqual(matching(/lacks 'kA'/));
  });
});

test.each([
  [["-id", "0x80"], 1, "0x80"],
  [["-header", "-type", "My Kind"], 1, "My Kind"],
  [["-out", "./list.txt"], 1, "replace the input"],
  [["--against", "none.txt"], 3, "none.txt"],
  [["--against", "base.txt"], 2, "kB"],
])("the options %j fail and leave the old output", async (options, status, word) => {
  const folder = scratchFolder({ "list.txt": listOf(["kA"]), "base.txt": listOf(["kA", "kB"]), out: "old" });
  const result = await forksmith(folder, ["BuildStrings", "-id", "1", "-in", "list.txt", "-out", "out", ...options]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(word) });
  expect(fs.readFileSync(path.join(folder, "out"), "utf8")).toBe("old");
});
