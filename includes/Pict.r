// 'PICT' opcode by opcode, in place of the plain bytes that Quickdraw.r declares.
#pragma once
#ifndef __PICT_R__
#define __PICT_R__

#include "ConditionalMacros.r"

// PICT_RezTemplateVersion 0 asks for the plain 'PICT' of Quickdraw.r after all, and 2 for a HeaderOp with cases.
#if defined(PICT_RezTemplateVersion)
#define _PICT_LAYOUT PICT_RezTemplateVersion
#elif defined(oldPICTCompatible)
#define _PICT_LAYOUT (1 + !oldPICTCompatible)
#else
#define _PICT_LAYOUT 1
#endif

#if _PICT_LAYOUT == 0
#include "Quickdraw.r"
#else
#define _PICT_HAS_OPCODES

// The two versions share most opcodes, through the macros below. Each version sets three macros for them:
// _OPCODE, the key field; _OPERANDS_AT, the offset after it; and _OPERANDS_END_AT, the offset after the operands.
#define _THIS_OPCODE $$ArrayIndex(OpcodeEntries)

#define _PICT_RGB unsigned integer; unsigned integer; unsigned integer
#define _ANGLES   integer; integer
#define _POLYGON  integer = $$CountOf(PointEntries) * 4 + 10; rect; wide array PointEntries { point; }
#define _REGION   integer = (_OPERANDS_END_AT - _OPERANDS_AT) / 8; rect; hex string[$$Word(_OPERANDS_AT) - 10]

#define _TRANSFER_MODE \
    integer srcCopy, srcOr, srcXor, srcBic, notSrcCopy, notSrcOr, notSrcXor, notSrcBic, \
        patCopy, patOr, patXor, patBic, notPatCopy, notPatOr, notPatXor, notPatBic, \
        blend = 32, addPin, addOver, subPin, adMax = 37, subOver, adMin

// The state of the pen and of text, lines, text and comments.
#define _COMMON_OPCODES \
    case NOP:           _OPCODE = $00; \
    case bkPat:         _OPCODE = $02; hex string[8]; \
    case txFont:        _OPCODE = $03; integer; \
    case txFace:        _OPCODE = $04; unsigned hex byte; \
    case txMode:        _OPCODE = $05; _TRANSFER_MODE; \
    case spExtra:       _OPCODE = $06; hex longint; \
    case pnSize:        _OPCODE = $07; point; \
    case pnMode:        _OPCODE = $08; unsigned integer; \
    case pnPat:         _OPCODE = $09; hex string[8]; \
    case ovSize:        _OPCODE = $0B; point; \
    case origin:        _OPCODE = $0C; integer; integer; \
    case txSize:        _OPCODE = $0D; integer; \
    case fgColor:       _OPCODE = $0E; longint; \
    case bkColor:       _OPCODE = $0F; longint; \
    case txRatio:       _OPCODE = $10; point; point; \
    case line:          _OPCODE = $20; point; point; \
    case lineFrom:      _OPCODE = $21; point; \
    case shortLine:     _OPCODE = $22; point; byte; byte; \
    case shortLineFrom: _OPCODE = $23; byte; byte; \
    case longText:      _OPCODE = $28; point; pstring; \
    case dhText:        _OPCODE = $29; byte; pstring; \
    case dvText:        _OPCODE = $2A; byte; pstring; \
    case dhdvText:      _OPCODE = $2B; byte; byte; pstring; \
    case shortComment:  _OPCODE = $A0; integer; \
    case longComment:   _OPCODE = $A1; integer; \
        unsigned integer = (_OPERANDS_END_AT - _OPERANDS_AT) / 8 - 4; hex string[$$Word(_OPERANDS_AT + 16) & $FFFF]

