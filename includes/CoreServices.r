// Everything below graphics and windows.
#ifndef __CORESERVICES_R__
#define __CORESERVICES_R__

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
