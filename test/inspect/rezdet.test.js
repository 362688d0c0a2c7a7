import fc from "fast-check";
import { expect, test } from "vitest";
import { rezDet } from "../../src/inspect/rezdet.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { anyResources, forkOf, resource } from "../support/mac-files.js";

const FORK = forkOf(
  resource("TEXT", 5, "abc", { name: "Name", attributes: 0x10 }),
  resource("TEXT", 6, "\0".repeat(8)),
  resource("ICON", 7, ""),
);
const MAP = 256 + 7 + 12 + 4;
const [SECOND_TYPE, FIRST, SECOND] = [MAP + 38, MAP + 46, MAP + 58];

function patched(offset, ...bytes) {
  const fork = FORK.slice();
  fork.set(bytes, offset);
  return fork;
}

test.each([
  ["error", "cut short", FORK.subarray(0, 10)],
  ["error", "the resource map is too short", patched(15, 20)],
  ["error", "the resource data and the map overlap", patched(11, 30)],
  ["error", "the type 'TEXT' is listed twice", patched(SECOND_TYPE, ...Buffer.from("TEXT"))],
  ["error", "'TEXT' (5) is listed twice", patched(SECOND + 1, 5)],
  ["error", "the attribute $80", patched(FIRST + 4, 0x80)],
  ["error", "the attribute $02", patched(FIRST + 4, 0x02)],
  ["error", "points at no name", patched(FIRST + 3, 1)],
  ["error", "lies outside the resource data", patched(FIRST + 7, 200)],
  ["error", "points into the middle", patched(SECOND + 7, 11)],
  ["error", "reach past the resource data", patched(259, 99)],
  ["warning", "shares its data with 'TEXT' (5)", patched(SECOND + 7, 0)],
  ["warning", "no resource uses 2 bytes", patched(259, 1)],
  ["warning", "goes on for 1 byte", Uint8Array.of(...FORK, 0)],
])("%s: %s", (severity, message, fork) => {
  const { diagnostics, report } = rezDet(fork, "App", "rawdump");
  expect(diagnostics[0]).toMatchObject({ severity, message: expect.stringContaining(message), place: { file: "App" } });
  expect(report).toMatch(severity === "error" ? /^App: damaged/ : /^App: sound/);
});

test("whatever we write is sound, at any alignment", () => {
  fc.assert(
    fc.property(anyResources, fc.constantFrom(1, 2, 4), (drawn, alignment) => {
      const resources = drawn.map((each) => ({ ...each, attributes: each.attributes & 0x7f }));
      const fork = writeResourceFork({ attributes: 0, resources }, "App", { alignment });
      expect(rezDet(fork, "App").report).toMatch(/^App: sound/);
    }),
  );
});

test("each level of detail adds its part", () => {
  const report = (detail) => rezDet(FORK, "App", detail).report;
  expect(report("list")).toBe(
    `App: sound, 3 resources\n'TEXT' (5, "Name", Locked) [3]\n'TEXT' (6) [8]\n'ICON' (7) [0]\n`,
  );
  expect(report("show")).toContain(`'TEXT': 2 resources\n  (5, "Name", Locked): offset 256, 3 bytes\n`);
  expect(report("dump")).toContain(`Map: offset ${MAP}, 87 bytes, attributes $0000\n`);
  expect(report("dump")).not.toContain('$"');
  expect(report("rawdump")).toMatch(/'TEXT' \(5\)\n +\$"6162 63" +\/\* abc \*\//);
});

test("the worst file decides the status, and -q says nothing even then", async () => {
  const cwd = scratchFolder({ good: FORK, bad: patched(FIRST + 4, 0x80) });
  expect(await forksmith(cwd, ["RezDet", "bad", "good"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("good: sound"),
  });
  expect(await forksmith(cwd, ["RezDet", "-q", "absent", "bad"])).toMatchObject({ status: 3, stdout: "", stderr: "" });
});
