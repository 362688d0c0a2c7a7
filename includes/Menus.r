// Menus, menu bars, their colours, and the Appearance Manager's additions to them.
#pragma once
#ifndef __MENUS_R__
#define __MENUS_R__

#include "ConditionalMacros.r"

#define kMenuStdMenuProc 63

type 'MENU' {
    integer;                    // menu ID
    fill long;
    integer textMenuProc;
    fill word;
    unsigned hex bitstring[31] allEnabled = $7FFFFFFF;      // one bit for each item; the lowest is the first
    boolean disabled, enabled;  // the menu as a whole
    pstring apple = "\$14";     // title
    wide array ItemEntries {
        pstring;
        byte noIcon;
        char noKey = "\$00", hierarchicalMenu = "\$1B";
        char noMark = "\$00", check = "\$12";               // for a hierarchical item, the submenu's ID
        fill bit;
        unsigned bitstring[7] plain;
    };
    byte = 0;
};

type 'MBAR' {
    integer = $$CountOf(MenuEntries);
    wide array MenuEntries {
        integer;                // 'MENU' ID
    };
};

type 'mctb' {
    integer = $$CountOf(ItemEntries);
    wide array ItemEntries {
        integer mctbLast = -99; // menu ID
        integer;                // item
        wide array [4] { unsigned integer; unsigned integer; unsigned integer; };
        fill word;
    };
};

// More about each item of the 'MENU' with the same ID.
type 'xmnu' {
    switch {
    case versionZero:
        key integer = 0;
        integer = $$CountOf(ItemEntries);
        array ItemEntries {
            switch {
            case skipItem:
                key integer = 0;
            case dataItem:
                key integer = 1;
                literal longint;                            // command
                unsigned hex byte;                          // kMenu...Modifier
                fill byte[5];
                longint sysScript = -1, currScript = -2;    // text encoding
                unsigned longint;                           // two reference constants
                unsigned longint;
                unsigned integer noHierID;                  // submenu
                unsigned integer sysFont;
                integer naturalGlyph;                       // kMenu...Glyph
            };
        };
    };
};

#define kMenuNoModifiers       0
#define kMenuShiftModifier     1
#define kMenuOptionModifier    2
#define kMenuControlModifier   4
#define kMenuNoCommandModifier 8

// The keys that a shortcut can show as a picture.
enum {
    kMenuNullGlyph, kMenuTabRightGlyph = $02, kMenuTabLeftGlyph, kMenuEnterGlyph, kMenuShiftGlyph, kMenuControlGlyph,
    kMenuOptionGlyph, kMenuSpaceGlyph = $09, kMenuDeleteRightGlyph, kMenuReturnGlyph, kMenuCommandGlyph = $11,
    kMenuDeleteLeftGlyph = $17, kMenuEscapeGlyph = $1B, kMenuClearGlyph, kMenuBlankGlyph = $61, kMenuPageUpGlyph,
    kMenuCapsLockGlyph, kMenuLeftArrowGlyph, kMenuRightArrowGlyph, kMenuNorthwestArrowGlyph, kMenuHelpGlyph,
    kMenuUpArrowGlyph, kMenuSoutheastArrowGlyph, kMenuDownArrowGlyph, kMenuPageDownGlyph,
    kMenuF1Glyph = $6F, kMenuF2Glyph, kMenuF3Glyph, kMenuF4Glyph, kMenuF5Glyph, kMenuF6Glyph, kMenuF7Glyph,
    kMenuF8Glyph, kMenuF9Glyph, kMenuF10Glyph, kMenuF11Glyph, kMenuF12Glyph,
    kMenuF13Glyph = $87, kMenuF14Glyph, kMenuF15Glyph
};

#endif
