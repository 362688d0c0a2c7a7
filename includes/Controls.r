// Controls and their colours. ControlDefinitions.r has the Appearance Manager's kinds.
#pragma once
#ifndef __CONTROLS_R__
#define __CONTROLS_R__

#include "Quickdraw.r"

type 'CNTL' {
    rect;
    integer;                    // value
    byte invisible, visible;
    fill byte;
    integer;                    // maximum
    integer;                    // minimum
    integer pushButProc, checkBoxProc, radioButProc,
        pushButProcUseWFont = 8, checkBoxProcUseWFont, radioButProcUseWFont, scrollBarProc = 16;
    longint;                    // reference constant
    pstring;                    // title
};

type 'cctb' {
#ifdef oldTemp
    _GIVEN_TABLE_HEAD;
#else
    _ZERO_TABLE_HEAD;
#endif
    _COLOR_COUNT;
    wide array ColorEntries {
        integer cFrameColor, cBodyColor, cTextColor, cElevatorColor, cFillPatColor, cArrowsLight, cArrowsDark,
            cThumbLight, cThumbDark, cHiliteLight, cHiliteDark, cTitleBarLight, cTitleBarDark, cTingeLight, cTingeDark;
        _RGB;
    };
};

// The kinds again, as macros, so that a variant can be added to one.
#define pushButProc       0
#define checkBoxProc      1
#define radioButProc      2
#define scrollBarProc     16
#define popupMenuProc     1008
#define popupMenuCDEFproc 1008

#define kControlNoVariant                    0
#define kControlUsesOwningWindowsFontVariant 8

// Variants of a pop-up menu.
#define popupFixedWidth    1
#define popupVariableWidth 2
#define popupReserved      2
#define popupUseAddResMenu 4
#define popupUseWFont      8

// A pop-up menu takes the justification and style of its title as its value.
#define popupTitleLeftJust   $0000
#define popupTitleCenterJust $0001
#define popupTitleRightJust  $00FF
#define popupTitleBold       $0100
#define popupTitleItalic     $0200
#define popupTitleUnderline  $0400
#define popupTitleOutline    $0800
#define popupTitleShadow     $1000
#define popupTitleCondense   $2000
#define popupTitleExtend     $4000
#define popupTitleNoStyle    $8000

// What a button or an image well shows.
#define kControlNoContent           0
#define kControlContentTextOnly     0
#define kControlContentIconSuiteRes 1
#define kControlContentCIconRes     2
#define kControlContentPictRes      3
#define kControlContentICONRes      4
#define kControlContentIconRef      132

// A user pane takes its features as its value.
#define kControlSupportsGhosting     $0001
#define kControlSupportsEmbedding    $0002
#define kControlSupportsFocus        $0004
#define kControlWantsIdle            $0008
#define kControlWantsActivate        $0010
#define kControlHandlesTracking      $0020
#define kControlSupportsDataAccess   $0040
#define kControlHasSpecialBackground $0080
#define kControlGetsFocusOnClick     $0100
#define kControlSupportsCalcBestRect $0200
#define kControlSupportsLiveFeedback $0400
#define kControlHasRadioBehavior     $0800

// Font IDs that stand for the theme's fonts.
#define kControlFontBigSystemFont       (-1)
#define kControlFontSmallSystemFont     (-2)
#define kControlFontSmallBoldSystemFont (-3)
#define kControlFontViewSystemFont      (-4)

#endif
