// Font families and bitmap fonts.
#pragma once
#ifndef __FONTS_R__
#define __FONTS_R__

#include "Quickdraw.r"

// The number of glyphs in a table: the range of characters, the missing glyph, and an end mark.
#define _GLYPH_COUNT ($$Word(lastCharAt) - $$Word(firstCharAt) + 3)

#define _TABLE_FLAGS boolean noCharWidthTable, hasCharWidthTable; boolean noImageHeightTable, hasImageHeightTable

// The style to which a part of a 'FOND' applies.
#define _STYLE_FLAGS \
    fill bit[9]; \
    boolean noExtendedStyle, extendedStyle; \
    boolean noCondensedStyle, condensedStyle; \
    boolean noShadowStyle, shadowStyle; \
    boolean noOutlineStyle, outlineStyle; \
    boolean noUnderline, underlineStyle; \
    boolean noItalicStyle, italicStyle; \
    boolean noBoldStyle, boldStyle

// A family. An array whose size is a comparison is a part that may be absent: the source then gives { }.
type 'FOND' {
    boolean proportionalFont, fixedWidthFont;
    boolean useFractWidthTable, dontUseFractWidthTable;
    boolean computeFixedPointExtra, useIntegerExtra;
    boolean useFractEnable, ignoreFractEnable;
    boolean canAdjustCharSpacing, dontAdjustCharSpacing;
    bitstring[9] = 0;
    _TABLE_FLAGS;
    integer;                    // family ID
firstCharAt:
    integer;
lastCharAt:
    integer;
    integer;                    // for one point, in 4.12 fixed point: ascent,
    integer;                    // descent,
    integer;                    // leading,
    integer;                    // and greatest width
widthsOffsetAt:
    unsigned longint = widthsAt[1] / 8;
kerningOffsetAt:
    unsigned longint = kerningAt[1] / 8;
stylesOffsetAt:
    unsigned longint = stylesAt[1] / 8;
    integer; integer; integer; integer;         // extra width: plain, bold, italic, underline,
    integer; integer; integer; integer;         // outline, shadow, condensed, extended,
    integer;                                    // and one unused
    longint;                    // for international use
versionAt:
    integer;

    integer = $$CountOf(MemberEntries) - 1;
    wide array MemberEntries {
        integer;                // size
        unsigned hex integer plain;
        integer;                // resource ID
    };

    array [$$Word(versionAt) == 2] {
    offsetsAt:
        integer = $$CountOf(OffsetEntries) - 1;
        array OffsetEntries {
            longint = (boxesAt[1] - offsetsAt[1]) / 8;
        };
    boxesAt:
        integer = $$CountOf(BoxEntries) - 1;
        wide array BoxEntries { _STYLE_FLAGS; rect; };
    };

    array [$$Long(widthsOffsetAt) != 0] {
    widthsAt:
        integer = $$CountOf(WidthEntries) - 1;
        wide array WidthEntries {
            _STYLE_FLAGS;
            wide array [_GLYPH_COUNT] { unsigned hex integer; };
        };
    };

    // How to make the PostScript name of each style.
    array [$$Long(stylesOffsetAt) != 0] {
    stylesAt:
        unsigned hex integer;   // font class
    encodingOffsetAt:
        unsigned longint = (encodingAt[1, 1] - stylesAt[1]) / 8 * (encodingAt[1, 1] != 0);
        fill long;
        wide array [48] { byte; };
        integer = $$CountOf(SuffixEntries);
        pstring;                // base name
        array SuffixEntries { pstring; };
        array [$$Long(encodingOffsetAt[1]) != 0] {
        encodingAt:
            integer = $$CountOf(GlyphNameEntries);
            wide array GlyphNameEntries { char; pstring; };
        };
    };

    array [$$Long(kerningOffsetAt) != 0] {
    kerningAt:
        integer = $$CountOf(KerningEntries) - 1;
        wide array KerningEntries {
            _STYLE_FLAGS;
            integer = $$CountOf(PairEntries);
            wide array PairEntries { char; char; unsigned hex integer; };
        };
    };
};

// One size of a bitmap font.
type 'FONT' {
    boolean = 1;
    boolean doExpandFont, dontExpandFont;
    boolean proportionalFont, fixedWidthFont;
    bitstring[3] = 0b100;
    boolean blackFont, colorFont;
    boolean notSynthetic, isSynthetic;
    boolean nofctbRsrc, hasfctbRsrc;
    bitstring[3] = 0;
depthAt:
    unsigned bitstring[2] oneBit, twoBit, fourBit, eightBit;
tableFlagsAt:
    _TABLE_FLAGS;
firstCharAt:
    integer;
lastCharAt:
    integer;
    integer;                    // greatest width
    integer;                    // greatest kern, negated
    integer;                    // descent, negated
    integer;                    // width of the font's rectangle
heightAt:
    integer;
widthsOffsetAt:
    unsigned integer = (widthsAt - widthsOffsetAt) / 16;
    integer;                    // ascent
    integer;                    // descent
    integer;                    // leading
rowWordsAt:
    integer;
    hex string[($$Word(rowWordsAt) * 2 << ($$BitField(depthAt, 0, 2) & 3)) * $$Word(heightAt)];
    wide array [_GLYPH_COUNT] { integer; };     // where each glyph starts in the image
widthsAt:
    wide array [_GLYPH_COUNT] { integer; };     // its offset and width
    array [$$BitField(tableFlagsAt, 0, 1) != 0] {
        wide array [_GLYPH_COUNT] { integer; }; // its fractional width
    };
    array [$$BitField(tableFlagsAt, 1, 1) != 0] {
        wide array [_GLYPH_COUNT] { integer; }; // its top and height
    };
};

type 'NFNT' as 'FONT';

// The header of a 'FONT' and its widths, without the image.
type 'FWID' {
    unsigned hex integer;       // flags
    integer; integer;           // first and last character
    integer; integer; integer;  // greatest width, kern and descent
    integer; integer;           // the font's rectangle
    unsigned hex integer;       // offset of the widths
    integer; integer; integer;  // ascent, descent and leading
    integer;                    // row words
    wide array GlyphEntries {
        byte;                   // offset
        byte;                   // width
    };
};

// The fonts that a control panel uses.
type 'finf' {
    integer = $$CountOf(FaceEntries);
    wide array FaceEntries {
        integer;                // family ID
        unsigned hex integer plain;
        integer;                // size
    };
};

// Fonts that may not be removed from the system: by ID,
type 'FRSV' {
    integer = $$CountOf(FaceEntries);
    wide array FaceEntries {
        unsigned bitstring[9] Chicago, Geneva = 3, Monaco;
        unsigned bitstring[7];  // size
    };
};

// and by name.
type 'resf' {
    integer = $$CountOf(FamilyEntries);
    array FamilyEntries {
        pstring;
        align word;
        integer = $$CountOf(FaceEntries);
        wide array FaceEntries {
            integer;            // size
            integer plain;
        };
    };
};

#endif
