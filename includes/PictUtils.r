// The later name of Pict.r.
#ifndef __PICTUTILS_R__
#define __PICTUTILS_R__

#include "Pict.r"

#endif
