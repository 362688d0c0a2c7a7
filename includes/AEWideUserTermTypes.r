// AEUserTermTypes.r with braces around each set of flags. It must be read before that file.
#pragma once
#ifndef __AEWIDEUSERTERMTYPES_R__
#define __AEWIDEUSERTERMTYPES_R__

#define aeut_RezTemplateVersion 1
#include "AEUserTermTypes.r"

#endif
