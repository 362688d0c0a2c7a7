// The older name of Balloons.r.
#pragma once
#ifndef __BALLOONTYPES_R__
#define __BALLOONTYPES_R__

#include "Balloons.r"

#endif
