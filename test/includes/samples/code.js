// Sources and bytes for the types that describe code: fragments, components and tools.

const FRAGMENT = "kPowerPC, kFullLib, 2, 1, kDefaultStackSize, kNoAppSubFolder, kIsApp, kOnDiskFlat, 16, kWholeFork";
const FRAGMENT_LAYOUT = "'pwpc' 00000000 00000002 00000001 00000000 0000 01 01 00000010 00000000 00*6";
const CFRG_HEAD = "00*8 00000001 00*16";

const KIND = "'aufx', 'Gain', 'Kiln', 1, kAnyComponentFlagsMask";
const KIND_LAYOUT = "'aufx' 'Gain' 'Kiln' 00000001 00000000";
const COMPONENT = `${KIND}, 'code', 1, 'STR ', 2, 'STR ', 3, 'ICON', 4`;
const COMPONENT_LAYOUT = `${KIND_LAYOUT} 'code' 0001 'STR ' 0002 'STR ' 0003 'ICON' 0004`;
const PLATFORMS = `$10000, componentDoAutoVersion | componentHasMultiplePlatforms, 5,
  { $10000000, 'dlle', 6, platformX86_64NativeEntryPoint }`;
const PLATFORMS_LAYOUT = "00010000 00000009 0005 00000001 10000000 'dlle' 0006 0008";

export const CODE_SAMPLES = [
  {
    type: "cfrg",
    file: "CodeFragments.r",
    values: `{ ${FRAGMENT}, "App"; ${FRAGMENT}, "A" }`,
    layout: `${CFRG_HEAD} 00000002 ${FRAGMENT_LAYOUT} 0000 0030 03 'App' 0000 ${FRAGMENT_LAYOUT} 0000 002C 01 'A'`,
  },
  {
    type: "cfrg",
    about: "with extensions",
    define: "UseExtendedCFRGTemplate 1",
    file: "CodeFragmentTypes.r",
    values: `{ regularEntry { ${FRAGMENT}, "A" };
      extendedEntry { ${FRAGMENT}, "B", kFragSOMClassLibrary, "x", "", "", "y" } }`,
    layout: `${CFRG_HEAD} 00000002 ${FRAGMENT_LAYOUT} 0000 002C 01 'A'
      ${FRAGMENT_LAYOUT} 0001 003C 01 'B' 30EE 0010 'clas' 01 'x' 00 00 01 'y' 0000`,
  },
  {
    type: "rdes",
    file: "MixedMode.r",
    values: `$3BB0, $"C0DE"`,
    layout: "AAFE 0700 00*8 00003BB0 0001 0007 00000020 00*8 C0DE",
  },
  {
    type: "fdes",
    file: "MixedMode.r",
    values: `1, 2, $"4E75", $"C0DE"`,
    layout: "AAFE 0700 00*6 0001 00000001 0000 0005 00000034 00*8 00000002 0001 0007 00000038 00*8 4E75 0000 C0DE",
  },
  {
    type: "thng",
    about: "in its first form",
    file: "Components.r",
    values: COMPONENT,
    layout: COMPONENT_LAYOUT,
  },
  {
    type: "thng",
    about: "with platforms",
    define: "UseExtendedThingResource 1",
    file: "Components.r",
    values: `${COMPONENT}, ${PLATFORMS}`,
    layout: `${COMPONENT_LAYOUT} ${PLATFORMS_LAYOUT}`,
  },
  {
    type: "thng",
    about: "with public resources",
    define: "thng_RezTemplateVersion 2",
    file: "Components.r",
    values: `${COMPONENT}, ${PLATFORMS}, 'thnr', 7`,
    layout: `${COMPONENT_LAYOUT} ${PLATFORMS_LAYOUT} 'thnr' 0007`,
  },
  {
    type: "thga",
    define: "thng_RezTemplateVersion 2",
    file: "Components.r",
    values: `${COMPONENT}, ${KIND}, 'thnr', 7, cmpAliasOnlyThisFile`,
    layout: `${COMPONENT_LAYOUT} ${KIND_LAYOUT} 'thnr' 0007 0001`,
  },
  {
    type: "thn#",
    file: "Components.r",
    values: "{ 'thng', 1; 'thga', 2 }",
    layout: "'thng' 0001 'thga' 0002",
  },
  {
    type: "thnd",
    file: "Components.r",
    values: `{ ${KIND} }`,
    layout: `00000001 ${KIND_LAYOUT}`,
  },
  {
    type: "thnr",
    file: "Components.r",
    values: "{ 'mime', 1, 0, 'mime', 128, cmpResourceCallComponent }",
    layout: "'mime' 0001 0000 'mime' 0080 0001",
  },
  {
    type: "dlle",
    file: "Components.r",
    values: `"Entry"`,
    layout: "'Entry' 00",
  },
  {
    type: "strn",
    file: "Components.r",
    values: `"Name"`,
    layout: "04 'Name'",
  },
  {
    type: "stri",
    file: "Components.r",
    values: `"Info"`,
    layout: "04 'Info'",
  },
  {
    type: "cdci",
    file: "ImageCodec.r",
    values: `"Raw", 1, 2, 'Kiln', codecInfoDoes32, codecInfoDoesSpool, codecInfoDepth24, 3, 4, 5, 6, 7, 0, 8, 9, 10, 11, 12`,
    layout: `03 'Raw' 00*28 0001 0002 'Kiln' 00000020 00400000 00000040 03 04 0005 0006 07 00
      0008 0009 000A 000B 0000000C`,
  },
  {
    type: "cpix",
    file: "ImageCodec.r",
    values: "{ '2vuy', 32 }",
    layout: "'2vuy' 00000020",
  },
  {
    type: "cdec",
    file: "ImageCodec.r",
    values: `$"4E75"`,
    layout: "4E75",
  },
  {
    type: "mime",
    file: "QuickTime.r",
    values: `{ kMimeInfoMimeTypeTag, 1, "a/b"; kMimeInfoFileExtensionTag, 1, "b" }`,
    layout: `00*12 00000040 'sean' 00000001 0000 0002 00000000
      00000017 'mime' 00000001 00*8 'a/b' 00000015 'ext ' 00000001 00*8 'b'`,
  },
  {
    type: "mcfg",
    file: "QuickTime.r",
    values: `kVersionDoesntMatter, { kQTMediaConfigVideoGroupID, kQTMediaConfigBinaryFile, 'MooV', 'TVOD', ${KIND},
      'MOV ', kQTMediaInfoNetGroup, { "s" }, { "d", "", "", "", "" }, { "a/b" } }`,
    layout: `00000002 00000000 00000001 'eyes' 00800000 'MooV' 'TVOD' ${KIND_LAYOUT} 'MOV ' 'net '
      00000001 01 's' 0000 01 'd' 00*4 0000 00000001 03 'a/b'`,
  },
  {
    type: "src#",
    file: "QuickTime.r",
    values: "{ 'vide', 1, 2, isSourceType }",
    layout: "00000001 00000000 'vide' 0001 0002 00000004",
  },
  {
    type: "cbnd",
    file: "CTBTypes.r",
    values: "{ 'DITL', { 1, 128; 2, 129 } }",
    layout: "0000 'DITL' 0001 0001 0080 0002 0081",
  },
  {
    type: "flst",
    file: "CTBTypes.r",
    values: `{ "Geneva", plain, 9, 1 }`,
    layout: "0001 06 'Geneva' 00 0000 0009 0001",
  },
];
