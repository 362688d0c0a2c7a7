// Scripting terminology: the words by which AppleScript knows an application's events and objects.
#pragma once
#ifndef __AEUSERTERMTYPES_R__
#define __AEUSERTERMTYPES_R__

#include "AEObjects.r"
#include "AppleEvents.r"
#include "Script.r"

#define kAETerminologyExtension  'aete'
#define kAEUserTerminology       'aeut'
#define kAEScriptingSizeResource 'scsz'
#define kAEOSAXSizeResource      'osiz'

// A name in the types, so that DeRez prints it; then a macro, so that any flag accepts it.
#undef reserved
#define _UNUSED_FLAG    boolean reserved
#define _4_UNUSED_FLAGS _UNUSED_FLAG; _UNUSED_FLAG; _UNUSED_FLAG; _UNUSED_FLAG

// In version 1, each set of 16 flags has braces of its own, and DeRez prints it on one line.
#ifndef aeut_RezTemplateVersion
#define aeut_RezTemplateVersion 0
#endif
#if aeut_RezTemplateVersion == 1
#define _FLAGS_START wide array [1] {
#define _FLAGS_END   };
#else
#define _FLAGS_START
#define _FLAGS_END
#endif

// Flags that every kind of value has: the second and third, the fifth and sixth, and the last three.
#define _SHAPE_FLAGS   boolean singleItem, listOfItems; boolean notEnumerated, enumerated
#define _ENUM_FLAGS    boolean enumsAreConstants, enumsAreTypes; boolean enumListCanRepeat, enumListIsExclusive
#define _GRAMMAR_FLAGS boolean notFeminine, feminine; boolean notMasculine, masculine; boolean singular, plural

#define _TERM_TEXT pstring; align word

// A name, its code and a comment; and the same with the type of a value after the code.
#define _TERM       _TERM_TEXT; literal longint; _TERM_TEXT
#define _TYPED_TERM _TERM_TEXT; literal longint; literal longint; _TERM_TEXT

type 'aete' {
    hex byte;                   // major version, in BCD
    hex byte;                   // minor version
    integer english, japanese = 11;
    integer roman;

    integer = $$CountOf(SuiteEntries);
    array SuiteEntries {
        pstring;                // name
        _TERM_TEXT;             // comment
        literal longint;        // code
        integer;                // level
        integer;                // version

        integer = $$CountOf(EventEntries);
        array EventEntries {
            pstring;            // name
            _TERM_TEXT;         // comment
            literal longint;    // event class
            literal longint;    // event ID

            literal longint noReply = 'null';
            _TERM_TEXT;
            _FLAGS_START
                boolean replyRequired, replyOptional;
                _SHAPE_FLAGS;
                boolean notTightBindingFunction, tightBindingFunction;
                _ENUM_FLAGS;
                boolean replyIsValue, replyIsReference;
                _UNUSED_FLAG; _4_UNUSED_FLAGS;
                boolean verbEvent, nonVerbEvent;
                _UNUSED_FLAG; _UNUSED_FLAG; _UNUSED_FLAG;
            _FLAGS_END

            literal longint noDirectParam = 'null', noParams = 'null';
            _TERM_TEXT;
            _FLAGS_START
                boolean directParamRequired, directParamOptional;
                _SHAPE_FLAGS;
                boolean doesntChangeState, changesState;
                _ENUM_FLAGS;
                boolean directParamIsValue, directParamIsReference;
                boolean directParamIsTarget, notDirectParamIsTarget;
                _4_UNUSED_FLAGS; _4_UNUSED_FLAGS;
            _FLAGS_END

            integer = $$CountOf(ParameterEntries);
            array ParameterEntries {
                _TYPED_TERM;
                _FLAGS_START
                    boolean required, optional;
                    _SHAPE_FLAGS;
                    _UNUSED_FLAG;
                    _ENUM_FLAGS;
                    boolean paramIsValue, paramIsReference;
                    boolean notParamIsTarget, paramIsTarget;
                    _4_UNUSED_FLAGS;
                    boolean prepositionParam, labeledParam;
                    _GRAMMAR_FLAGS;
                _FLAGS_END
            };
        };

        integer = $$CountOf(ClassEntries);
        array ClassEntries {
            _TERM;
            integer = $$CountOf(PropertyEntries);
            array PropertyEntries {
                _TYPED_TERM;
                _FLAGS_START
                    _UNUSED_FLAG;
                    _SHAPE_FLAGS;
                    boolean readOnly, readWrite;
                    _ENUM_FLAGS;
                    boolean propertyIsValue, propertyIsReference;
                    _UNUSED_FLAG; _4_UNUSED_FLAGS;
                    boolean noApostrophe, apostrophe;
                    _GRAMMAR_FLAGS;
                _FLAGS_END
            };
            integer = $$CountOf(ElementEntries);
            array ElementEntries {
                literal longint;        // class
                integer = $$CountOf(KeyFormEntries);
                wide array KeyFormEntries { literal longint; };
            };
        };

        integer = $$CountOf(ComparisonEntries);
        wide array ComparisonEntries { _TERM; };

        integer = $$CountOf(EnumerationEntries);
        array EnumerationEntries {
            literal longint;
            integer = $$CountOf(EnumeratorEntries);
            wide array EnumeratorEntries { _TERM; };
        };
    };
};

type 'aeut' as 'aete';

// What scripting an application takes.
type 'scsz' {
    boolean dontReadExtensionTerms, readExtensionTerms, dontLaunchToGetTerminology = 0, launchToGetTerminology;
    boolean findAppBySignature, dontFindAppBySignature;
    boolean dontAlwaysSendSubject, alwaysSendSubject;
    _UNUSED_FLAG; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS;
    unsigned longint minStackSize;      // each name is 0, for the default
    unsigned longint preferredStackSize;
    unsigned longint maxStackSize;
    unsigned longint minHeapSize;
    unsigned longint preferredHeapSize;
    unsigned longint maxHeapSize;
};

// How to load a scripting addition: 32 flags.
type 'osiz' {
    boolean openResourceFile, dontOpenResourceFile;
    boolean acceptRemoteEvents, dontAcceptRemoteEvents;
    boolean openWithReadPermission, openWithReadWritePermission;
    _UNUSED_FLAG;
    boolean osaxCodeInResources, osaxCodeInSharedLibraries;
    _UNUSED_FLAG; _UNUSED_FLAG; _UNUSED_FLAG;
    _4_UNUSED_FLAGS; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS; _4_UNUSED_FLAGS;
};

#define reserved 0

#endif
