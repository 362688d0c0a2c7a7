import { describe, expect, test } from "vitest";
import { decodeMacFile, encodeMacFile } from "../../src/containers/single-file.js";
import { encodeMacRoman } from "../../src/mac/mac-roman.js";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { OpenFile } from "../../src/workbench/open-file.js";
import { projectOfFiles } from "../../src/workbench/project.js";
import { SAMPLES } from "../preview/samples.js";
import { bytes, pascal, resource } from "../preview/support.js";
import { application, DIALOG_SOURCE } from "./fixtures.js";

const utf8 = (text) => new TextEncoder().encode(text);
const open = (files, options = {}) => new OpenFile({ ...projectOfFiles(files), options });
const resourcesOf = (file) => readResourceFork(file.resourceFork, "").resources;

describe("a compiled file", () => {
  const awkward = [
    { ...resource("STR ", 1, pascal("left"), [0xde, 0xad]), name: 'a "name"\r\0', attributes: 0x7c },
    { ...resource("\0a'\\", -1), attributes: 0x81 },
  ];
  const { file, bytes: macBinary } = application([...SAMPLES, ...awkward]);

  test("downloads with its own fork while it is not edited", () => {
    const opened = open({ "App.bin": macBinary });
    expect(opened.save("raw", opened.sourceText())).toMatchObject({ name: "App.rsrc", bytes: file.resourceFork });
  });

  test.each(["macbinary", "hfs"])("keeps all but the edit in a download as %s", (format) => {
    const opened = open({ "App.bin": macBinary });
    const { bytes: saved, notice } = opened.save(format, opened.sourceText().replace('"Héllo"', '"Bye"'));
    const edited = decodeMacFile(saved, "saved");
    const { type, creator, flags } = file.finderInfo;
    expect(edited).toMatchObject({ name: "App", dataFork: file.dataFork, created: file.created });
    expect(edited.finderInfo).toMatchObject({ type, creator, flags });
    const change = (each) => (each.type === "STR " && each.id === 128 ? { ...each, data: bytes(pascal("Bye")) } : each);
    expect(resourcesOf(edited)).toEqual(resourcesOf(file).map(change));
    expect(notice).toBeUndefined();
  });

  test("says when a download leaves the data fork out", () => {
    expect(open({ "App.bin": macBinary }).save("raw").notice).toMatch(/data fork/);
  });
});

describe("a source", () => {
  test("gives the line of each of its own statements", () => {
    const opened = open({ "b.r": utf8("data 'B   ' (1) {};"), "a.r": utf8(`#include "B.r"\n\ndata 'A   ' (2) {};`) });
    const { resources, statements } = opened.compile(opened.sourceText());
    expect(resources).toHaveLength(2);
    expect(statements).toEqual([{ type: "A   ", id: 2, line: 3 }]);
  });

  test("is decompiled with the types that it declares", () => {
    const opened = open({ "a.r": utf8("type 'PAIR' { byte; byte; }; resource 'PAIR' (1) { 7, 8 };") });
    const [pair] = opened.compile(opened.sourceText()).resources;
    expect(opened.decompile(pair)).toBe("resource 'PAIR' (1) {\n\t7,\n\t8\n};\n\n");
  });

  test("with errors downloads only as text", () => {
    const opened = open({ "a.r": utf8(DIALOG_SOURCE) });
    expect(() => opened.save("macbinary", "oops")).toThrow(/has errors/);
    expect(opened.save("rez", "oops")).toMatchObject({ name: "a.r", bytes: utf8("oops") });
  });

  test("keeps its Macintosh encoding and line ends, unless an edit needs Unicode", () => {
    const opened = open({ "a.r": encodeMacRoman("/* café */\r") });
    expect(opened.sourceText()).toBe("/* café */\n");
    expect(opened.save("rez", "/* thé */\n").bytes).toEqual(encodeMacRoman("/* thé */\r"));
    expect(opened.save("rez", "/* 茶 */\n").bytes).toEqual(utf8("/* 茶 */\r"));
  });

  test("in an encoding that the user named still compiles after an edit", () => {
    const opened = open({ "a.r": Buffer.from(`data 'TEXT' (1) { "é" };`, "latin1") }, { encoding: "windows-1252" });
    const [text] = opened.compile(`${opened.sourceText()} `).resources;
    expect(text.data).toEqual(encodeMacRoman("é"));
  });

  test("in Japanese keeps its escapes through an edit", () => {
    const source = bytes(utf8(`data 'TEXT' (1) { "`), [0x93, 0xfa], utf8('\\t" };'));
    const opened = open({ "a.r": source }, { script: "Japanese" });
    expect([...opened.compile(`${opened.sourceText()} `).resources[0].data]).toEqual([0x93, 0xfa, 9]);
    expect(opened.compile("\n/* 한 */").diagnostics).toMatchObject([{ place: { line: 2 } }]);
  });

  test("is still a source when it comes with its editor's resources", () => {
    const file = { ...application([resource("MPSR", 1005)]).file, dataFork: utf8(DIALOG_SOURCE) };
    const opened = open({ "a.r.bin": encodeMacFile(file, "macbinary", { name: "a.r" }) });
    expect(opened.sourceText()).toBe(DIALOG_SOURCE);
  });
});
