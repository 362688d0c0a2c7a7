// Device drivers and desk accessories.
#pragma once
#ifndef __DEVICES_R__
#define __DEVICES_R__

#include "ConditionalMacros.r"

// What the driver needs, and which calls it answers.
#define _DRIVER_FLAGS \
    boolean = 0; \
    boolean dontNeedLock, needLock; \
    boolean dontNeedTime, needTime; \
    boolean dontNeedGoodbye, needGoodbye; \
    boolean noStatusEnable, statusEnable; \
    boolean noCtlEnable, ctlEnable; \
    boolean noWriteEnable, writeEnable; \
    boolean noReadEnable, readEnable; \
    byte = 0

type 'DRVR' {
    _DRIVER_FLAGS;
    integer;                    // ticks between periodic calls
    unsigned hex integer;       // event mask
    integer;                    // menu ID
    unsigned hex integer;       // offset of Open
    unsigned hex integer;       // Prime
    unsigned hex integer;       // Control
    unsigned hex integer;       // Status
    unsigned hex integer;       // Close
    pstring;                    // name
    hex string;                 // code
};

#endif
