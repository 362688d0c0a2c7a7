// The older name of CodeFragments.r.
#pragma once
#ifndef __CODEFRAGMENTTYPES_R__
#define __CODEFRAGMENTTYPES_R__

#include "CodeFragments.r"

#endif
