// Sources and bytes for fonts, international resources, keyboards and hardware.
import { times } from "../support.js";

const FAMILY = `fixedWidthFont, useFractWidthTable, useIntegerExtra, useFractEnable, dontAdjustCharSpacing,
  noCharWidthTable, hasImageHeightTable, 300, 65, 65, 1, 2, 3, 4, ${times(9, 5)}, 0`;
const FAMILY_LAYOUT = "A801 012C 0041 0041 0001 0002 0003 0004";
const BOLD = "noExtendedStyle, noCondensedStyle, noShadowStyle, noOutlineStyle, noUnderline, noItalicStyle, boldStyle";

const LONG_DATE = `{ ${times(7, '"D"')} }, { ${times(12, '"M"')} }, dayName, monDayYear, noDayLeadZero, 3,
  "a", "b", "c", "d", "e", verFrance, 2`;
const LONG_DATE_LAYOUT = `${"01 'D' 00*14 ".repeat(7)} ${"01 'M' 00*14 ".repeat(12)} 00 FF 00 03
  61000000 62000000 63000000 64000000 65000000 01 02`;

export const SYSTEM_SAMPLES = [
  {
    type: "FOND",
    about: "with no tables",
    file: "Fonts.r",
    values: `${FAMILY}, 1, { 12, plain, 400 }, { }, { }, { }, { }`,
    layout: `${FAMILY_LAYOUT} 00*12 0005*9 00000000 0001 0000 000C 0000 0190`,
  },
  {
    type: "FOND",
    about: "with every table",
    file: "Fonts.r",
    values: `${FAMILY}, 2, { 12, plain, 400 },
      { { ; }, { ${BOLD}, { 1, 2, 3, 4 } } },
      { { ${BOLD}, { 7, 8, 9 } } },
      { 1, { ${times(48, 1)} }, "F", { "B" }, { { "A", "a" } } },
      { { ${BOLD}, { "A", "V", $FF00 } } }`,
    layout: `${FAMILY_LAYOUT} 0000004E 0000009D 00000058 0005*9 00000000 0002 0000 000C 0000 0190
      0000 00000006 0000 0001 0001 0002 0003 0004
      0000 0001 0007 0008 0009
      0001 00000040 00000000 01*48 0001 01 'F' 01 'B' 0001 'A' 01 'a'
      0000 0001 0001 'AV' FF00`,
  },
  {
    type: "NFNT",
    file: "Fonts.r",
    values: `doExpandFont, fixedWidthFont, blackFont, notSynthetic, nofctbRsrc, twoBit, hasCharWidthTable,
      noImageHeightTable, 65, 65, 1, 2, 3, 4, 1, 5, 6, 7, 1, $"F00F", { 1, 2, 3 }, { 4, 5, 6 }, { { 7, 8, 9 } }, { }`,
    layout: `B006 0041 0041 0001 0002 0003 0004 0001 000A 0005 0006 0007 0001 F00F0000
      0001 0002 0003 0004 0005 0006 0007 0008 0009`,
  },
  {
    type: "FONT",
    file: "Fonts.r",
    values: `doExpandFont, proportionalFont, blackFont, notSynthetic, nofctbRsrc, oneBit, noCharWidthTable,
      hasImageHeightTable, 65, 65, 1, 2, 3, 4, 1, 5, 6, 7, 1, $"F00F", { 1, 2, 3 }, { 4, 5, 6 }, { }, { { 7, 8, 9 } }`,
    layout: `9001 0041 0041 0001 0002 0003 0004 0001 0009 0005 0006 0007 0001 F00F
      0001 0002 0003 0004 0005 0006 0007 0008 0009`,
  },
  {
    type: "FWID",
    file: "Fonts.r",
    values: `$ACB0, ${times(12, 1)}, { 2, 3; -1, -1 }`,
    layout: "ACB0 0001*12 0203 FFFF",
  },
  {
    type: "FRSV",
    file: "Fonts.r",
    values: "{ Chicago, 12; Monaco, 9 }",
    layout: "0002 000C 0209",
  },
  {
    type: "resf",
    file: "Fonts.r",
    values: `{ "Geneva", { 9, plain; 12, 1 } }`,
    layout: "0001 06 'Geneva' 00 0002 0009 0000 000C 0001",
  },
  {
    type: "itl0",
    file: "IntlResources.r",
    values: `period, comma, semicolon, dollarsign, "", "", leadingZero, noTrailingZero, minusSign, leads,
      yearMonDay, century, noMonthLeadZero, dayLeadZero, slash, twelveHour, noHoursLeadZero, minutesLeadZero,
      secondsLeadZero, " AM", " PM", colonSymbol, "h", ${times(7, '""')}, metric, verBritain, 1`,
    layout: "'.,;$' 0000 B0 02 A0 '/' FF 60 ' AM' 00 ' PM' 00 ':h' 00*7 FF 02 01",
  },
  {
    type: "INTL",
    id: 1,
    file: "IntlResources.r",
    values: `${LONG_DATE}, DefaultReturn`,
    layout: `${LONG_DATE_LAYOUT} 4E75`,
  },
  {
    type: "itl1",
    file: "IntlResources.r",
    values: `${LONG_DATE}, extFormat { $700, 1, 0, { }, { }, { "Su" }, { "J" }, { } }`,
    layout: `${LONG_DATE_LAYOUT} A89F 0700 0001 0000
      0000017A 00000002 0000017C 00000002 0000017E 00000006 00000184 00000004 00000188 00000002
      0000 0000 0001 02 'Su' 00 0001 01 'J' 0000`,
  },
  {
    type: "itlb",
    file: "IntlResources.r",
    values: `1, 2, 3, $107, 4, 5, langGerman, 6, 7, 8, 116, ${times(6, "3, 9")}, $7F, 2`,
    layout: "0001 0002 0003 0107 0004 0005 0002 0006 0007 0008 00000074 00030009*6 7F 02",
  },
  {
    type: "itlc",
    file: "IntlResources.r",
    values: `smKorean, 2048, fontForce, noIntlForce, oldKeyboard, $80, 40, leftOffset, 0, verKorea, directionRightLeft, $""`,
    layout: "0003 0800 FF 00 FF 80 0028 FF 00 0033 8000 00*32",
  },
  {
    type: "itlk",
    file: "IntlResources.r",
    values: "{ 1, 2, 3, 4, 5, 6, 7 }",
    layout: "0001 0001 02 03 04 05 06 07",
  },
  {
    type: "itlm",
    file: "IntlResources.r",
    values:
      "$700, 0, smUninterp, langEnglish, { smGreek, langGreek }, 9, smRoman, { }, 8, 7, { verJapan, langJapanese }",
    layout: `0700 0000 0003 0000001E 0000000A 00000028 00000006 0000002E 0000000A
      0020 0000 0001 0006 000E 0009 0000 0000 0008 0007 0001 000E 000B`,
  },
  {
    type: "KSWP",
    file: "Script.r",
    values:
      "{ Rotate, $31, controlOff, optionOn, shiftOff, commandOn; Roman, $7B, controlOn, optionOff, shiftOn, commandOff }",
    layout: "FFFF 31 09 0000 7B 12 00000000",
  },
  {
    type: "KMAP",
    file: "OSUtils.r",
    values: `1, 2, { ${times(128, 3)} }, { $3B, Xor, 10, $"00FD" }`,
    layout: "0001 0002 03*128 0001 3B 8A 02 00FD",
  },
  {
    type: "KCHR",
    file: "OSUtils.r",
    values: `2, { ${times(256, 0)} }, { { ${times(128, '"k"')} } }, { 3, 14, { "e", $"8E" }, "", $"AB" }`,
    layout: "0002 00*256 0001 'k'*128 0001 03 0E 0001 'e' 8E 00 AB",
  },
  {
    type: "KCAP",
    file: "OSUtils.r",
    values: "{ 1, 2, 3, 4 }, { 5, 6, 7, 8 }, { { { 9, 10 } }, { 1, and, 53, -1, 2 } }",
    layout: "0001 0002 0003 0004 0005 0006 0007 0008 0001 0000 0009 000A 0000 01 B5 FFFF 0002",
  },
  {
    type: "accl",
    file: "OSUtils.r",
    values: "classTrackball, { $10000, { 1, 2 } }",
    layout: "00000002 0001 00010000 0001 00000001 00000002",
  },
  {
    type: "pslt",
    file: "Slots.r",
    values: "vertAscending, 0, { 9, 1; 10, 2 }",
    layout: "0002 0002 00000000 0009 0001 000A 0002",
  },
  {
    type: "ppcc",
    file: "PPCToolbox.r",
    values: "1, 2, 3, 4, 5, 6, 7",
    layout: "01 02 0003 0004 0005 0006 0007",
  },
  {
    type: "mitq",
    file: "SysTypes.r",
    values: "{ 1, 2, 3 }",
    layout: "00000001 00000002 00000003",
  },
  {
    type: "scrn",
    file: "SysTypes.r",
    values: `{ 1, 9, 2, 128, active, mainScreen, color, -1, -2, { 0, 0, 480, 640 }, { 3, $"07" } }`,
    layout: "0001 0001 0009 00000002 0080 77FE 8801 FFFF FFFE 0000 0000 01E0 0280 0001 0003 0001 07 00",
  },
];
