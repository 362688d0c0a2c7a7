// Everything below graphics and windows.
#pragma once
#ifndef __CORESERVICES_R__
#define __CORESERVICES_R__

// To name a framework is to choose Carbon, unless the target is settled already.
#ifndef TARGET_API_MAC_CARBON
#define TARGET_API_MAC_CARBON 1
#endif

#include "CodeFragments.r"
#include "Components.r"
#include "Devices.r"
#include "Finder.r"
#include "Folders.r"
#include "Gestalt.r"
#include "IntlResources.r"
#include "MixedMode.r"
#include "OSUtils.r"

#endif
