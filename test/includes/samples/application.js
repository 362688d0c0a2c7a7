// Sources and bytes for the types of an application's interface and its terminology.
import { times } from "../support.js";

/** Sixteen flags of 'aete': the given ones at their positions, counted from 1, and the rest reserved. */
const flags = (named) => Array.from({ length: 16 }, (_, at) => named[at + 1] ?? "reserved").join(", ");

const TERMINOLOGY_LAYOUT = `01 00 000B 0000 0001
  01 'S' 02 'su' 00 'suit' 0001 0002
  0001 01 'e' 00 00 'clas' 'evid' 'null' 0000 9208 'TEXT' 01 'd' 5300
  0001 02 'by' 00 'keyw' 'long' 0000 AB0F
  0001 01 'c' 'cwin' 0000 0001 01 'p' 'pnam' 'TEXT' 0000 1608 0001 'cpar' 0002 'indx' 'name'
  0001 01 '=' '=   ' 0000
  0001 'savo' 0001 03 'yes' 'yes ' 01 'y'`;

/** A suite with one of everything. `wrap` writes a set of flags. */
function terminology(wrap) {
  const reply = flags({ 1: "replyOptional", 4: "tightBindingFunction", 7: "replyIsReference", 13: "nonVerbEvent" });
  const direct = flags({
    2: "listOfItems",
    4: "changesState",
    7: "directParamIsReference",
    8: "notDirectParamIsTarget",
  });
  const grammar = { 13: "labeledParam", 14: "feminine", 15: "masculine", 16: "plural" };
  const parameter = flags({
    1: "optional",
    3: "enumerated",
    5: "enumsAreTypes",
    7: "paramIsReference",
    8: "paramIsTarget",
    ...grammar,
  });
  const property = flags({ 4: "readWrite", 6: "enumListIsExclusive", 7: "propertyIsReference", 13: "apostrophe" });
  return `1, 0, japanese, roman, { "S", "su", 'suit', 1, 2,
    { "e", "", 'clas', 'evid', noReply, "", ${wrap(reply)}, typeChar, "d", ${wrap(direct)},
      { "by", 'keyw', typeInteger, "", ${wrap(parameter)} } },
    { "c", 'cwin', "", { "p", 'pnam', typeChar, "", ${wrap(property)} }, { 'cpar', { formAbsolutePosition, formName } } },
    { "=", '=   ', "" },
    { 'savo', { "yes", 'yes ', "y" } } }`;
}

