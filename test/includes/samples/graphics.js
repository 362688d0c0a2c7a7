// Sources and bytes for pictures, and for the layouts of the colour types that MPW 3 did not have.

// An image of two rows of eight pixels, two bits deep, with a table of one colour.
const BOUNDS = "{ 0, 0, 2, 8 }";
const BOUNDS_LAYOUT = "0000 0000 0002 0008";
const RAW_FORMAT = "0, unpacked, 0, $480000, $480000, chunky, 2, 1, 2, 0";
const FORMAT_LAYOUT = "00*8 00480000*2 0000 0002 0001 0002 00000000";
const PIXMAP_LAYOUT = `8002 ${BOUNDS_LAYOUT} ${FORMAT_LAYOUT}`;
const RAW_TABLE = "9, 8, { 3, 4, 5, 6 }";
const RAW_TABLE_LAYOUT = "00000009 0008 0000 0003 0004 0005 0006";
const PIXELS = '$"1B1B E4E4"';

const BITMAPS_LAYOUT = `00000000 0002 ${BOUNDS_LAYOUT} 00000000 0002 ${BOUNDS_LAYOUT} 00000000 FF00FF00 AA005500`;
const CURSOR_LAYOUT = "8001 00000060 00000092 00*10 11 00*31 22 00*31 0001 0002 00*8";
const PATTERN_LAYOUT = `0001 0000001C 0000004E 00*10 AA 00*7 00000000 ${PIXMAP_LAYOUT} 00000052 00000000 1B1BE4E4`;

// The same image in a picture, and a wider one whose two rows are packed.
const PLACEMENT = `${BOUNDS}, ${BOUNDS}, srcOr`;
const PLACEMENT_LAYOUT = `${BOUNDS_LAYOUT} ${BOUNDS_LAYOUT} 0001`;
const MASK = `${BOUNDS}, $"7FFF"`;
const MASK_LAYOUT = `000C ${BOUNDS_LAYOUT} 7FFF`;
const PACKED = '$"02F9AA 02F955"';
const PACKED_LAYOUT = "02F9AA 02F955";
const pixMap = (rowBytes) => `${rowBytes}, ${BOUNDS}, ${RAW_FORMAT}, 0, ${RAW_TABLE}`;
const pixMapLayout = (rowBytes) => `800${rowBytes} ${BOUNDS_LAYOUT} ${FORMAT_LAYOUT} 00*8 ${RAW_TABLE_LAYOUT}`;

