// Components: Audio Units, QuickTime codecs and the like.
#pragma once
#ifndef __COMPONENTS_R__
#define __COMPONENTS_R__

#include "ConditionalMacros.r"

#define cmpWantsRegisterMessage $80000000

// Registration flags.
#define componentDoAutoVersion           $01
#define componentWantsUnregister         $02
#define componentAutoVersionIncludeFlags $04
#define componentHasMultiplePlatforms    $08
#define componentLoadResident            $10

// Type, subtype, manufacturer, flags and a mask for them.
#define _COMPONENT_DESCRIPTION \
    literal longint; literal longint; literal longint; \
    unsigned hex longint; unsigned hex longint kAnyComponentFlagsMask

#define _TYPE_AND_ID literal longint; integer

// Each later part is written if the source gives it, whatever thng_RezTemplateVersion says.
type 'thng' {
    _COMPONENT_DESCRIPTION;
    _TYPE_AND_ID;               // 68K code
    _TYPE_AND_ID;               // name
    _TYPE_AND_ID;               // description
    _TYPE_AND_ID;               // icon
    optional {
        unsigned hex longint;   // version
        longint;                // registration flags
        integer;                // icon family ID
        longint = $$CountOf(PlatformEntries);
        wide array PlatformEntries {
            unsigned hex longint;       // flags
            _TYPE_AND_ID;               // code, or the 'dlle' that names its entry point
            integer platform68k = 1, platformPowerPC, platformInterpreted, platformWin32,
                platformPowerPCNativeEntryPoint, platformIA32NativeEntryPoint, platformPowerPC64NativeEntryPoint,
                platformX86_64NativeEntryPoint, platformArm64NativeEntryPoint;
        };
        optional {
            _TYPE_AND_ID;       // 'thnr'
        };
    };
};

// Another name for a component.
type 'thga' {
    _COMPONENT_DESCRIPTION;
    _TYPE_AND_ID;               // as in 'thng'
    _TYPE_AND_ID;
    _TYPE_AND_ID;
    _TYPE_AND_ID;
    _COMPONENT_DESCRIPTION;     // the component that is meant
    optional {
        _TYPE_AND_ID;           // 'thnr'
        integer cmpAliasNoFlags, cmpAliasOnlyThisFile;
    };
};

// The order in which to register a file's components.
type 'thn#' {
    wide array ComponentEntries { _TYPE_AND_ID; };
};

// The components that this one needs.
type 'thnd' {
    longint = $$CountOf(ComponentEntries);
    wide array ComponentEntries { _COMPONENT_DESCRIPTION; };
};

// The resources that a component makes public.
type 'thnr' {
    wide array ResourceEntries {
        _TYPE_AND_ID;           // as clients ask for it
        integer;                // unused
        _TYPE_AND_ID;           // as it is stored
        integer cmpResourceNoFlags, cmpResourceCallComponent;
    };
};

type 'thar' as 'thnr';

type 'dlle' { cstring; };       // the name of the entry point
type 'strn' { pstring; };       // the component's name
type 'stri' { pstring; };       // its description

#endif
