// Cursors, patterns, colour tables and palettes, and 'PICT' as plain bytes.
#pragma once
#ifndef __QUICKDRAW_R__
#define __QUICKDRAW_R__

#include "ConditionalMacros.r"

#define whiteRGB       $FFFF, $FFFF, $FFFF
#define blackRGB       0, 0, 0
#define transparentRGB whiteRGB
#define invertRGB      blackRGB

type 'CURS' {
    hex string[32];             // image
    hex string[32];             // mask
    point;                      // hot spot
};

// An animated cursor.
type 'acur' {
    integer = $$CountOf(FrameEntries);
    fill word;
    array FrameEntries {
        integer;                // 'CURS' ID
        fill word;
    };
};

type 'PAT ' {
    hex string[8];
};

type 'PAT#' {
    integer = $$CountOf(PatternEntries);
    array PatternEntries {
        hex string[8];
    };
};

// Pict.r declares 'PICT' opcode by opcode instead.
#ifdef PICT_RezTemplateVersion
#include "Pict.r"
#endif
#ifndef _PICT_HAS_OPCODES
type 'PICT' {
    unsigned integer;           // size
    rect;                       // frame
    hex string;
};
#endif

// Apple changed twice which fields of the colour types a source gives. A source can choose for each type, with
// TYPE_RezTemplateVersion. Otherwise the first standard file that it names tells its age.
#define _RAW_LAYOUT       0
#define _UNIVERSAL_LAYOUT 1
#define _MPW3_LAYOUT      (-1)

#if defined(oldTemp)
#define _DEFAULT_LAYOUT _RAW_LAYOUT
#elif defined(__TYPES_R__) || defined(__SYSTYPES_R__)
#define _DEFAULT_LAYOUT _MPW3_LAYOUT
#else
#define _DEFAULT_LAYOUT _UNIVERSAL_LAYOUT
#endif

#define _RGB unsigned integer; unsigned integer; unsigned integer

// A colour table is a head (seed and flags), then colours, each after its pixel value.
#define _GIVEN_TABLE_HEAD unsigned hex longint; integer
#define _ZERO_TABLE_HEAD  longint = 0; integer = 0
#define _COLOR_COUNT      integer = $$CountOf(ColorEntries) - 1
#define _INDEXED_COLORS   _COLOR_COUNT; wide array ColorEntries { integer; _RGB; }
#define _NUMBERED_COLORS  _COLOR_COUNT; wide array ColorEntries { integer = $$ArrayIndex(ColorEntries) - 1; _RGB; }

#ifndef clut_RezTemplateVersion
#define clut_RezTemplateVersion _DEFAULT_LAYOUT
#endif
type 'clut' {
#if clut_RezTemplateVersion == _RAW_LAYOUT
    _GIVEN_TABLE_HEAD;
    _INDEXED_COLORS;
#else
    _ZERO_TABLE_HEAD;
    _NUMBERED_COLORS;
#endif
};

type 'fctb' as 'clut';

type 'pltt' {
    integer = $$CountOf(ColorEntries);
    fill byte[14];
    wide array ColorEntries {
        _RGB;
        integer pmCourteous, pmDithered, pmTolerant, pmAnimated = 4, pmExplicit = 8;
        integer;                // tolerance
        fill byte[6];
    };
};

// A pixel map is _PIXMAP_START, 13 bits of row bytes, the bounds, a format, and two longs that locate its table.
#define _PIXMAP_START fill long; unsigned bitstring[3] = 0b100
#define _72_DPI       $00480000

// Unpacked indexed pixels, of which the source gives only the depth.
#define _INDEXED_FORMAT \
    integer = 0; integer = 0; fill long; longint = _72_DPI; longint = _72_DPI; integer = 0; \
    depthAt: integer; \
    integer = 1; integer = $$Word(depthAt); fill long

// Version, packing, packed size, two resolutions, pixel type, depth, components and their size, plane bytes.
#define _RAW_FORMAT \
    integer; integer unpacked; unsigned longint; unsigned hex longint; unsigned hex longint; \
    integer chunky, chunkyPlanar, planar; integer; integer; integer; unsigned longint

