// Expansion slots.
#pragma once
#ifndef __SLOTS_R__
#define __SLOTS_R__

#include "ConditionalMacros.r"

// How the slots lie in the case.
#define horizAscending  0
#define horizDescending 1
#define vertAscending   2
#define vertDescending  3

// From the hardware's slot numbers to those that the user sees.
type 'pslt' {
    integer = $$CountOf(SlotEntries);
    integer;                    // how they lie
    longint;                    // flags
    wide array SlotEntries {
        integer;                // hardware number
        integer;                // visible number
    };
};

#endif
