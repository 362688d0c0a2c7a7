// The two short cuts through the standard files must change nothing that a source can see.
import { describe, expect, test } from "vitest";
import { STANDARD_INCLUDES } from "../../src/generated/includes.js";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { compileRez } from "../../src/rez/compile.js";
import { recordStandardFiles } from "../../src/rez/precompiled/record.js";
import { Session } from "../../src/rez/session.js";
import { runStatements } from "../../src/rez/statements/statements.js";

const ROOT = "/package";
const recordings = recordStandardFiles(createMemoryHost());
const recordedFiles = Object.fromEntries(
  Array.from(recordings, ([path, each]) => [`${ROOT}/${path}`, JSON.stringify(each)]),
);
const withRecordings = createMemoryHost(recordedFiles, { packageRoot: ROOT });
const withoutRecordings = createMemoryHost({}, { packageRoot: ROOT });
/** As the user's own, the same files get no special treatment. */
const withCopies = createMemoryHost(STANDARD_INCLUDES);

/** Everything but positions, and the links back up a type. */
function describeType(type) {
  return JSON.stringify(type.body, (key, value) => {
    if (key === "position" || key === "parent" || key === "arrays") return undefined;
    return key === "name" ? value?.word : value;
  });
}

function effectOf(name, host, words) {
  const session = new Session(host, { allowRedeclaration: true }, "rez");
  runStatements(session, session.sourceFile("in.r", Buffer.from(`#include "${name}"`)));
  const { names } = session.tokens;
  const meaning = ({ word, macro, enumValue }) => [word, macro?.file.decode(macro.start, macro.end), enumValue];
  const types = session.types
    .entries()
    .map(({ code, ids, declaration }) => [code, ids, describeType(declaration.definition.resolve())]);
  const meanings = (words ?? names.all().map(({ word }) => word)).map((word) => meaning(names.named(word)));
  return { types, meanings, diagnostics: session.reporter.diagnostics };
}

test.each(Object.keys(STANDARD_INCLUDES))(
  "%s declares the same, whether parsed at once, deferred or recorded",
  (name) => {
    const parsed = effectOf(name, withCopies);
    const words = parsed.meanings.map(([word]) => word);
    expect(parsed.diagnostics).toEqual([]);
    expect(effectOf(name, withoutRecordings, words)).toEqual(parsed);
    expect(effectOf(name, withRecordings, words)).toEqual(parsed);
  },
);

describe.each([
  ["recorded", withRecordings],
  ["deferred", withoutRecordings],
])("Types.r, %s", (_, host) => {
  const compile = (source) => compileRez([{ name: "in.r", bytes: Buffer.from(source) }], host);

  test("is not affected by a macro that comes after it", () => {
    const { resources } = compile(`#include "Types.r"\n#define integer longint\nresource 'MBAR' (1) { { 2 } };`);
    expect([...resources[0].data]).toEqual([0, 1, 0, 2]);
  });

  test("is affected by a macro that comes before it", () => {
    const { resources } = compile(
      `#define SystemSevenOrLater 1\n#include "Types.r"\nresource 'MBAR' (1) { { SystemSevenOrLater } };`,
    );
    expect([...resources[0].data]).toEqual([0, 1, 0, 1]);
  });

  test("counts all its files as read, and shows their lines in errors", () => {
    const { filesRead, diagnostics } = compile(`#include "Types.r"\nresource 'MBAR' (1) { { beepStag } };`);
    expect(filesRead).toContain(`${ROOT}/includes/Icons.r`);
    expect(diagnostics[0].message).toContain("did you mean 'beepStage'?");
    expect(diagnostics[0].notes[0].place).toMatchObject({
      file: `${ROOT}/includes/Menus.r`,
      sourceLine: expect.stringContaining("integer"),
    });
  });
});

test("Types.r is among the recorded files", () => {
  expect([...recordings.keys()]).toContain("dist/includes/Types.r.json");
});