export const GRAPHICS_SAMPLES = [
  {
    type: "icns",
    file: "Icons.r",
    values: `{ 'is32', $"0102 03"; 's8mk', $"FF" }`,
    layout: "'icns' 0000001C 'is32' 0000000B 010203 's8mk' 00000009 FF",
  },
  {
    type: "clut",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: RAW_TABLE,
    layout: RAW_TABLE_LAYOUT,
  },
  {
    type: "dctb",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: "9, 8, { wHiliteColor, 4, 5, 6 }",
    layout: RAW_TABLE_LAYOUT,
  },
  {
    type: "dctb",
    about: "with the system's flags",
    define: "evenNewerTemp",
    file: "Types.r",
    values: "{ wHiliteColor, 4, 5, 6 }",
    layout: "00000000 0001 0000 0003 0004 0005 0006",
  },
  {
    type: "cctb",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: "9, 8, { cElevatorColor, 4, 5, 6 }",
    layout: RAW_TABLE_LAYOUT,
  },
  {
    type: "cicn",
    file: "Icons.r",
    values: `2, ${BOUNDS}, 2, $"FF00 FF00", $"AA00 5500", { whiteRGB; 4, 5, 6 }, ${PIXELS}`,
    layout: `00000000 ${PIXMAP_LAYOUT} 00*8 ${BITMAPS_LAYOUT} 00*6 0001 0000 FFFF*3 0001 0004 0005 0006 1B1BE4E4`,
  },
  {
    type: "cicn",
    about: "in the later layout, by request",
    define: "cicn_RezTemplateVersion 1",
    file: "Types.r",
    values: `2, ${BOUNDS}, 2, $"FF00 FF00", $"AA00 5500", { 4, 5, 6 }, ${PIXELS}`,
    layout: `00000000 ${PIXMAP_LAYOUT} 00*8 ${BITMAPS_LAYOUT} 00*6 0000 0000 0004 0005 0006 1B1BE4E4`,
  },
  {
    type: "cicn",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: `2, ${BOUNDS}, ${RAW_FORMAT}, 0, 2, ${BOUNDS}, 2, ${BOUNDS}, $"FF00 FF00", $"AA00 5500",
      ${RAW_TABLE}, ${PIXELS}`,
    layout: `00000000 ${PIXMAP_LAYOUT} 00*8 ${BITMAPS_LAYOUT} ${RAW_TABLE_LAYOUT} 1B1BE4E4`,
  },
  {
    type: "crsr",
    file: "Quickdraw.r",
    values: `$"11", $"22", { 1, 2 }, 2, ${PIXELS}, ${RAW_TABLE}`,
    layout: `${CURSOR_LAYOUT} 00000000 8004 0000 0000 0010 0010 ${FORMAT_LAYOUT} 000000D2 00000000
      1B1BE4E4 00*60 ${RAW_TABLE_LAYOUT}`,
  },
  {
    type: "crsr",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: `colorCursor, $"11", $"22", { 1, 2 }, 2, ${BOUNDS}, ${RAW_FORMAT}, ${PIXELS}, ${RAW_TABLE}`,
    layout: `${CURSOR_LAYOUT} 00000000 ${PIXMAP_LAYOUT} 00000096 00000000 1B1BE4E4 ${RAW_TABLE_LAYOUT}`,
  },
  {
    type: "ppat",
    file: "Quickdraw.r",
    values: `$"AA", ${BOUNDS}, 2, ${PIXELS}, 9, 8, { 4, 5, 6 }`,
    layout: `${PATTERN_LAYOUT} 00000009 0008 0000 0000 0004 0005 0006`,
  },
  {
    type: "ppat",
    about: "raw",
    define: "oldTemp",
    file: "Types.r",
    values: `newPattern, $"AA", 2, ${BOUNDS}, ${RAW_FORMAT}, ${PIXELS}, ${RAW_TABLE}`,
    layout: `${PATTERN_LAYOUT} ${RAW_TABLE_LAYOUT}`,
  },
  {
    type: "PICT",
    about: "as plain bytes, by request",
    define: "PICT_RezTemplateVersion 0",
    file: "Pict.r",
    values: `12, ${BOUNDS}, $"11FF"`,
    layout: `000C ${BOUNDS_LAYOUT} 11FF`,
  },
  {
    type: "PICT",
    about: "with bitmaps",
    file: "Pict.r",
    values: `${BOUNDS}, VersionOne { {
      BitsRect { 2, ${BOUNDS}, ${PLACEMENT}, ${PIXELS} };
      BitsRgn { 2, ${BOUNDS}, ${PLACEMENT}, ${MASK}, ${PIXELS} };
      PackBitsRect { 8, ${BOUNDS}, ${PLACEMENT}, ${PACKED} };
      PackBitsRgn { 8, ${BOUNDS}, ${PLACEMENT}, ${MASK}, ${PACKED} } } }`,
    layout: `00AD ${BOUNDS_LAYOUT} 1101
      90 0002 ${BOUNDS_LAYOUT} ${PLACEMENT_LAYOUT} 1B1BE4E4
      91 0002 ${BOUNDS_LAYOUT} ${PLACEMENT_LAYOUT} ${MASK_LAYOUT} 1B1BE4E4
      98 0008 ${BOUNDS_LAYOUT} ${PLACEMENT_LAYOUT} ${PACKED_LAYOUT}
      99 0008 ${BOUNDS_LAYOUT} ${PLACEMENT_LAYOUT} ${MASK_LAYOUT} ${PACKED_LAYOUT} FF`,
  },
  {
    type: "PICT",
    about: "with pixel maps",
    file: "Pict.r",
    values: `${BOUNDS}, VersionTwo { {
      BitsRect { ${pixMap(2)}, ${PLACEMENT}, ${PIXELS} };
      BitsRgn { ${pixMap(2)}, ${PLACEMENT}, ${MASK}, ${PIXELS} };
      PackBitsRect { ${pixMap(8)}, ${PLACEMENT}, ${PACKED} };
      PackBitsRgn { ${pixMap(8)}, ${PLACEMENT}, ${MASK}, ${PACKED} };
      OpEndPic { } } }`,
    layout: `0184 ${BOUNDS_LAYOUT} 0011 02FF
      0090 ${pixMapLayout(2)} ${PLACEMENT_LAYOUT} 1B1BE4E4
      0091 ${pixMapLayout(2)} ${PLACEMENT_LAYOUT} ${MASK_LAYOUT} 1B1BE4E4
      0098 ${pixMapLayout(8)} ${PLACEMENT_LAYOUT} ${PACKED_LAYOUT}
      0099 ${pixMapLayout(8)} ${PLACEMENT_LAYOUT} ${MASK_LAYOUT} ${PACKED_LAYOUT} 00FF`,
  },
  {
    type: "PICT",
    about: "with pixel patterns",
    file: "Pict.r",
    values: `${BOUNDS}, VersionTwo { {
      BkPixPat { ditherPattern { $"AA", 1, 2, 3 } };
      PnPixPat { newPattern { $"AA", ${pixMap(2)}, ${PIXELS} } };
      FillPixPat { newPattern { $"AA", ${pixMap(8)}, ${PACKED} } };
      OpEndPic { } } }`,
    layout: `00C0 ${BOUNDS_LAYOUT} 0011 02FF
      0012 0002 AA 00*7 0001 0002 0003
      0013 0001 AA 00*7 ${pixMapLayout(2)} 1B1BE4E4
      0014 0001 AA 00*7 ${pixMapLayout(8)} ${PACKED_LAYOUT} 00FF`,
  },
  {
    type: "PICT",
    about: "with an extended header and text state",
    define: "PICT_RezTemplateVersion 2",
    file: "Quickdraw.r",
    values: `${BOUNDS}, VersionTwo { {
      HeaderOp { ExtendedVersion2 { $480000, $480000, ${BOUNDS} } };
      FontName { 3, "Ab" }; LineJustify { 1, 2 }; AppleReserved002E { $"0101" }; OpEndPic { } } }`,
    layout: `0046 ${BOUNDS_LAYOUT} 0011 02FF 0C00 FFFE 0000 00480000*2 ${BOUNDS_LAYOUT} 00000000
      002C 0005 0003 02 'Ab' 00 002D 0008 00000001 00000002 002E 0002 0101 00FF`,
  },
];