// Five verbs for each shape. "Same" repeats the last shape of that kind.
#define _SHAPE_OPCODES \
    case frameRect:       _OPCODE = $30; rect; \
    case paintRect:       _OPCODE = $31; rect; \
    case eraseRect:       _OPCODE = $32; rect; \
    case invertRect:      _OPCODE = $33; rect; \
    case fillRect:        _OPCODE = $34; rect; \
    case frameSameRect:   _OPCODE = $38; \
    case paintSameRect:   _OPCODE = $39; \
    case eraseSameRect:   _OPCODE = $3A; \
    case invertSameRect:  _OPCODE = $3B; \
    case fillSameRect:    _OPCODE = $3C; \
    case frameRRect:      _OPCODE = $40; rect; \
    case paintRRect:      _OPCODE = $41; rect; \
    case eraseRRect:      _OPCODE = $42; rect; \
    case invertRRect:     _OPCODE = $43; rect; \
    case fillRRect:       _OPCODE = $44; rect; \
    case frameSameRRect:  _OPCODE = $48; \
    case paintSameRRect:  _OPCODE = $49; \
    case eraseSameRRect:  _OPCODE = $4A; \
    case invertSameRRect: _OPCODE = $4B; \
    case fillSameRRect:   _OPCODE = $4C; \
    case frameOval:       _OPCODE = $50; rect; \
    case paintOval:       _OPCODE = $51; rect; \
    case eraseOval:       _OPCODE = $52; rect; \
    case invertOval:      _OPCODE = $53; rect; \
    case fillOval:        _OPCODE = $54; rect; \
    case frameSameOval:   _OPCODE = $58; \
    case paintSameOval:   _OPCODE = $59; \
    case eraseSameOval:   _OPCODE = $5A; \
    case invertSameOval:  _OPCODE = $5B; \
    case fillSameOval:    _OPCODE = $5C; \
    case frameArc:        _OPCODE = $60; rect; _ANGLES; \
    case paintArc:        _OPCODE = $61; rect; _ANGLES; \
    case eraseArc:        _OPCODE = $62; rect; _ANGLES; \
    case invertArc:       _OPCODE = $63; rect; _ANGLES; \
    case fillArc:         _OPCODE = $64; rect; _ANGLES; \
    case frameSameArc:    _OPCODE = $68; _ANGLES; \
    case paintSameArc:    _OPCODE = $69; _ANGLES; \
    case eraseSameArc:    _OPCODE = $6A; _ANGLES; \
    case invertSameArc:   _OPCODE = $6B; _ANGLES; \
    case fillSameArc:     _OPCODE = $6C; _ANGLES; \
    case framePoly:       _OPCODE = $70; _POLYGON; \
    case paintPoly:       _OPCODE = $71; _POLYGON; \
    case erasePoly:       _OPCODE = $72; _POLYGON; \
    case invertPoly:      _OPCODE = $73; _POLYGON; \
    case fillPoly:        _OPCODE = $74; _POLYGON; \
    case frameSamePoly:   _OPCODE = $78; \
    case paintSamePoly:   _OPCODE = $79; \
    case eraseSamePoly:   _OPCODE = $7A; \
    case invertSamePoly:  _OPCODE = $7B; \
    case fillSamePoly:    _OPCODE = $7C; \
    case frameRgn:        _OPCODE = $80; _REGION; \
    case paintRgn:        _OPCODE = $81; _REGION; \
    case eraseRgn:        _OPCODE = $82; _REGION; \
    case invertRgn:       _OPCODE = $83; _REGION; \
    case fillRgn:         _OPCODE = $84; _REGION; \
    case frameSameRgn:    _OPCODE = $88; \
    case paintSameRgn:    _OPCODE = $89; \
    case eraseSameRgn:    _OPCODE = $8A; \
    case invertSameRgn:   _OPCODE = $8B; \
    case fillSameRgn:     _OPCODE = $8C

// An image starts at _IMAGE_AT with its row bytes and bounds. Its rows come last, after the mask if it has one.
#define _PICT_ROW_BYTES ($$Word(_IMAGE_AT) & $1FFF)
#define _PICT_ROWS      ($$Word(_IMAGE_AT + 48) - $$Word(_IMAGE_AT + 16))
#define _PLAIN_ROWS     hex string[_PICT_ROW_BYTES * _PICT_ROWS]
#define _ROW_COUNTS     _PICT_ROW_BYTES, _PICT_ROWS

// Source and destination.
#define _PLACEMENT rect; rect; _TRANSFER_MODE
#define _BITMAP    integer; rect

