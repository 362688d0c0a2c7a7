// Palettes. Quickdraw.r declares 'pltt'.
#pragma once
#ifndef __PALETTES_R__
#define __PALETTES_R__

#include "Quickdraw.r"

#endif
