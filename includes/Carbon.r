// Nearly every standard type.
#pragma once
#ifndef __CARBON_R__
#define __CARBON_R__

// First, as it chooses the target.
#include "ApplicationServices.r"

#include "Appearance.r"
#include "ASRegistry.r"
#include "Balloons.r"
#include "CarbonEvents.r"
#include "Icons.r"
#include "Processes.r"
#include "Sound.r"

#endif
