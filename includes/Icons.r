// Icons of every size and depth.
#pragma once
#ifndef __ICONS_R__
#define __ICONS_R__

#include "Quickdraw.r"

// One bit deep. The lists hold an image and its mask, except 'SICN', which holds any number of images.
type 'ICON' { hex string[128]; };
type 'ICN#' { array ImageEntries { hex string[128]; }; };
type 'ics#' { array [2] { hex string[32]; }; };
type 'icm#' { array [2] { hex string[24]; }; };
type 'SICN' { array ImageEntries { hex string[32]; }; };

// Large (32 by 32), small (16 by 16) and mini (16 by 12), at four and eight bits.
type 'icl4' { hex string[512]; };
type 'icl8' { hex string[1024]; };
type 'ics4' { hex string[128]; };
type 'ics8' { hex string[256]; };
type 'icm4' { hex string[96]; };
type 'icm8' { hex string[192]; };

// The icons of keyboard layouts.
type 'KCN#' as 'ICN#';
type 'kcs#' as 'ics#';
type 'kcl4' as 'icl4';
type 'kcl8' as 'icl8';
type 'kcs4' as 'ics4';
type 'kcs8' as 'ics8';

// A whole family in one resource. Both lengths count from the start of the code before them.
#define kIconFamilyType 'icns'
type 'icns' {
    literal longint = 'icns';
    unsigned longint = familyEndAt / 8;
    array ImageEntries {
        literal longint;        // kind of image, such as 'it32'
    lengthAt:
        unsigned longint = (imageEndAt[$$ArrayIndex(ImageEntries)] - lengthAt[$$ArrayIndex(ImageEntries)]) / 8 + 4;
        hex string[$$Long(lengthAt[$$ArrayIndex(ImageEntries)]) - 8];
    imageEndAt:
    };
familyEndAt:
};

// The header of a one-bit image with the bounds of the pixel map.
#define _MATCHING_BITMAP \
    fill long; integer = _ROW_OF_BITS; longint = $$Long(boundsAt); longint = $$Long(boundsAt + 32)

// A colour icon. Quickdraw.r explains the layouts and the parts.
#ifndef cicn_RezTemplateVersion
#define cicn_RezTemplateVersion _DEFAULT_LAYOUT
#endif
type 'cicn' {
    _PIXMAP_START;
pixelRowAt:
    unsigned bitstring[13] k32x32x4 = 16;
boundsAt:
    rect;
#if cicn_RezTemplateVersion == _RAW_LAYOUT
    _RAW_FORMAT;
    unsigned longint;           // table offset
    fill long[2];
maskRowAt:
    integer;                    // the mask's row bytes and bounds
    rect;
    fill long;
bitRowAt:
    integer;                    // those of the one-bit image
    rect;
    fill long;
    hex string[$$Word(maskRowAt) * _IMAGE_HEIGHT];
    hex string[$$Word(bitRowAt) * _IMAGE_HEIGHT];
    _GIVEN_TABLE_HEAD;
    _INDEXED_COLORS;
    hex string[$$BitField(pixelRowAt, 0, 13) * _IMAGE_HEIGHT];
#else
    _INDEXED_FORMAT;
    fill long[2];
    _MATCHING_BITMAP;
    _MATCHING_BITMAP;
    fill long;
    hex string[_ROW_OF_BITS * _IMAGE_HEIGHT];   // mask
    hex string[_ROW_OF_BITS * _IMAGE_HEIGHT];   // one-bit image
    _ZERO_TABLE_HEAD;
#if cicn_RezTemplateVersion == _MPW3_LAYOUT
    _INDEXED_COLORS;
#else
    _NUMBERED_COLORS;
#endif
    _PIXELS;
#endif
};

#endif
