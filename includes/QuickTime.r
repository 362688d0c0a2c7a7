// Carbon.r, with the types of QuickTime's components.
#pragma once
#ifndef __QUICKTIME_R__
#define __QUICKTIME_R__

#include "Carbon.r"
#include "ImageCodec.r"
#include "QuickTimeComponents.r"

#endif
