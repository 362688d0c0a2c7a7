// CoreServices.r, with graphics, fonts and Apple events.
#pragma once
#ifndef __APPLICATIONSERVICES_R__
#define __APPLICATIONSERVICES_R__

// First, as it chooses the target.
#include "CoreServices.r"

#include "AERegistry.r"
#include "AEUserTermTypes.r"
#include "Fonts.r"

#endif