// Sizes that follow from the bounds and the depth.
#define _IMAGE_HEIGHT  ($$Word(boundsAt + 32) - $$Word(boundsAt))
#define _IMAGE_WIDTH   ($$Word(boundsAt + 48) - $$Word(boundsAt + 16))
#define _ROW_OF_BITS   ((_IMAGE_WIDTH + 15) / 16 * 2)
#define _ROW_OF_PIXELS ((_IMAGE_WIDTH * $$Word(depthAt) + 15) / 16 * 2)
#define _PIXELS        hex string[_ROW_OF_PIXELS * _IMAGE_HEIGHT]

// 'crsr' and 'ppat' start with a kind, then these offsets and room for the system's own use.
#define _IMAGE_OFFSETS unsigned longint = pixMapAt / 8; unsigned longint = pixelsAt / 8; fill byte[10]
#define _TABLE_OFFSET  unsigned longint = tableAt / 8; fill long

// The pixel map, pixels and table of a raw 'crsr' or 'ppat'.
#define _RAW_IMAGE \
    pixMapAt: _PIXMAP_START; unsigned bitstring[13]; rect; _RAW_FORMAT; _TABLE_OFFSET; \
    pixelsAt: hex string[(tableAt - pixelsAt) / 8]; \
    tableAt: _GIVEN_TABLE_HEAD; _INDEXED_COLORS

#ifndef crsr_RezTemplateVersion
#define crsr_RezTemplateVersion _DEFAULT_LAYOUT
#endif
type 'crsr' {
#if crsr_RezTemplateVersion == _RAW_LAYOUT
    unsigned hex integer oldCursor = $8000, colorCursor = $8001;
#else
    unsigned hex integer = $8001;
#endif
    _IMAGE_OFFSETS;
    hex string[32];             // one-bit image
    hex string[32];             // mask
    point;                      // hot spot
    fill long[2];
#if crsr_RezTemplateVersion == _RAW_LAYOUT
    _RAW_IMAGE;
#else
pixMapAt:
    _PIXMAP_START;
#if crsr_RezTemplateVersion == _MPW3_LAYOUT
    unsigned bitstring[13];
#else
    unsigned bitstring[13] = _ROW_OF_PIXELS;
#endif
boundsAt:
    rect = { 0, 0, 16, 16 };
    _INDEXED_FORMAT;
    _TABLE_OFFSET;
pixelsAt:
    _PIXELS;
tableAt:
#if crsr_RezTemplateVersion == _MPW3_LAYOUT
    _ZERO_TABLE_HEAD;
#else
    _GIVEN_TABLE_HEAD;
#endif
    _INDEXED_COLORS;
#endif
};

#ifndef ppat_RezTemplateVersion
#define ppat_RezTemplateVersion _DEFAULT_LAYOUT
#endif
type 'ppat' {
#if ppat_RezTemplateVersion == _RAW_LAYOUT
    integer oldPattern, newPattern, ditherPattern;
#else
    integer = 1;
#endif
    _IMAGE_OFFSETS;
    hex string[8];              // one-bit pattern
#if ppat_RezTemplateVersion == _RAW_LAYOUT
    _RAW_IMAGE;
#else
pixMapAt:
    _PIXMAP_START;
#if ppat_RezTemplateVersion == _MPW3_LAYOUT
    unsigned bitstring[13];
#else
    unsigned bitstring[13] = _ROW_OF_PIXELS;
#endif
boundsAt:
    rect;
    _INDEXED_FORMAT;
    _TABLE_OFFSET;
pixelsAt:
    _PIXELS;
tableAt:
#if ppat_RezTemplateVersion == _MPW3_LAYOUT
    _ZERO_TABLE_HEAD;
    _INDEXED_COLORS;
#else
    _GIVEN_TABLE_HEAD;
    _NUMBERED_COLORS;
#endif
#endif
};

#endif
