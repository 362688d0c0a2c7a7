// Gestalt's numbers for processors and machines.
#pragma once
#ifndef __GESTALT_R__
#define __GESTALT_R__

#include "ConditionalMacros.r"

// Some sources give these as the platform of a 'thng'.
#define gestalt68k     1
#define gestaltPowerPC 2

// The 68K machines with slots. A machine's number is the ID of its 'pslt'.
#define gestaltMacII            6
#define gestaltMacIIx           7
#define gestaltMacIIcx          8
#define gestaltMacSE030         9
#define gestaltMacIIci          11
#define gestaltMacIIfx          13
#define gestaltMacIIsi          18
#define gestaltMacLC            19
#define gestaltMacQuadra900     20
#define gestaltMacQuadra700     22
#define gestaltMacQuadra950     26
#define gestaltMacLCIII         27
#define gestaltPowerBookDuo210  29
#define gestaltMacCentris650    30
#define gestaltPowerBookDuo230  32
#define gestaltMacQuadra800     35
#define gestaltMacQuadra650     36
#define gestaltMacLCII          37
#define gestaltPowerBookDuo250  38
#define gestaltMacIIvi          44
#define gestaltMacIIvx          48
#define gestaltMacCentris610    52
#define gestaltMacQuadra610     53
#define gestaltMacCentris660AV  60
#define gestaltMacQuadra660AV   60
#define gestaltPowerBookDuo270c 77
#define gestaltMacQuadra840AV   78

// Their older names.
#define gestaltQuadra610    gestaltMacQuadra610
#define gestaltQuadra650    gestaltMacQuadra650
#define gestaltQuadra660AV  gestaltMacQuadra660AV
#define gestaltQuadra700    gestaltMacQuadra700
#define gestaltQuadra800    gestaltMacQuadra800
#define gestaltQuadra840AV  gestaltMacQuadra840AV
#define gestaltQuadra900    gestaltMacQuadra900
#define gestaltQuadra950    gestaltMacQuadra950
#define gestaltCentris610   gestaltMacCentris610
#define gestaltCentris650   gestaltMacCentris650
#define gestaltCentris660AV gestaltMacCentris660AV

#endif
