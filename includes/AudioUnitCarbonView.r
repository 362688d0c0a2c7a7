// The kind of component that shows an Audio Unit's controls. AudioUnit.r defines it.
#pragma once
#ifndef __AUDIOUNITCARBONVIEW_R__
#define __AUDIOUNITCARBONVIEW_R__

#include "AudioUnit.r"

#endif
