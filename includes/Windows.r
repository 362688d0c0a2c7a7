// The older name of MacWindows.r.
#ifndef __WINDOWS_R__
#define __WINDOWS_R__

#include "MacWindows.r"

#endif
