// Palettes. Quickdraw.r declares 'pltt'.
#ifndef __PALETTES_R__
#define __PALETTES_R__

#include "Quickdraw.r"

#endif
