// Monitors and their colour lookup.
#pragma once
#ifndef __DISPLAYS_R__
#define __DISPLAYS_R__

#include "ConditionalMacros.r"

// The queue sizes for making inverse colour tables of 3, 4 and 5 bits.
type 'mitq' {
    wide array [3] { unsigned longint; };
};

// How the monitors are set up.
type 'scrn' {
    integer = $$CountOf(ScreenEntries);
    array ScreenEntries {
        unsigned hex integer;   // hardware ID of the card
        integer;                // slot
        unsigned hex longint;   // base address
        integer;                // mode
        integer = $77FE;        // the mask for the flags that follow
        boolean inactive, active;
        fill bit[3];
        boolean auxillaryScreen, mainScreen;
        bitstring[10] = 0;
        boolean monochrome, color;
        integer;                // 'clut' ID
        integer;                // 'gama' ID
        rect;                   // place on the desktop
        integer = $$CountOf(CallEntries);
        wide array CallEntries {
            integer;            // control code for the driver
            wstring;            // its parameters
            align word;
        };
    };
};

#endif
