// How the standard files answer to a source's macros, and live beside its own names.
import { describe, expect, test } from "vitest";
import { derez, hexOf, including, rez } from "./support.js";

/** The value of each expression after `prelude`. */
async function valuesAfter(prelude, ...expressions) {
  const { data, stderr } = await rez(
    `${prelude}\ntype 'TEST' { array { longint; }; };\nresource 'TEST' (1) { { ${expressions.join(", ")} } };`,
  );
  expect(stderr).toBe("");
  return data[0].match(/.{8}/g).map((digits) => Number.parseInt(digits, 16) | 0);
}

describe.each([
  ["WIND", `{ 1, 2, 3, 4 }, dBoxProc, visible, goAway, 5, ""`, "0001 0002 0003 0004 0001 0100 0100 00000005 00", "00"],
  ["DLOG", `{ 1, 2, 3, 4 }, 0, 0, 0, 0, 6, "a"`, "0001 0002 0003 0004 00*10 0006 01 'a'", ""],
  ["ALRT", "{ 1, 2, 3, 4 }, 6, beepStages", "0001 0002 0003 0004 0006 5555", ""],
])("the position of '%s'", (type, values, layout, padding) => {
  const types = including("Types.r");
  const without = `resource '${type}' (1) { ${values} };`;
  const positioned = `resource '${type}' (2) { ${values}, centerMainScreen };`;
  const [short, long] = [hexOf(layout), hexOf(`${layout} ${padding} 280A`)];

  test.each(["", "#define SystemSevenOrLater 0\n", "#define SystemSevenOrLater\n"])(
    "is optional after %j",
    async (prelude) => {
      expect((await rez(prelude + types + without + positioned)).data).toEqual([short, long]);
    },
  );

  test.each(["SystemSevenOrLater", `${type}_RezTemplateVersion`])("is required if %s is 1", async (macro) => {
    expect((await rez(`#define ${macro} 1\n${types}${positioned}`)).data).toEqual([long]);
    expect((await rez(`#define ${macro} 1\n${types}${without}`)).status).toBe(2);
  });

  test("is refused in template version 0, even for System 7", async () => {
    const prelude = `#define SystemSevenOrLater 1\n#define ${type}_RezTemplateVersion 0\n${types}`;
    expect((await rez(prelude + without)).data).toEqual([short]);
    expect((await rez(prelude + positioned)).status).toBe(2);
  });

  test("is printed by DeRez only where it is", async () => {
    const { stdout } = await derez((await rez(types + without + positioned)).fork, types);
    expect(stdout.match(/^resource|centerMainScreen/gm)).toEqual(["resource", "resource", "centerMainScreen"]);
  });
});

test.each([
  ["", [1, 0, 1]],
  ["#define TARGET_API_MAC_CARBON 1\n", [0, 1, 0]],
  ["#define TARGET_API_MAC_CARBON 1\n#define TARGET_API_MAC_OS8 1\n", [1, 1, 1]],
])("the target after %j", async (prelude, expected) => {
  const macros = ["TARGET_API_MAC_OS8", "TARGET_API_MAC_CARBON", "CALL_NOT_IN_CARBON"];
  expect(await valuesAfter(prelude + including("Menus.r"), ...macros)).toEqual(expected);
});

test("regions, scripts and languages are constants in any field", async () => {
  const names = ["verUS", "verJapan + 1", "verVietnam", "smSystemScript", "smUninterp", "langEsperanto", "langTongan"];
  expect(await valuesAfter(including("Carbon.r"), ...names)).toEqual([0, 15, 97, -1, 32, 94, 147]);
});

test("a source may define the usual constants itself, before or after", async () => {
  const own = "#define verUS 0\n#define smRoman 0\n#define langEnglish 0\n#define reserved 0\n#define bold 1\n";
  const prelude = own + including("Types.r", "Carbon.r") + own;
  expect(await valuesAfter(prelude, "verUS", "smRoman", "reserved", "bold")).toEqual([0, 0, 0, 1]);
});

test("a source's own type may have symbolic names that are also our constants", async () => {
  const own = "type 'TEST' { byte verJapan = 1, smKorean = 2; };\nresource 'TEST' (1) { verJapan };";
  expect(await rez(including("SysTypes.r") + own)).toMatchObject({ stderr: "", data: ["01"] });
});

test("Types.r brings in the Apple event codes, as that of Universal Interfaces does", async () => {
  const values = await valuesAfter(including("Types.r"), "kCoreEventClass == 'aevt'", "typeBoolean == 'bool'");
  expect(values).toEqual([1, 1]);
});
