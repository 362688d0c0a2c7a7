// The Appearance Manager's kinds of control, and the resources that describe lists and tabs.
#pragma once
#ifndef __CONTROLDEFINITIONS_R__
#define __CONTROLDEFINITIONS_R__

#include "Controls.r"

// A list box.
type 'ldes' {
    switch {
    case versionZero:
        key integer = 0;
        integer;                // rows
        integer;                // columns
        integer;                // cell height
        integer;                // cell width
        byte noVertScroll, hasVertScroll;
        fill byte;
        byte noHorizScroll, hasHorizScroll;
        fill byte;
        integer;                // 'LDEF' ID
        byte noGrowSpace, hasGrowSpace;
        fill byte;
    };
};

type 'tab#' {
    switch {
    case versionZero:
        key integer = 0;
        integer = $$CountOf(TabEntries);
        wide array TabEntries {
            integer;            // icon suite ID
            pstring;            // title
            fill byte[6];
        };
    };
};

// Buttons.
#define kControlPushButtonProc            368
#define kControlCheckBoxProc              369
#define kControlRadioButtonProc           370
#define kControlCheckBoxAutoToggleProc    371
#define kControlRadioButtonAutoToggleProc 372
#define kControlPushButLeftIconProc       374
#define kControlPushButRightIconProc      375
#define kControlRadioGroupProc            416

#define kControlCheckBoxUncheckedValue    0
#define kControlCheckBoxCheckedValue      1
#define kControlCheckBoxMixedValue        2
#define kControlRadioButtonUncheckedValue 0
#define kControlRadioButtonCheckedValue   1
#define kControlRadioButtonMixedValue     2

// Bevel buttons. The behaviour is added to the kind of content, in the minimum.
#define kControlBevelButtonSmallBevelProc     32
#define kControlBevelButtonNormalBevelProc    33
#define kControlBevelButtonLargeBevelProc     34
#define kControlBevelButtonMenuOnBottom       0
#define kControlBevelButtonMenuOnRight        4
#define kControlBevelButtonMenuOnRightVariant 4
#define kControlBehaviorPushbutton            $0000
#define kControlBehaviorSingleValueMenu       $0000
#define kControlBehaviorToggles               $0100
#define kControlBehaviorSticky                $0200
#define kControlBehaviorCommandMenu           $2000
#define kControlBehaviorMultiValueMenu        $4000
#define kControlBehaviorOffsetContents        $8000

// Pop-up menus and their arrows.
#define kControlPopupButtonProc           400
#define kControlPopupFixedWidthVariant    1
#define kControlPopupVariableWidthVariant 2
#define kControlPopupUseAddResMenuVariant 4
#define kControlPopupUseWFontVariant      8
#define kControlPopupArrowEastProc        192
#define kControlPopupArrowWestProc        193
#define kControlPopupArrowNorthProc       194
#define kControlPopupArrowSouthProc       195
#define kControlPopupArrowSmallEastProc   196
#define kControlPopupArrowSmallWestProc   197
#define kControlPopupArrowSmallNorthProc  198
#define kControlPopupArrowSmallSouthProc  199

// Controls that set or show a quantity.
#define kControlSliderProc             48
#define kControlSliderLiveFeedback     1
#define kControlSliderHasTickMarks     2
#define kControlSliderReverseDirection 4
#define kControlSliderNonDirectional   8
#define kControlProgressBarProc        80
#define kControlRelevanceBarProc       81
#define kControlLittleArrowsProc       96
#define kControlChasingArrowsProc      112
#define kControlScrollBarProc          384
#define kControlScrollBarLiveProc      386

// Clocks. The flags are the value.
#define kControlClockTimeProc        240
#define kControlClockTimeSecondsProc 241
#define kControlClockDateProc        242
#define kControlClockMonthYearProc   243
#define kControlClockNoFlags         0
#define kControlClockIsDisplayOnly   1
#define kControlClockIsLive          2

// Text and lists.
#define kControlEditTextProc                272
#define kControlEditTextPasswordProc        274
#define kControlEditTextInlineInputProc     276
#define kControlStaticTextProc              288
#define kControlListBoxProc                 352
#define kControlListBoxAutoSizeProc         353
#define kControlScrollTextBoxProc           432
#define kControlScrollTextBoxAutoScrollProc 433

// Images.
#define kControlImageWellProc        176
#define kControlPictureProc          304
#define kControlPictureNoTrackProc   305
#define kControlIconProc             320
#define kControlIconNoTrackProc      321
#define kControlIconSuiteProc        322
#define kControlIconSuiteNoTrackProc 323
#define kControlIconRefProc          324
#define kControlIconRefNoTrackProc   325

// Disclosure triangles and tabs.
#define kControlTriangleProc                     64
#define kControlTriangleLeftFacingProc           65
#define kControlTriangleAutoToggleProc           66
#define kControlTriangleLeftFacingAutoToggleProc 67
#define kControlTabLargeProc                     128
#define kControlTabSmallProc                     129
#define kControlTabLargeNorthProc                128
#define kControlTabSmallNorthProc                129
#define kControlTabLargeSouthProc                130
#define kControlTabSmallSouthProc                131
#define kControlTabLargeEastProc                 132
#define kControlTabSmallEastProc                 133
#define kControlTabLargeWestProc                 134
#define kControlTabSmallWestProc                 135

// Frames and panes.
#define kControlSeparatorLineProc                144
#define kControlGroupBoxTextTitleProc            160
#define kControlGroupBoxCheckBoxProc             161
#define kControlGroupBoxPopupButtonProc          162
#define kControlGroupBoxSecondaryTextTitleProc   164
#define kControlGroupBoxSecondaryCheckBoxProc    165
#define kControlGroupBoxSecondaryPopupButtonProc 166
#define kControlPlacardProc                      224
#define kControlUserPaneProc                     256
#define kControlWindowHeaderProc                 336
#define kControlWindowListViewHeaderProc         337

#endif
