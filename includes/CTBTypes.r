// The older name of CommResources.r.
#pragma once
#ifndef __CTBTYPES_R__
#define __CTBTYPES_R__

#include "CommResources.r"

#endif
