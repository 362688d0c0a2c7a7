// How a region writes numbers, dates and times, and how a script is set up.
#pragma once
#ifndef __INTLRESOURCES_R__
#define __INTLRESOURCES_R__

#include "Script.r"

#define periodSymbol     "."
#define commaSymbol      ","
#define semicolonSymbol  ";"
#define colonSymbol      ":"
#define slashSymbol      "/"
#define dollarsignSymbol "$"

// Numbers, short dates and times.
type 'itl0' {
    char period = ".";          // decimal point
    char comma = ",";           // between thousands
    char semicolon = ";";       // between the items of a list
    char dollarsign = "$";      // currency symbol, in three bytes
    char;
    char;
    boolean noLeadZero, leadingZero;
    boolean noTrailingZero, trailingZero;
    boolean paren, minusSign;   // a negative amount
    boolean trails, leads;      // the currency symbol
    fill nibble;

    byte monDayYear, dayMonYear, yearMonDay, monYearDay, dayYearMon, yearDayMon;
    boolean noCentury, century;
    boolean noMonthLeadZero, monthLeadZero;
    boolean noDayLeadZero, dayLeadZero;
    fill bit[5];
    char slash = "/";           // between the parts of a date

    byte twentyFourHour, twelveHourZeroCycle, twelveHour = 255;
    boolean noHoursLeadZero, hoursLeadZero;
    boolean noMinutesLeadZero, minutesLeadZero;
    boolean noSecondsLeadZero, secondsLeadZero;
    fill bit[5];
    string[4];                  // after a morning time
    string[4];                  // after an evening time
    char;                       // between the parts of a time
    char; char; char; char;     // on a 24-hour clock, after a morning time
    char; char; char; char;     // and after an evening time

    byte standard, metric = 255;
    byte;                       // region
    byte;                       // version
};

// Day and month names; whether to show the day's name; the order; the length of abbreviations; five separators;
// region and version.
#define _LONG_DATE_FIELDS \
    array [7] { pstring[15]; }; \
    array [12] { pstring[15]; }; \
    byte dayName, none = 255; \
    byte dayMonYear, monDayYear = 255; \
    byte noDayLeadZero, dayLeadZero = 255; \
    byte; \
    string[4]; string[4]; string[4]; string[4]; string[4]; \
    byte; \
    byte

// Long dates.
type 'itl1' {
    _LONG_DATE_FIELDS;
    switch {
    case oldFormat:
        key hex integer = $4E75;
    case extFormat:
        key hex integer = $A89F;
        hex integer;            // version
        hex integer;            // format
        integer;                // calendar

        // The offset and length of each of five lists.
        longint = moreDaysAt / 8;    longint = (moreMonthsAt - moreDaysAt) / 8;
        longint = moreMonthsAt / 8;  longint = (shortDaysAt - moreMonthsAt) / 8;
        longint = shortDaysAt / 8;   longint = (shortMonthsAt - shortDaysAt) / 8;
        longint = shortMonthsAt / 8; longint = (separatorsAt - shortMonthsAt) / 8;
        longint = separatorsAt / 8;  longint = (listsEndAt - separatorsAt) / 8;
    moreDaysAt:
        integer = $$CountOf(MoreDayEntries);    array MoreDayEntries { pstring; };    align word;
    moreMonthsAt:
        integer = $$CountOf(MoreMonthEntries);  array MoreMonthEntries { pstring; };  align word;
    shortDaysAt:
        integer = $$CountOf(ShortDayEntries);   array ShortDayEntries { pstring; };   align word;
    shortMonthsAt:
        integer = $$CountOf(ShortMonthEntries); array ShortMonthEntries { pstring; }; align word;
    separatorsAt:
        integer = $$CountOf(SeparatorEntries);  array SeparatorEntries { pstring; };  align word;
    listsEndAt:
    };
};

// The same two, before there were scripts.
type 'INTL' (0) as 'itl0';
type 'INTL' (1) {
    _LONG_DATE_FIELDS;
    hex string DefaultReturn = $"4E75";         // code that adjusts sorting
};

// A script's resources and fonts.
type 'itlb' {
    integer;                    // 'itl0' ID
    integer;                    // 'itl1' ID
    integer;                    // 'itl2' ID
    unsigned hex integer;       // flags
    integer;                    // 'itl4' ID
    integer;                    // 'itl5' ID
    unsigned integer;           // language
    unsigned integer;           // kinds of numerals and of calendar
    integer;                    // 'KCHR' ID
    integer;                    // icon ID
    unsigned longint;           // size of the script's record
    integer; unsigned integer;  // family and size of the monospaced font,
    integer; unsigned integer;  // the preferred one,
    integer; unsigned integer;  // the small one,
    integer; unsigned integer;  // the system's,
    integer; unsigned integer;  // applications',
    integer; unsigned integer;  // and that of help
    hex byte;                   // styles that the script allows
    hex byte;                   // the style of aliases
};

// The Script Manager's configuration.
type 'itlc' {
    unsigned integer;           // system script
    unsigned integer;           // size of the keyboard cache
    byte noFontForce, fontForce = 255;
    byte noIntlForce, intlForce = 255;
    byte noOldKeyboard, oldKeyboard = 255;
    unsigned hex byte;          // flags
    integer;                    // the script icon's distance from the end of the menu bar
    byte rightOffset, leftOffset = 255;
    byte;                       // unused
    unsigned integer;           // region
    boolean directionLeftRight, directionRightLeft;
    fill bit[15];
    hex string[32];             // unused
};

// Key combinations to replace on certain keyboards.
type 'itlk' {
    integer = $$CountOf(KeyEntries);
    wide array KeyEntries {
        integer;                // keyboard type
        hex byte; byte;         // modifiers and virtual key code to look for,
        hex byte; byte;         // masks for those,
        hex byte; byte;         // and their replacements
    };
};

// The order in which scripts, languages and regions sort. Each table starts with its highest code and a default.
type 'itlm' {
    unsigned hex integer;       // version
    unsigned hex integer;       // format
    integer = 3;                // tables, then the offset and length of each
    longint = scriptsAt / 8;   longint = (languagesAt - scriptsAt) / 8;
    longint = languagesAt / 8; longint = (regionsAt - languagesAt) / 8;
    longint = regionsAt / 8;   longint = (tablesEndAt - regionsAt) / 8;
scriptsAt:
    integer;
    integer;
    integer = $$CountOf(ScriptEntries);
    wide array ScriptEntries { integer; integer; };     // a script and its language
languagesAt:
    integer;
    integer;
    integer = $$CountOf(LanguageEntries);
    wide array LanguageEntries { integer; integer; };   // a language and its script
regionsAt:
    integer;
    integer;
    integer = $$CountOf(RegionEntries);
    wide array RegionEntries { integer; integer; };     // a region and its language
tablesEndAt:
};

#endif
