// The Gestalt names of the processors, which some sources give as the platform of a 'thng'.
#ifndef __GESTALT_R__
#define __GESTALT_R__

#include "ConditionalMacros.r"

#define gestalt68k     1
#define gestaltPowerPC 2

#endif
