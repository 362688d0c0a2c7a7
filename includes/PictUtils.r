// The later name of Pict.r.
#pragma once
#ifndef __PICTUTILS_R__
#define __PICTUTILS_R__

#include "Pict.r"

#endif
