// The older name of MacWindows.r.
#pragma once
#ifndef __WINDOWS_R__
#define __WINDOWS_R__

#include "MacWindows.r"

#endif
