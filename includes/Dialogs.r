// Dialogs, alerts, their items, and the Appearance Manager's additions to them.
#pragma once
#ifndef __DIALOGS_R__
#define __DIALOGS_R__

#include "MacWindows.r"

type 'DLOG' {
    _WINDOW_FIELDS;
    integer;                    // 'DITL' ID
    pstring;                    // title
#if !defined(DLOG_RezTemplateVersion)
    _POSITION;
#elif DLOG_RezTemplateVersion
    _POSITION_FIELDS;
#endif
};

type 'ALRT' {
    rect;
    integer;                    // 'DITL' ID
    wide array [4] {            // stages, from the fourth to the first
        boolean OK, Cancel;     // default button
        boolean invisible, visible;
        unsigned bitstring[2] silent, sound1, sound2, sound3;
    };
#if !defined(ALRT_RezTemplateVersion)
    _POSITION;
#elif ALRT_RezTemplateVersion
    _POSITION_FIELDS;
#endif
};

#define silentStage  OK, visible, silent
#define beepStage    OK, visible, sound1
#define silentStages { silentStage; silentStage; silentStage; silentStage; }
#define beepStages   { beepStage; beepStage; beepStage; beepStage; }

// An item is a flag and its kind, then data after a length byte: text, a resource ID or nothing.
#define _ITEM_KIND        boolean enabled, disabled; key bitstring[7]
#define _ITEM_RESOURCE_ID byte = 2; integer

type 'DITL' {
    integer = $$CountOf(ItemEntries) - 1;
    wide array ItemEntries {
        fill long;
        rect;
        switch {
        case UserItem:    _ITEM_KIND = 0;  byte = 0;
        case Button:      _ITEM_KIND = 4;  pstring;
        case CheckBox:    _ITEM_KIND = 5;  pstring;
        case RadioButton: _ITEM_KIND = 6;  pstring;
        case Control:     _ITEM_KIND = 7;  _ITEM_RESOURCE_ID;
        case StaticText:  _ITEM_KIND = 8;  pstring;
        case EditText:    _ITEM_KIND = 16; pstring;
        case Icon:        _ITEM_KIND = 32; _ITEM_RESOURCE_ID;
        case Picture:     _ITEM_KIND = 64; _ITEM_RESOURCE_ID;
        case HelpItem:
            _ITEM_KIND = 1;
            switch {            // the ID of the help resource; for an appended list, also the offset of its items
            case HMScanhdlg:       byte = 4; key integer = 1; integer;
            case HMScanhrct:       byte = 4; key integer = 2; integer;
            case HMScanAppendhdlg: byte = 6; key integer = 8; integer; integer;
            };
        };
        align word;
    };
};

type 'dctb' as 'wctb';
type 'actb' as 'wctb';

#define kDialogFlagsUseThemeBackground  1
#define kDialogFlagsUseControlHierarchy 2
#define kDialogFlagsHandleMovableModal  4
#define kDialogFlagsUseThemeControls    8

type 'dlgx' {
    switch {
    case versionZero:
        key integer = 0;
        unsigned longint;       // kDialogFlags...
    };
};

#define kAlertFlagsUseThemeBackground  1
#define kAlertFlagsUseControlHierarchy 2
#define kAlertFlagsAlertIsMovable      4
#define kAlertFlagsUseThemeControls    8

// kAlertFlags..., a reference constant and the kind of window. The title follows.
#define _ALERT_EXTRAS unsigned longint; longint; byte kUseClassicWindow, kUseThemeWindow; fill byte

type 'alrx' {
    switch {
    case versionZero: key integer = 0; _ALERT_EXTRAS; fill byte[16]; pstring;
    case versionOne:  key integer = 1; _ALERT_EXTRAS; pstring;
    };
};

// Which values of a 'dftb' entry apply.
#define kDialogFontNoFontStyle        0
#define kDialogFontUseFontMask        $001
#define kDialogFontUseFaceMask        $002
#define kDialogFontUseSizeMask        $004
#define kDialogFontUseForeColorMask   $008
#define kDialogFontUseBackColorMask   $010
#define kDialogFontUseModeMask        $020
#define kDialogFontUseJustMask        $040
#define kDialogFontUseThemeFontIDMask $080
#define kDialogFontUseAllMask         $0FF
#define kDialogFontAddFontSizeMask    $100
#define kDialogFontUseFontNameMask    $200
#define kDialogFontAddToMetaFontMask  $400

// The font of each item of the 'DITL' with the same ID.
type 'dftb' {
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
                integer;        // kDialogFont...
                integer;        // font ID
                integer;        // size
                integer;        // style
                integer;        // transfer mode
                integer;        // justification
                _RGB;           // text
                _RGB;           // background
                pstring;        // font name
            };
        };
    };
};

#endif