export const APPLICATION_SAMPLES = [
  {
    type: "utxt",
    file: "MacTypes.r",
    values: "{ $41, $263A }",
    layout: "0041 263A",
  },
  {
    type: "utx#",
    file: "MacTypes.r",
    values: "{ { $41, $42 }, { } }",
    layout: "0002 0002 0041 0042 0000",
  },
  {
    type: "vers",
    file: "MacTypes.r",
    values: `$12, $34, final, 0, verBrazil, "a", "bc"`,
    layout: "12 34 80 00 0047 01 'a' 02 'bc'",
  },
  {
    type: "SIZE",
    file: "Processes.r",
    values: `${times(13, "reserved")}, isDisplayManagerAware, reserved, reserved, 2, 1`,
    layout: "0004 00000002 00000001",
  },
  {
    type: "CNTL",
    file: "Types.r",
    values: `{ 1, 2, 3, 4 }, 5, visible, 6, 7, kControlSliderProc + kControlSliderHasTickMarks, 8, ""`,
    layout: "0001 0002 0003 0004 0005 0100 0006 0007 0032 00000008 00",
  },
  {
    type: "dlgx",
    file: "Dialogs.r",
    values: "versionZero { kDialogFlagsUseThemeBackground + kDialogFlagsUseThemeControls }",
    layout: "0000 00000009",
  },
  {
    type: "alrx",
    about: "in version 0",
    file: "Dialogs.r",
    values: `versionZero { kAlertFlagsAlertIsMovable, 7, kUseThemeWindow, "T" }`,
    layout: "0000 00000004 00000007 0100 00*16 01 'T'",
  },
  {
    type: "alrx",
    about: "in version 1",
    file: "Dialogs.r",
    values: `versionOne { 1, 7, kUseClassicWindow, "T" }`,
    layout: "0001 00000001 00000007 0000 01 'T'",
  },
  {
    type: "dftb",
    file: "Dialogs.r",
    values: `versionZero { { dataItem { kDialogFontUseFontMask, 3, 9, 1, 2, -1, 4, 5, 6, whiteRGB, "Ab" }; skipItem { } } }`,
    layout: "0000 0002 0001 0001 0003 0009 0001 0002 FFFF 0004 0005 0006 FFFF*3 02 'Ab' 0000",
  },
  {
    type: "ldes",
    file: "ControlDefinitions.r",
    values: "versionZero { 1, 2, 3, 4, hasVertScroll, noHorizScroll, 5, hasGrowSpace }",
    layout: "0000 0001 0002 0003 0004 0100 0000 0005 0100",
  },
  {
    type: "tab#",
    file: "ControlDefinitions.r",
    values: `versionZero { { 128, "Ab"; 0, "" } }`,
    layout: "0000 0002 0080 02 'Ab' 00*6 0000 00 00*6",
  },
  {
    type: "xmnu",
    file: "Carbon.r",
    values: `versionZero { { skipItem { };
      dataItem { kHICommandQuit, kMenuShiftModifier, currScript, 1, 2, noHierID, sysFont, kMenuF12Glyph } } }`,
    layout: "0000 0002 0000 0001 'quit' 01 00*5 FFFFFFFE 00000001 00000002 0000 0000 007A",
  },
  {
    type: "open",
    file: "Finder.r",
    values: "'Kiln', { 'TEXT', 'PICT' }",
    layout: "'Kiln' 0000 0002 'TEXT' 'PICT'",
  },
  {
    type: "kind",
    file: "Finder.r",
    values: `'Kiln', verFrance, { 'apnm', "Four"; 'TEXT', "a" }`,
    layout: "'Kiln' 0001 0000 0002 'apnm' 04 'Four' 00 'TEXT' 01 'a'",
  },
  {
    type: "badg",
    file: "Finder.r",
    values: "128, 'aaaa', 'bbbb', 'cccc', 'dddd', 'eeee', 'ffff'",
    layout: "0000 0080 'aaaabbbbccccddddeeeeffff'",
  },
  {
    type: "rout",
    file: "Finder.r",
    values: "{ 'Kiln', 'shlb', 'macs', 'extn' }",
    layout: "'Kiln' 'shlb' 'macs' 'extn' 00000000",
  },
  {
    type: "hrct",
    file: "Balloons.r",
    values: `HelpMgrVersion, hmUseSubIDMask, 0, 0, {
      HMTrackControlStringItem { { 1, 2 }, { 3, 4, 5, 6 }, "a", "", "", "" };
      HMTrackControlPictItem { { 1, 2 }, { 3, 4, 5, 6 }, 7, 8, 9, 10 } }`,
    layout: `0002 00000001 0000 0000 0002
      0016 0801 0001 0002 0003 0004 0005 0006 01 'a' 000000 00
      0018 0802 0001 0002 0003 0004 0005 0006 0007 0008 0009 000A`,
  },
  {
    type: "eppc",
    file: "Types.r",
    values: `1, 2, 3, "Kiln"`,
    layout: "00000001 00000002 0003 04 'Kiln' 00*28",
  },
  {
    type: "aedt",
    file: "AppleEvents.r",
    values: "{ kCoreEventClass, kAEQuitApplication, 7 }",
    layout: "'aevt' 'quit' 00000007",
  },
  {
    type: "qrsc",
    file: "Types.r",
    values: "0, 1, 2, 3, { 128, 129 }, { 'STR#', 5 }",
    layout: "0000 0001 0002 0003 0002 0080 0081 0001 'STR#' 0005",
  },
  {
    type: "dflg",
    file: "Types.r",
    values: "0, asyncSupp",
    layout: "00000000 00000001",
  },
  {
    type: "aete",
    file: "AEUserTermTypes.r",
    values: terminology((set) => set),
    layout: TERMINOLOGY_LAYOUT,
  },
  {
    type: "aeut",
    file: "AEWideUserTermTypes.r",
    values: terminology((set) => `{ ${set} }`),
    layout: TERMINOLOGY_LAYOUT,
  },
  {
    type: "scsz",
    file: "AEUserTermTypes.r",
    values: `launchToGetTerminology, findAppBySignature, alwaysSendSubject, ${times(13, "reserved")},
      minStackSize, 1, 2, 3, 4, maxHeapSize`,
    layout: "A000 00000000 00000001 00000002 00000003 00000004 00000000",
  },
  {
    type: "osiz",
    file: "AEUserTermTypes.r",
    values: `dontOpenResourceFile, acceptRemoteEvents, openWithReadWritePermission, reserved,
      osaxCodeInSharedLibraries, ${times(27, "reserved")}`,
    layout: "A8000000",
  },
];
