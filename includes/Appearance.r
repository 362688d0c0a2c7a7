// Where the Appearance Manager's types and constants were before Universal Interfaces 3.3.
#pragma once
#ifndef __APPEARANCE_R__
#define __APPEARANCE_R__

#include "ControlDefinitions.r"
#include "Dialogs.r"
#include "Menus.r"

// Font IDs for a 'dftb' entry with kDialogFontUseThemeFontIDMask.
#define kThemeSystemFont                0
#define kThemeSmallSystemFont           1
#define kThemeSmallEmphasizedSystemFont 2
#define kThemeViewsFont                 3
#define kThemeEmphasizedSystemFont      4
#define kThemeApplicationFont           5
#define kThemeLabelFont                 6

#endif
