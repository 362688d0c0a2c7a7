// High-level events.
#pragma once
#ifndef __EPPC_R__
#define __EPPC_R__

#include "ConditionalMacros.r"

// The port through which an application receives them.
type 'eppc' {
    unsigned longint;           // flags
    unsigned longint;           // unused
    unsigned integer;           // script of the name
    pstring[32];                // name
};

// A dispatch table for Apple events.
type 'aedt' {
    wide array EventEntries {
        literal longint;        // event class
        literal longint;        // event ID
        unsigned longint;       // the application's own value
    };
};

#endif
