// The application's resources. English.r or French.r comes first, and gives the words.

#include "Types.r"
#include "SysTypes.r"
#include "Hello.h"

// The second item of two menus is a dividing line.
#define ALL_BUT_THE_SECOND 0x7FFFFFFD

resource 'MBAR' (kMenuBar) {
    { kAppleMenu, kFileMenu, kEditMenu }
};

resource 'MENU' (kAppleMenu) {
    kAppleMenu, textMenuProc, ALL_BUT_THE_SECOND, enabled, apple,
    {
        ABOUT, noIcon, noKey, noMark, plain;
        "-", noIcon, noKey, noMark, plain;
    }
};

resource 'MENU' (kFileMenu) {
    kFileMenu, textMenuProc, allEnabled, enabled, FILE_MENU,
    {
        QUIT, noIcon, "Q", noMark, plain;
    }
};

resource 'MENU' (kEditMenu) {
    kEditMenu, textMenuProc, ALL_BUT_THE_SECOND, enabled, EDIT_MENU,
    {
        UNDO, noIcon, "Z", noMark, plain;
        "-", noIcon, noKey, noMark, plain;
        CUT, noIcon, "X", noMark, plain;
        COPY, noIcon, "C", noMark, plain;
        PASTE, noIcon, "V", noMark, plain;
        CLEAR, noIcon, noKey, noMark, plain;
    }
};

resource 'WIND' (kWindow, purgeable) {
    {100, 96, 220, 416}, noGrowDocProc, visible, goAway, 0, WINDOW_TITLE
};

resource 'ALRT' (kAboutBox, purgeable) {
    {70, 96, 190, 416}, kAboutBox, silentStages
};

resource 'DITL' (kAboutBox, purgeable) {
    {
        {88, 248, 108, 308}, Button { enabled, "OK" };
        {12, 20, 44, 52}, Icon { disabled, kIcon };
        {12, 72, 32, 308}, StaticText { disabled, "^0" };
        {36, 72, 76, 308}, StaticText { disabled, "^1" };
    }
};

// The Finder finds the icon through the creator, the bundle and the file reference.

data 'Helo' (0, purgeable) {
    $"00"
};

resource 'BNDL' (128, purgeable) {
    'Helo', 0,
    {
        'ICN#', { 0, kIcon };
        'FREF', { 0, 128 };
    }
};

resource 'FREF' (128, purgeable) {
    'APPL', 0, ""
};

// SetVersion puts the real number in.
resource 'vers' (1, purgeable) {
    0, 0, release, 0, REGION, "0.0", "0.0, an example from forksmith"
};

resource 'SIZE' (-1) {
    reserved, ignoreSuspendResumeEvents, reserved, cannotBackground, needsActivateOnFGSwitch,
    backgroundAndForeground, dontGetFrontClicks, ignoreAppDiedEvents, is32BitCompatible,
    notHighLevelEventAware, onlyLocalHLEvents, notStationeryAware, dontUseTextEditServices,
    reserved, reserved, reserved,
    128 * 1024, 96 * 1024
};
