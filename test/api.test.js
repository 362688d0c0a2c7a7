// The library's promises. Nothing that is tested here may change between releases.
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { mpwObject } from "./support/mpw-object.js";

const {
  buildStrings,
  derez,
  formatDiagnostic,
  link,
  readMacFile,
  readResources,
  rez,
  strgen,
  ToolError,
  writeMacFile,
  writeResources,
} = library;

test("the exports are those that are documented", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "ToolError buildStrings derez formatDiagnostic link readMacFile readResources rez strgen writeMacFile writeResources",
  );
});

test("a list of strings goes into a container and comes back as source", () => {
  const strings = buildStrings('kHello\n"Grüß"\n', { id: 128, against: 'kHello\n"Hello"\n' });
  const resourceFork = writeResources(rez(['#include "Types.r"', strings.output]).output);
  const file = readMacFile(writeMacFile({ name: "App", resourceFork, finderInfo: { type: "APPL" } }, "binhex"));
  expect([file.name, file.finderInfo.type]).toEqual(["App", "APPL"]);
  expect(derez(readResources(file.resourceFork), { standardTypes: true }).output).toMatch(
    /resource 'STR#' \(128\).*"Grüß"/s,
  );
});

test("rez sees the files, macros, environment and resources that it is given", () => {
  const old = { type: "OLD ", id: 1, name: "", attributes: 0, data: Uint8Array.of(1) };
  const { output, diagnostics } = rez('#include "a.r"\n#printf("hi")', {
    files: { "inc/a.r": `data 'NEW ' (ID) { $$Shell("V") };` },
    includeFolders: ["inc"],
    defines: { ID: "7" },
    environment: { V: "x" },
    appendTo: [old],
  });
  expect(output).toEqual([old, { ...old, type: "NEW ", id: 7, data: Uint8Array.of(0x78) }]);
  expect(diagnostics).toEqual([{ severity: "note", message: "hi" }]);
});

test("link makes a stand-alone resource and a map", () => {
  const contents = mpwObject([{ name: "Go", segment: "Main", bytes: Uint8Array.of(0x4e, 0x75) }]);
  const { output } = link([{ name: "go.o", contents }], {
    mainEntry: "Go",
    standAlone: { type: "INIT", id: 5 },
    map: true,
  });
  expect(output.resources).toMatchObject([{ type: "INIT", id: 5, data: Uint8Array.of(0x4e, 0x75) }]);
  expect(output.map).toContain("Go");
});

test("strgen makes C", () => {
  const { output } = strgen("/* c */\n\nhi", { name: "text", literal: true });
  expect(new TextDecoder().decode(output)).toMatch(/const char text\[\] =\s+"hi";/);
});

test.each([
  ["rez", () => rez({ name: "bad", contents: "oops;" })],
  ["derez", () => derez([], { sources: [{ name: "bad", contents: "oops;" }] })],
  ["buildStrings", () => buildStrings({ name: "bad", contents: "kAlone" }, { id: 1 })],
  ["strgen", () => strgen({ name: "bad", contents: "no comment" }, { name: "text" })],
  ["link", () => link([{ name: "bad", contents: "no object" }])],
])("%s reports bad input, and gives no output", (_, call) => {
  const { output, diagnostics } = call();
  expect(output).toBeUndefined();
  expect(formatDiagnostic(diagnostics[0])).toMatch(/^bad.*error: /);
});

test("a damaged fork throws a ToolError that names it", () => {
  expect(() => readResources(Uint8Array.of(1), "App")).toThrow(ToolError);
  expect(() => readResources(Uint8Array.of(1), "App")).toThrow(/^App: /);
});
