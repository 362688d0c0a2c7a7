// Balloon help for menus, dialogs, windows and the Finder.
#pragma once
#ifndef __BALLOONS_R__
#define __BALLOONS_R__

#include "ConditionalMacros.r"

#define HelpMgrVersion       2
#define hmBalloonHelpVersion 2
#define kHMHelpID            (-5696)
#define kHMHelpMenuID        (-16490)
#define kBalloonWDEFID       126

// Options, under both their names.
#define hmDefaultOptions       0
#define hmUseSubID             1
#define hmUseSubIDMask         1
#define hmAbsoluteCoords       2
#define hmAbsoluteCoordsMask   2
#define hmSaveBitsNoWindow     4
#define hmSaveBitsNoWindowMask 4
#define hmSaveBitsWindow       8
#define hmSaveBitsWindowMask   8
#define hmMatchInTitle         16
#define hmMatchInTitleMask     16

// Options, the balloon's definition procedure and its variant, then the count, which leaves out any default item.
#define _HELP_HEADER longint; integer; integer; integer = $$CountOf(HelpEntries)

// An item is its size and one of _HELP_CASES. Those depend on three macros that each type sets for itself.
#define _HELP_CASES \
    case HMStringItem:    key integer = 1; _HELP_PLACE; _HELP_TEXTS; align word; \
    case HMPictItem:      key integer = 2; _HELP_PLACE; _HELP_NUMBERS; \
    case HMStringResItem: key integer = 3; _HELP_PLACE; _HELP_NUMBERS; _HELP_NUMBERS; \
    case HMTEResItem:     key integer = 6; _HELP_PLACE; _HELP_NUMBERS; \
    case HMSTRResItem:    key integer = 7; _HELP_PLACE; _HELP_NUMBERS; \
    case HMSkipItem:      key integer = 256

#define _HELP_ITEM_SIZE \
    itemAt: integer = (itemEndAt[$$ArrayIndex(HelpEntries)] - itemAt[$$ArrayIndex(HelpEntries)]) / 8

#define _HELP_LIST array HelpEntries { _HELP_ITEM_SIZE; switch { _HELP_CASES; }; itemEndAt: }

// What is shown for anything that the list leaves out.
#define _HELP_DEFAULT defaultAt: integer = (defaultEndAt - defaultAt) / 8; switch { _HELP_CASES; }; defaultEndAt:

#define _FOUR_TEXTS   pstring; pstring; pstring; pstring
#define _FOUR_NUMBERS integer; integer; integer; integer

// Menus and dialogs have four messages: for an item that is enabled, dimmed, checked, and marked in another way.
#define _HELP_TEXTS   _FOUR_TEXTS
#define _HELP_NUMBERS _FOUR_NUMBERS
#define _HELP_PLACE

type 'hmnu' {
    integer;                    // version
    _HELP_HEADER;
    _HELP_DEFAULT;
    array HelpEntries {         // the title, then the items
        _HELP_ITEM_SIZE;
        switch {
        _HELP_CASES;
        case HMCompareItem:     // help that applies while the item has this text
            key integer = 512;
            pstring;
            align word;
            switch { _HELP_CASES; };
        case HMNamedResourceItem:       // help in the resource of this type that is named like the item
            key integer = 1024;
            literal longint;
        };
    itemEndAt:
    };
};

// The balloon's tip, and the area that it explains.
#define _HELP_PLACE point; rect

type 'hdlg' {
    integer;                    // version
    integer;                    // number of dialog items before the first entry
    _HELP_HEADER;
    _HELP_DEFAULT;
    _HELP_LIST;
};

// The remaining types have one message.
#define _HELP_TEXTS   pstring
#define _HELP_NUMBERS integer

// Fixed areas of a window.
type 'hrct' {
    integer;                    // version
    _HELP_HEADER;
    array HelpEntries {
        _HELP_ITEM_SIZE;
        switch {
        _HELP_CASES;
            _HELP_PLACE;        // here even HMSkipItem has a place

        // An area that holds a control has a message for each of its states.
        case HMTrackControlStringItem:    key integer = $801; _HELP_PLACE; _FOUR_TEXTS; align word;
        case HMTrackControlPictItem:      key integer = $802; _HELP_PLACE; _FOUR_NUMBERS;
        case HMTrackControlStringResItem: key integer = $803; _HELP_PLACE; _FOUR_NUMBERS; _FOUR_NUMBERS;
        case HMTrackControlTEResItem:     key integer = $806; _HELP_PLACE; _FOUR_NUMBERS;
        case HMTrackControlSTRResItem:    key integer = $807; _HELP_PLACE; _FOUR_NUMBERS;
        };
    itemEndAt:
    };
};

#define _HELP_PLACE

// Replaces the system's help for the parts of a window's frame.
type 'hovr' {
    integer;                    // version
    _HELP_HEADER;
    _HELP_DEFAULT;
    _HELP_LIST;
};

// The application's icon in the Finder.
type 'hfdr' {
    integer;                    // version
    _HELP_HEADER;
    _HELP_LIST;
};

// Which 'hrct' or 'hdlg' belongs to which window.
type 'hwin' {
    integer;                    // version
    longint;                    // options
    integer = $$CountOf(WindowEntries);
    wide array WindowEntries {
        integer;                // ID and type of the help resource
        literal longint;
        integer;                // characters of the title to compare; if negative, a window kind
        pstring;                // title
        align word;
    };
};

#endif
