// Program-to-program communication.
#pragma once
#ifndef __PPCTOOLBOX_R__
#define __PPCTOOLBOX_R__

#include "ConditionalMacros.r"

// Settings of the PPC browser.
type 'ppcc' {
    unsigned byte;              // name lookup: interval
    unsigned byte;              // and number of tries
    integer;                    // lookups that a silent machine stays listed for
    integer;                    // most machines to list
    integer;                    // ticks between lookups
    integer;                    // most ports to list
    integer;                    // ticks between requests for ports
};

#endif
