// The types of system software, and 'vers', under the name that MPW gave them.
#pragma once
#ifndef __SYSTYPES_R__
#define __SYSTYPES_R__

#include "Devices.r"
#include "Displays.r"
#include "Finder.r"
#include "Folders.r"
#include "Fonts.r"
#include "IntlResources.r"
#include "OSUtils.r"
#include "PPCToolbox.r"
#include "Slots.r"
#include "Sound.r"

#endif
