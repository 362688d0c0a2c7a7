// The keyboard, the mouse and the ROM.
#pragma once
#ifndef __OSUTILS_R__
#define __OSUTILS_R__

#include "ConditionalMacros.r"

// From a keyboard's own key codes to virtual ones.
type 'KMAP' {
    integer;                    // ID
    integer;                    // version
    wide array [128] { byte; }; // with the high bit set, the key has an exception
    integer = $$CountOf(ExceptionEntries);
    wide array ExceptionEntries {
        byte;                   // key code
        boolean noXor, Xor;
        fill bit[3];
        bitstring[4];           // ADB command
        pstring;                // its data
    };
};

// From virtual key codes to characters.
type 'KCHR' {
    integer;                    // version
    wide array [256] { byte; }; // the table to use for each state of the modifiers
    integer = $$CountOf(TableEntries);
    array TableEntries {
        wide array [128] { char; };
    };
    integer = $$CountOf(DeadKeyEntries);
    array DeadKeyEntries {
        byte;                   // table
        byte;                   // virtual key code
        integer = $$CountOf(CompletionEntries);
        wide array CompletionEntries {
            char;               // the character typed next
            char;               // the result
        };
        char;                   // two bytes to type when nothing completes it
        char;
    };
};

// The picture of a keyboard in Key Caps.
type 'KCAP' {
    rect;                       // keyboard
    rect;                       // text field
    integer = $$CountOf(ShapeEntries);
    array ShapeEntries {
        integer = $$CountOf(CornerEntries) - 1;
        wide array CornerEntries { point; };
        integer = $$CountOf(KeyEntries) - 1;
        wide array KeyEntries {
            byte;               // modifier mask
            boolean or, and;    // how to apply it
            bitstring[7];       // virtual key code
            integer;            // distance down and across from the previous key
            integer;
        };
    };
};

// Mouse tracking: the thresholds of eight speeds.
type 'mcky' {
    wide array [8] { unsigned byte; };
};

// Acceleration curves of a pointing device. The numbers are in fixed point.
type 'accl' {
    literal longint classAbsolute, classMouse, classTrackball, classScratchPad, classJoystick, classRelTablet;
    integer = $$CountOf(CurveEntries);
    array CurveEntries {
        unsigned hex longint;   // acceleration
        integer = $$CountOf(SpeedEntries);
        wide array SpeedEntries {
            unsigned hex longint;       // of the device
            unsigned hex longint;       // of the cursor
        };
    };
};

// The resources of a ROM that the System file replaces.
type 'ROv#' {
    unsigned hex integer;       // ROM version
    integer = $$CountOf(ResourceEntries) - 1;
    wide array ResourceEntries {
        literal longint;        // type
        integer;                // ID
    };
};

#endif
