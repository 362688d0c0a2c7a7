// Windows and their colours.
#pragma once
#ifndef __MACWINDOWS_R__
#define __MACWINDOWS_R__

#include "Quickdraw.r"

// The fields with which a window or a dialog begins: bounds, kind, visibility, close box and reference constant.
#define _WINDOW_FIELDS \
    rect; \
    integer documentProc, dBoxProc, plainDBox, altDBoxProc, noGrowDocProc, movableDBoxProc, \
        zoomDocProc = 8, zoomNoGrow = 12, rDocProc = 16; \
    byte invisible, visible; fill byte; \
    byte noGoAway, goAway; fill byte; \
    unsigned hex longint

#define _POSITION_FIELDS \
    align word; \
    unsigned hex integer noAutoCenter, \
        centerMainScreen = $280A, alertPositionMainScreen = $300A, staggerMainScreen = $380A, \
        centerParentWindowScreen = $680A, alertPositionParentWindowScreen = $700A, staggerParentWindowScreen = $780A, \
        centerParentWindow = $A80A, alertPositionParentWindow = $B00A, staggerParentWindow = $B80A

// System 7 added the position. A source may leave it out, unless it says that it is for System 7.
#define _POSITION optional { _POSITION_FIELDS; }
#ifdef SystemSevenOrLater
#if SystemSevenOrLater - 0      // the subtraction lets an empty definition through
#define _POSITION _POSITION_FIELDS
#endif
#endif

type 'WIND' {
    _WINDOW_FIELDS;
    pstring Untitled = "Untitled";
#if !defined(WIND_RezTemplateVersion)
    _POSITION;
#elif WIND_RezTemplateVersion
    _POSITION_FIELDS;
#endif
};

#ifndef wctb_RezTemplateVersion
#define wctb_RezTemplateVersion _DEFAULT_LAYOUT
#endif
type 'wctb' {
#if wctb_RezTemplateVersion == _RAW_LAYOUT
    _GIVEN_TABLE_HEAD;
#elif defined(evenNewerTemp)
    longint = 0;
    integer = 1;                // the flags that Apple's own system software has here
#else
    _ZERO_TABLE_HEAD;
#endif
    _COLOR_COUNT;
    wide array ColorEntries {
        integer wContentColor, wFrameColor, wTextColor, wHiliteColor, wTitleBarColor, wHiliteLight, wHiliteDark,
            wTitleBarLight, wTitleBarDark, wDialogLight, wDialogDark, wTingeLight, wTingeDark;
        _RGB;
    };
};

// The Appearance Manager's kinds of window: documents,
#define kWindowDocumentProc              1024
#define kWindowGrowDocumentProc          1025
#define kWindowVertZoomDocumentProc      1026
#define kWindowVertZoomGrowDocumentProc  1027
#define kWindowHorizZoomDocumentProc     1028
#define kWindowHorizZoomGrowDocumentProc 1029
#define kWindowFullZoomDocumentProc      1030
#define kWindowFullZoomGrowDocumentProc  1031

// dialogs, alerts and sheets,
#define kWindowPlainDialogProc        1040
#define kWindowShadowDialogProc       1041
#define kWindowModalDialogProc        1042
#define kWindowMovableModalDialogProc 1043
#define kWindowAlertProc              1044
#define kWindowMovableAlertProc       1045
#define kWindowMovableModalGrowProc   1046
#define kWindowSheetProc              1088
#define kWindowSimpleProc             1104
#define kWindowSimpleFrameProc        1105
#define kWindowSheetAlertProc         1120

// and floating windows, with the title bar on top or at the side.
#define kWindowFloatProc                  1057
#define kWindowFloatGrowProc              1059
#define kWindowFloatVertZoomProc          1061
#define kWindowFloatVertZoomGrowProc      1063
#define kWindowFloatHorizZoomProc         1065
#define kWindowFloatHorizZoomGrowProc     1067
#define kWindowFloatFullZoomProc          1069
#define kWindowFloatFullZoomGrowProc      1071
#define kWindowFloatSideProc              1073
#define kWindowFloatSideGrowProc          1075
#define kWindowFloatSideVertZoomProc      1077
#define kWindowFloatSideVertZoomGrowProc  1079
#define kWindowFloatSideHorizZoomProc     1081
#define kWindowFloatSideHorizZoomGrowProc 1083
#define kWindowFloatSideFullZoomProc      1085
#define kWindowFloatSideFullZoomGrowProc  1087

// Later names of the positions.
#define kWindowNoPosition                      0
#define kWindowDefaultPosition                 0
#define kWindowCenterMainScreen                $280A
#define kWindowAlertPositionMainScreen         $300A
#define kWindowStaggerMainScreen               $380A
#define kWindowCenterParentWindowScreen        $680A
#define kWindowAlertPositionParentWindowScreen $700A
#define kWindowStaggerParentWindowScreen       $780A
#define kWindowCenterParentWindow              $A80A
#define kWindowAlertPositionParentWindow       $B00A
#define kWindowStaggerParentWindow             $B80A

#endif