// Row bytes, bounds, version, packing, packed size, two resolutions, pixel type, depth, components and their size,
// plane bytes and table offset.
#define _PICT_PIXMAP \
    unsigned bitstring[3] = 0b100; unsigned bitstring[13]; rect; \
    integer; integer unpacked; unsigned longint; unsigned hex longint; unsigned hex longint; \
    integer chunky, chunkyPlanar, planar; integer; integer; integer; unsigned longint; unsigned longint; fill long

// A pixel map and its colour table: seed, flags and colours.
#define _INDEXED_PIXMAP \
    _PICT_PIXMAP; \
    unsigned hex longint; integer; integer = $$CountOf(ColorEntries) - 1; \
    wide array ColorEntries { integer; _PICT_RGB; }

// A colour pattern is one colour to dither, or an image. The image's rows follow the macro.
#define _PIXEL_PATTERN \
    case ditherPattern: key integer = 2; hex string[8]; _PICT_RGB; \
    case newPattern:    key integer = 1; hex string[8]; _INDEXED_PIXMAP

// Rows of fewer than 8 bytes are never packed. _ROWS_AT is the label of the rows.
#define _PATTERN_ROWS \
    hex string[(_PICT_ROW_BYTES < 8) * _PICT_ROW_BYTES * _PICT_ROWS \
        + $$PackedSize(_ROWS_AT, _PICT_ROW_BYTES, _PICT_ROWS * (_PICT_ROW_BYTES >= 8))]

