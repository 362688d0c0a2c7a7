// Strings, rectangles and versions, with the text styles and region codes.
#pragma once
#ifndef __MACTYPES_R__
#define __MACTYPES_R__

#include "ConditionalMacros.r"

// Text styles, to be added together.
#define normal    0
#define bold      1
#define italic    2
#define underline 4
#define outline   8
#define shadow    16
#define condense  32
#define extend    64

type 'STR ' {
    pstring;
};

type 'STR#' {
    integer = $$CountOf(StringEntries);
    array StringEntries {
        pstring;
    };
};

// UTF-16 text, and a list of such texts.
type 'utxt' {
    wide array CodeUnitEntries { unsigned hex integer; };
};

type 'utx#' {
    unsigned integer = $$CountOf(StringEntries);
    array StringEntries {
        unsigned integer = $$CountOf(CodeUnitEntries);
        wide array CodeUnitEntries { unsigned hex integer; };
    };
};

type 'RECT' {
    rect;
};

// Where two names share a number, DeRez prints the second.
#define _REGION_NAMES \
    verUS, verFrance, verBritain, verGermany, verItaly, verNetherlands, \
    verFlemish, verBelgiumLux = 6, verFrBelgiumLux = 6, verSweden, verSpain, verDenmark, \
    verPortugal, verFrCanada, verNorway, verIsrael, verJapan, verAustralia, verArabia, verArabic = 16, \
    verFinland, verFrSwiss, verGrSwiss, verGreece, verIceland, verMalta, verCyprus, verTurkey, \
    verYugoslavia, verYugoCroatian = 25, verIndia = 33, verIndiaHindi = 33, verPakistanUrdu, verPakistan = 34, \
    verItalianSwiss = 36, verInternational, verRomania = 39, verLithuania = 41, verPoland, verHungary, \
    verEstonia, verLatvia, verSami, verLapland = 46, verFaroeIsl, verFaeroeIsl = 47, verIran, verRussia, \
    verIreland, verKorea, verChina, verTaiwan, verThailand, verScriptGeneric, verCzech, verSlovak, \
    verUkraine = 62, verSerbian = 65, verSlovenian, verMacedonian, verCroatia, verBrazil = 71, verBulgaria, \
    verCatalonia, verMultilingual, verEngCanada = 82, verSpLatinAmerica = 86, verAustria = 92, verVietnam = 97

// The regions are constants too, for fields of other types. Sources often define the first themselves.
#undef verUS
enum { _REGION_NAMES };

#define developStage $20
#define alphaStage   $40
#define betaStage    $60
#define finalStage   $80

type 'vers' {
    hex byte;                   // major version, in BCD
    hex byte;                   // minor version and fix, one digit each
    hex byte development = $20, alpha = $40, beta = $60, release = $80, final = $80;
    hex byte;                   // pre-release number
    integer _REGION_NAMES;
    pstring;                    // the version alone
    pstring;                    // the text for Get Info
};

#endif
