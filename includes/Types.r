// The types of an ordinary application, under the name that MPW gave them.
#pragma once
#ifndef __TYPES_R__
#define __TYPES_R__

#ifndef SystemSevenOrLater
#define SystemSevenOrLater 0
#endif

#include "AppleEvents.r"
#include "Components.r"
#include "ControlDefinitions.r"
#include "DatabaseAccess.r"
#include "Dialogs.r"
#include "Finder.r"
#include "Icons.r"
#include "Menus.r"
#include "Processes.r"

#endif
