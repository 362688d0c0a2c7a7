// Sounds: commands for a synthesizer, and the samples that they play.
#pragma once
#ifndef __SOUND_R__
#define __SOUND_R__

#include "ConditionalMacros.r"

// A command is its number, a 16-bit parameter and a 32-bit one.
#define _SOUND_COMMAND key bitstring[15]
#define _DURATION      integer oneSecond = 2000

type 'snd ' {
    switch {
    case FormatOne:
        key integer = 1;
        unsigned integer = $$CountOf(SynthEntries);
        wide array SynthEntries {
            integer squareWaveSynth = 1, waveTableSynth = 3, sampledSynth = 5;
            longint;            // options
        };
    case FormatTwo:
        key integer = 2;
        integer free, keepInMemory = 257;
    };

    unsigned integer = $$CountOf(CommandEntries);
    wide array CommandEntries {
        boolean noData, hasData;        // whether the 32-bit parameter is an offset in this resource
        switch {
        case nullCmd:         _SOUND_COMMAND = 0;  fill word; fill long;
        case quietCmd:        _SOUND_COMMAND = 3;  fill word; fill long;
        case flushCmd:        _SOUND_COMMAND = 4;  fill word; fill long;
        case waitCmd:         _SOUND_COMMAND = 10; _DURATION; fill long;
        case pauseCmd:        _SOUND_COMMAND = 11; fill word; fill long;
        case resumeCmd:       _SOUND_COMMAND = 12; fill word; fill long;
        case callBackCmd:     _SOUND_COMMAND = 13; integer;   longint;
        case syncCmd:         _SOUND_COMMAND = 14; integer;   longint;
        case emptyCmd:        _SOUND_COMMAND = 15; fill word; fill long;
        case freqDurationCmd: _SOUND_COMMAND = 40; _DURATION; longint;
        case restCmd:         _SOUND_COMMAND = 41; _DURATION; fill long;
        case freqCmd:         _SOUND_COMMAND = 42; fill word; longint;
        case ampCmd:          _SOUND_COMMAND = 43; integer;   fill long;
        case timbreCmd:       _SOUND_COMMAND = 44; integer sineWave, squareWave = 255; fill long;
        case waveTableCmd:    _SOUND_COMMAND = 60; unsigned integer; longint;
        case phaseCmd:        _SOUND_COMMAND = 61; integer;   longint;
        case soundCmd:        _SOUND_COMMAND = 80; fill word; longint;
        case bufferCmd:       _SOUND_COMMAND = 81; fill word; longint;
        case rateCmd:         _SOUND_COMMAND = 82; fill word; longint;
        };
    };

    array SampleEntries {
        fill long;
    lengthAt:
        unsigned longint;
        unsigned hex longint Rate22K = $56EE8BA3;       // samples a second, in fixed point
        unsigned longint;       // start of the loop
        unsigned longint;       // its end
        unsigned hex byte;      // encoding
        unsigned hex byte;      // base note
        hex string[$$Long(lengthAt[$$ArrayIndex(SampleEntries)])];
    };
};

#endif
