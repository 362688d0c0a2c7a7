// 'cfrg': where a file's PowerPC or CFM-68K code is, and what it is for.
#pragma once
#ifndef __CODEFRAGMENTS_R__
#define __CODEFRAGMENTS_R__

#include "ConditionalMacros.r"

#ifndef cfrg_RezTemplateVersion
#ifdef UseExtendedCFRGTemplate
#define cfrg_RezTemplateVersion 1
#else
#define cfrg_RezTemplateVersion 0
#endif
#endif

// Architecture, update level, current and oldest compatible version, stack size, library folder, usage, location,
// and the offset and length, or the type and ID, of the code. Older names come first, so that DeRez prints the newer.
#define _FRAGMENT_FIELDS \
    literal longint kPowerPC = 'pwpc', kMotorola = 'm68k', kPowerPCCFragArch = 'pwpc', kMotorola68KCFragArch = 'm68k'; \
    longint kFullLib, kUpdateLib, kIsCompleteCFrag = 0, kFirstCFragUpdate; \
    hex longint kNoVersionNum; \
    hex longint kNoVersionNum; \
    longint kDefaultStackSize; \
    integer kNoAppSubFolder; \
    byte kIsLib, kIsApp, kIsDropIn, \
        kImportLibraryCFrag = 0, kApplicationCFrag, kDropInAdditionCFrag, kStubLibraryCFrag, kWeakStubLibraryCFrag; \
    byte kInMem, kOnDiskFlat, kOnDiskSegmented, \
        kMemoryCFragLocator = 0, kDataForkCFragLocator, kResourceCFragLocator; \
    longint kZeroOffset, kRSEG = 'rseg'; \
    longint kSegIDZero, kWholeFork = 0, kCFragGoesToEOF = 0; \
    longint = 0; \
    integer = 0

#define _THIS_FRAGMENT $$ArrayIndex(FragmentEntries)

// The size of the whole entry, then the fragment's name.
#define _FRAGMENT_NAME integer = (fragmentEndAt[_THIS_FRAGMENT] - fragmentAt[_THIS_FRAGMENT]) / 8; pstring; align long

type 'cfrg' {
    longint = 0;
    longint = 0;
    longint = 1;                // version
    fill long[4];
    longint = $$CountOf(FragmentEntries);
    array FragmentEntries {
    fragmentAt:
#if cfrg_RezTemplateVersion == 0
        _FRAGMENT_FIELDS;
        integer = 0;            // number of extensions
        _FRAGMENT_NAME;
#else
        switch {
        case regularEntry:
            _FRAGMENT_FIELDS;
            key integer = 0;
            _FRAGMENT_NAME;
        case extendedEntry:     // with keys by which the fragment can be searched for
            _FRAGMENT_FIELDS;
            key integer = 1;
            _FRAGMENT_NAME;
        extensionAt:
            integer = $30EE;
            integer = (fragmentEndAt[_THIS_FRAGMENT] - extensionAt[_THIS_FRAGMENT]) / 8;
            literal longint kFragDocumentPartHandler = 'part', kFragSOMClassLibrary = 'clas',
                kFragInterfaceDefinition = 'libr', kFragComponentMgrComponent = 'comp';
            pstring; pstring; pstring;  // the keys, whose meaning depends on that kind
            pstring;                    // a name to show
            align long;
        };
#endif
    fragmentEndAt:
    };
};

#endif
