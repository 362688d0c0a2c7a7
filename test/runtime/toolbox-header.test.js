// The calling conventions of runtime/include, against the harness's own description of the traps.
import { beforeEach, describe, expect, test } from "vitest";
import { compile, linkCleanly, needCompiler } from "./gcc.js";
import { MACHINES, needEmulator, runOnMacintosh } from "./macintosh.js";

const STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

beforeEach((context) => {
  needCompiler(context);
  needEmulator(context);
});

test.each(["-std=c89", "-std=c2x"])("every call compiles with %s", async (standard) => {
  const source = "#include <Toolbox.h>\n#include <FloatingPoint.h>\n";
  const { bytes } = await compile("all.c", source, [standard, "-fkeep-inline-functions", ...STRICT]);
  expect(bytes.includes("SelectDialogItemText")).toBe(true);
});

test("an argument that Pascal would pass by address does not compile", async () => {
  const source = "#include <Toolbox.h>\nvoid f(long long n) { TOOLBOX_PROCEDURE(0xA8A1, n); }";
  await expect(compile("bad.c", source)).rejects.toThrow(/use a pointer/);
});

describe.each(["-O0", "-O2", "-Os"])("at %s", (level) => {
  const build = async (source, options) =>
    linkCleanly([await compile("main.c", `#include <Toolbox.h>\n${source}`, [level, ...STRICT])], options).resources;

  test("arguments and results of each size, from the stack and in registers", async () => {
    const resources = await build(`int main(void) {
      Rect bounds = {1, 2, 3, -4};
      Point point = {5, 6};
      Handle handle = NewHandle(7);
      WindowPtr window = NewWindow(NULL, &bounds, PSTR("Café…"), true, 4, (WindowPtr)-1, PtInRect(point, &bounds), 'TEXT');
      BlockMove(PSTR("copied"), *handle, GetHandleSize(handle));
      DrawString((ConstStr255Param)*handle);
      short part = FindWindow(point, &window);
      MoveTo(part, (short)(long)window);
      FlushEvents(everyEvent, 2);
      return 0;
    }`);
    const script = { PtInRect: [0], NewWindow: [0], FindWindow: [-3] };
    const { ending, calls } = runOnMacintosh(resources, MACHINES[0], { script });
    expect(ending).toBe("exited");
    expect(calls).toEqual([
      ["PtInRect", { v: 5, h: 6 }, [1, 2, 3, -4]],
      ["NewWindow", 0, [1, 2, 3, -4], "Café…", true, 4, -1, false, 0x54455854],
      ["DrawString", "copied"],
      ["FindWindow", { v: 5, h: 6 }],
      ["MoveTo", -3, 0x3000],
      ["FlushEvents", 0x2ffff],
    ]);
  });

  test("the Toolbox calls back into C", async () => {
    const resources = await build(`static short firstKey = 'a';
      static Boolean chooseByKey(DialogPtr dialog, EventRecord *event, short *item) {
        SetPort(dialog);
        *item = (short)(event->message - firstKey);
        return event->what == keyDown;
      }
      PASCAL_FUNCTION(Filter, Boolean, chooseByKey, DialogPtr, EventRecord *, short *);
      int main(void) { TextSize(Alert(1, Filter)); TextSize(Alert(1, Filter)); return 0; }`);
    const alert = [
      { type: "ALRT", id: 1, attributes: 0, data: new Uint8Array(12) },
      { type: "DITL", id: 0, attributes: 0, data: new Uint8Array(2) },
    ];
    const script = { WaitNextEvent: [{ what: 3, message: 100 }, { what: 1 }] };
    const { ending, calls } = runOnMacintosh([...resources, ...alert], MACHINES[0], { script });
    expect(ending).toBe("exited");
    const results = calls.filter(([name]) => name !== "Alert");
    expect(results).toEqual([
      ["SetPort", 0x3000],
      ["TextSize", 3],
      ["SetPort", 0x3000],
      ["TextSize", 0],
    ]);
  });

  test("a code resource with a Pascal entry", async () => {
    const standAlone = { type: "WDEF", id: 200 };
    const resources = await build(
      `static long base = 0x1000;
      static long sum(short variant, Boolean flag, Point point, long number) { return base + variant + flag + point.h + number; }
      PASCAL_FUNCTION(Entry, long, sum, short, Boolean, Point, long);`,
      { standAlone, mainEntry: "Entry" },
    );
    const calls = [{ stack: "00000300 00000020 01EE FFFF 00000000".replaceAll(" ", "") }];
    const { output } = runOnMacintosh(resources, MACHINES[1], { codeResource: { ...standAlone, calls } });
    expect(output).toMatchObject([{ stack: "00001320" }]);
  });
});