type 'PICT' {
    unsigned integer = $$ResourceSize & $FFFF;
    rect;                       // frame
    switch {
    case VersionOne:
#define _OPCODE          key byte
#define _OPERANDS_AT     (shortOpcodeAt[_THIS_OPCODE] + 8)
#define _OPERANDS_END_AT shortOpcodeEndAt[_THIS_OPCODE]
#define _IMAGE_AT        _OPERANDS_AT
        key integer = $1101;
        array OpcodeEntries {
        shortOpcodeAt:
            switch {
            _COMMON_OPCODES;
            _SHAPE_OPCODES;
            case clipRgn:    _OPCODE = $01; _REGION;
            case thePat:     _OPCODE = $0A; hex string[8];
            case picVersion: _OPCODE = $11; byte;
            case BitsRect:   _OPCODE = $90; _BITMAP; _PLACEMENT; _PLAIN_ROWS;
            case BitsRgn:
                _OPCODE = $91; _BITMAP; _PLACEMENT;
            bitMaskAt:
                integer = (bitRowsAt[_THIS_OPCODE] - bitMaskAt[_THIS_OPCODE]) / 8;
                rect; hex string[$$Word(bitMaskAt[_THIS_OPCODE]) - 10];
            bitRowsAt:
                _PLAIN_ROWS;
            case PackBitsRect:
                _OPCODE = $98; _BITMAP; _PLACEMENT;
            packedBitsAt:
                hex string[$$PackedSize(packedBitsAt[_THIS_OPCODE], _ROW_COUNTS)];
            case PackBitsRgn:
                _OPCODE = $99; _BITMAP; _PLACEMENT;
            packedBitMaskAt:
                integer = (packedBitRowsAt[_THIS_OPCODE] - packedBitMaskAt[_THIS_OPCODE]) / 8;
                rect; hex string[$$Word(packedBitMaskAt[_THIS_OPCODE]) - 10];
            packedBitRowsAt:
                hex string[$$PackedSize(packedBitRowsAt[_THIS_OPCODE], _ROW_COUNTS)];
            };
        shortOpcodeEndAt:
        };
        byte = $FF;

    case VersionTwo:            // the source gives HeaderOp first and OpEndPic last
#define _OPCODE          key integer
#define _OPERANDS_AT     (opcodeAt[_THIS_OPCODE] + 16)
#define _OPERANDS_END_AT opcodeEndAt[_THIS_OPCODE]
        key longint = $001102FF;
        array OpcodeEntries {
        opcodeAt:
            switch {
            _COMMON_OPCODES;
            _SHAPE_OPCODES;
            case Clip:        _OPCODE = $01; _REGION;
            case FillPat:     _OPCODE = $0A; hex string[8];
            case Version:     _OPCODE = $11; byte;
            case PnLocHFrac:  _OPCODE = $15; unsigned hex integer;
            case ChExtra:     _OPCODE = $16; integer;
            case RGBFgCol:    _OPCODE = $1A; _PICT_RGB;
            case RGBBkCol:    _OPCODE = $1B; _PICT_RGB;
            case HiliteMode:  _OPCODE = $1C;
            case HiliteColor: _OPCODE = $1D; _PICT_RGB;
            case DefHilite:   _OPCODE = $1E;
            case OpColor:     _OPCODE = $1F; _PICT_RGB;
            case OpEndPic:    _OPCODE = $FF;

            // These three start with the length of the rest.
#define _OPERANDS_LENGTH unsigned integer = (_OPERANDS_END_AT - _OPERANDS_AT) / 8 - 2
            case FontName:          _OPCODE = $2C; _OPERANDS_LENGTH; integer; pstring;
            case LineJustify:       _OPCODE = $2D; _OPERANDS_LENGTH; longint; longint;
            case AppleReserved002E: _OPCODE = $2E; _OPERANDS_LENGTH; hex string[$$Word(_OPERANDS_AT)];

            case HeaderOp:
                _OPCODE = $0C00;
#if _PICT_LAYOUT == 1
                longint Version2 = -1;
                hex longint; hex longint; hex longint; hex longint;     // the frame, in fixed point
                longint Version2 = -1;
#else
                switch {
                case StandardVersion2:
                    key longint = -1;
                    hex longint; hex longint; hex longint; hex longint; // the frame, in fixed point
                case ExtendedVersion2:
                    key integer = -2;
                    fill word;
                    hex longint; hex longint;                           // resolution across and down
                    rect;                                               // the frame at that resolution
                };
                fill long;
#endif

            // The image of a pattern follows its kind and eight bytes of one-bit pattern.
#define _IMAGE_AT (_OPERANDS_AT + 80)
#define _ROWS_AT  backRowsAt[_THIS_OPCODE]
            case BkPixPat:   _OPCODE = $12; switch { _PIXEL_PATTERN; backRowsAt: _PATTERN_ROWS; };
#define _ROWS_AT  penRowsAt[_THIS_OPCODE]
            case PnPixPat:   _OPCODE = $13; switch { _PIXEL_PATTERN; penRowsAt: _PATTERN_ROWS; };
#define _ROWS_AT  fillRowsAt[_THIS_OPCODE]
            case FillPixPat: _OPCODE = $14; switch { _PIXEL_PATTERN; fillRowsAt: _PATTERN_ROWS; };

#define _IMAGE_AT _OPERANDS_AT
            case BitsRect:
                _OPCODE = $90; _INDEXED_PIXMAP; _PLACEMENT; _PLAIN_ROWS;
            case BitsRgn:
                _OPCODE = $91; _INDEXED_PIXMAP; _PLACEMENT;
            pixelMaskAt:
                integer = (pixelRowsAt[_THIS_OPCODE] - pixelMaskAt[_THIS_OPCODE]) / 8;
                rect; hex string[$$Word(pixelMaskAt[_THIS_OPCODE]) - 10];
            pixelRowsAt:
                _PLAIN_ROWS;
            case PackBitsRect:
                _OPCODE = $98; _INDEXED_PIXMAP; _PLACEMENT;
            packedPixelsAt:
                hex string[$$PackedSize(packedPixelsAt[_THIS_OPCODE], _ROW_COUNTS)];
            case PackBitsRgn:
                _OPCODE = $99; _INDEXED_PIXMAP; _PLACEMENT;
            packedPixelMaskAt:
                integer = (packedPixelRowsAt[_THIS_OPCODE] - packedPixelMaskAt[_THIS_OPCODE]) / 8;
                rect; hex string[$$Word(packedPixelMaskAt[_THIS_OPCODE]) - 10];
            packedPixelRowsAt:
                hex string[$$PackedSize(packedPixelRowsAt[_THIS_OPCODE], _ROW_COUNTS)];
            };
        opcodeEndAt:
            align word;
        };
    };
};

#endif

#endif
