/* The Macintosh Toolbox for GCC: enough inline calls for an application. docs/gcc.md shows how to add more. */
#ifndef FORKSMITH_TOOLBOX_H
#define FORKSMITH_TOOLBOX_H

#include "toolbox/calls.h"
#include "toolbox/types.h"

#include "toolbox/system.h"
#include "toolbox/quickdraw.h"
#include "toolbox/interface.h"

#endif
