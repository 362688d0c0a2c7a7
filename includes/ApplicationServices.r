// CoreServices.r, with graphics, fonts and Apple events.
#ifndef __APPLICATIONSERVICES_R__
#define __APPLICATIONSERVICES_R__

#include "AERegistry.r"
#include "AEUserTermTypes.r"
#include "CoreServices.r"
#include "Fonts.r"

#endif
