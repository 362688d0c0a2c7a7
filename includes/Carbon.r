// Nearly every standard type.
#ifndef __CARBON_R__
#define __CARBON_R__

#include "Appearance.r"
#include "ApplicationServices.r"
#include "ASRegistry.r"
#include "Balloons.r"
#include "CarbonEvents.r"
#include "Icons.r"
#include "Processes.r"
#include "Sound.r"

#endif
