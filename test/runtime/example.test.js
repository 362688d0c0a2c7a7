// examples/hello, from its makefile to a run under the emulator.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { decodeMacFile } from "../../src/containers/single-file.js";
import { findResource } from "../../src/mac/resource.js";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { needCompiler } from "./gcc.js";
import { MACHINES, needEmulator, runOnMacintosh } from "./macintosh.js";

const WINDOW = 0x3000;
const HAS_BUNDLE = 0x2000;
const [MOUSE_DOWN, KEY_DOWN, UPDATE] = [1, 3, 6];
const [IN_MENU_BAR, IN_DRAG] = [1, 4];
const COMMAND_KEY = 0x100;
const choice = (menu, item) => (menu << 16) | item;
const click = (v, h) => ({ what: MOUSE_DOWN, where: [v, h] });

const SCRIPT = {
  WaitNextEvent: [
    { what: UPDATE, message: WINDOW },
    { what: 0 },
    click(90, 200),
    click(10, 20),
    click(10, 21),
    { what: KEY_DOWN, message: 0x0863, modifiers: COMMAND_KEY },
    click(10, 50),
  ],
  FindWindow: [IN_DRAG, IN_MENU_BAR, IN_MENU_BAR, IN_MENU_BAR],
  MenuSelect: [choice(128, 1), choice(128, 3), choice(129, 1)],
  MenuKey: [choice(130, 4)],
  GetMenuItemText: ["Calculator"],
  OpenDeskAcc: [-12],
  SystemEdit: [1],
};

function expectedCalls(greeting, description) {
  const wait = ["WaitNextEvent", -1, 30, 0];
  const inMenuBar = (h, ...calls) => [
    wait,
    ["FindWindow", { v: 10, h }],
    ["MenuSelect", { v: 10, h }],
    ...calls,
    ["HiliteMenu", 0],
  ];
  return [
    ...["MaxApplZone", "InitGraf", "InitFonts", "InitWindows", "InitMenus", "TEInit"].map((name) => [name]),
    ["InitDialogs", 0],
    ["FlushEvents", 0xffff],
    ["InitCursor"],
    ["GetNewMBar", 128],
    ["SetMenuBar"],
    ["GetMenuHandle", 128],
    ["AppendResMenu", 128, "DRVR"],
    ["DrawMenuBar"],
    ["GetNewWindow", 128, 0, -1],
    wait,
    ["BeginUpdate", WINDOW],
    ["SetPort", WINDOW],
    ["EraseRect", [0, 0, 120, 320]],
    ["TextFont", 0],
    ["TextSize", 24],
    ["StringWidth", greeting],
    ["MoveTo", Math.floor((320 - 7 * greeting.length) / 2), 66],
    ["DrawString", greeting],
    ["EndUpdate", WINDOW],
    wait,
    wait,
    ["FindWindow", { v: 90, h: 200 }],
    ["DragWindow", WINDOW, { v: 90, h: 200 }, [0, 0, 342, 512]],
    ...inMenuBar(20, ["ParamText", description, "Built with GCC and forksmith.\r", "", ""], ["Alert", 128]),
    ...inMenuBar(21, ["GetMenuHandle", 128], ["GetMenuItemText", 128, 3], ["OpenDeskAcc", "Calculator"]),
    wait,
    ["MenuKey", 0x63],
    ["SystemEdit", 3],
    ["HiliteMenu", 0],
    ...inMenuBar(50),
  ];
}

test.for([
  ["English", "Hello, world!", "Hello says hello."],
  ["French", "Bonjour à tous !", "Hello dit bonjour."],
])("the %s disk holds an application that greets, and quits from its menu", ([language, ...strings], context) => {
  needCompiler(context);
  needEmulator(context);
  needProgram(context, "make");
  const build = scratchFolder();
  const disk = path.join(build, language, "Hello.dsk");
  execFileSync("make", ["-C", path.join(ROOT, "examples", "hello"), `BUILD=${build}`, `LANGUAGES=${language}`]);

  const { finderInfo, resourceFork } = decodeMacFile(fs.readFileSync(disk), disk);
  expect(finderInfo).toMatchObject({ type: "APPL", creator: "Helo", flags: HAS_BUNDLE });
  const { resources } = readResourceFork(resourceFork, disk);
  expect(resources.map(({ type }) => type)).toEqual(expect.arrayContaining(["SIZE", "BNDL", "FREF", "ICN#", "Helo"]));
  expect(Buffer.from(findResource(resources, "vers", 1).data).toString("latin1")).toContain("1.0, an example");
  for (const machine of MACHINES) {
    const { ending, calls } = runOnMacintosh(resources, machine, { script: SCRIPT });
    expect(ending).toBe("exited");
    expect(calls).toEqual(expectedCalls(...strings));
  }
});
