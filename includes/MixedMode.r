// Code resources that start with a routine descriptor, so that 68K callers can run PowerPC code.
#pragma once
#ifndef __MIXEDMODE_R__
#define __MIXEDMODE_R__

#include "ConditionalMacros.r"

// Procedure information is a calling convention, with the sizes of the result and the parameters shifted in above it.
#define kPascalStackBased                0
#define kCStackBased                     1
#define kRegisterBased                   2
#define kThinkCStackBased                5
#define kD0DispatchedPascalStackBased    8
#define kD0DispatchedCStackBased         9
#define kD1DispatchedPascalStackBased    12
#define kStackDispatchedPascalStackBased 14

#define kNoByteCode   0
#define kOneByteCode  1
#define kTwoByteCode  2
#define kFourByteCode 3

#define kResultSizePhase     4
#define kStackParameterPhase 6
#define kStackParameterWidth 2

// Instruction sets and the flags of a routine.
#define kM68kISA                  0
#define kPowerPCISA               1
#define kProcDescriptorIsRelative 1
#define kFragmentNeedsPreparing   2
#define kUseNativeISA             4

#define _MixedModeMagic           $AAFE
#define kRoutineDescriptorVersion 7

#define _DESCRIPTOR_HEAD unsigned hex integer = _MixedModeMagic; byte = kRoutineDescriptorVersion; fill byte[7]

// A routine's record, of which the source gives only the procedure information.
#define _POWERPC_ROUTINE \
    unsigned hex longint; fill byte; byte = kPowerPCISA; \
    integer = kProcDescriptorIsRelative + kFragmentNeedsPreparing + kUseNativeISA; \
    longint = powerPCCodeAt / 8; fill long[2]

#define _68K_ROUTINE \
    unsigned hex longint; fill byte; byte = kM68kISA; \
    integer = kProcDescriptorIsRelative + kUseNativeISA; \
    longint = m68kCodeAt / 8; fill long[2]

// PowerPC code alone.
type 'rdes' {
    _DESCRIPTOR_HEAD;
    integer = 0;                // routines, less one
    _POWERPC_ROUTINE;
powerPCCodeAt:
    hex string;
};

// Both kinds of code.
type 'fdes' {
    _DESCRIPTOR_HEAD;
    integer = 1;                // routines, less one
    _68K_ROUTINE;
    _POWERPC_ROUTINE;
m68kCodeAt:
    hex string[(powerPCCodeAt - m68kCodeAt) / 8];
    align long;
powerPCCodeAt:
    hex string;
};

#endif
