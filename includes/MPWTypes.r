// 'DRVW': a driver's header for code that starts with a table of five jumps, as MPW's driver library does.
#pragma once
#ifndef __MPWTYPES_R__
#define __MPWTYPES_R__

#include "Devices.r"

// The events that a desk accessory takes.
#define mDownMask   2
#define mUpMask     4
#define keyDownMask 8
#define keyUpMask   16
#define autoKeyMask 32
#define updateMask  64
#define diskMask    128
#define activMask   256
#define networkMask 1024
#define driverMask  2048
#define everyEvent  (-1)

type 'DRVW' {
    _DRIVER_FLAGS;
    unsigned integer;           // ticks between periodic calls
    integer;                    // event mask
    integer;                    // menu ID
    integer = 50;               // offset of Open, just after this header
    integer = 54;               // Prime
    integer = 58;               // Control
    integer = 62;               // Status
    integer = 66;               // Close
    pstring[31];                // name
    hex string;                 // code
};

#endif
