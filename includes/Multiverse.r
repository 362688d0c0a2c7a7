// The types that Retro68's free interfaces keep in one file of this name.
#pragma once
#ifndef __MULTIVERSE_R__
#define __MULTIVERSE_R__

#include "CodeFragments.r"
#include "Dialogs.r"
#include "Finder.r"
#include "Icons.r"
#include "Menus.r"
#include "MixedMode.r"
#include "Processes.r"

#endif
