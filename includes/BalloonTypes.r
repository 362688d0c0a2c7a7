// The older name of Balloons.r.
#ifndef __BALLOONTYPES_R__
#define __BALLOONTYPES_R__

#include "Balloons.r"

#endif
