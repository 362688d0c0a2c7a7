// Movie importers and exporters.
#pragma once
#ifndef __QUICKTIMECOMPONENTS_R__
#define __QUICKTIMECOMPONENTS_R__

#include "Components.r"

// The component flags of an importer,
#define canMovieImportHandles                $000001
#define canMovieImportFiles                  $000002
#define hasMovieImportUserInterface          $000004
#define dontAutoFileMovieImport              $000040
#define canMovieImportValidateHandles        $000100
#define canMovieImportValidateFile           $000200
#define dontRegisterWithEasyOpen             $000400
#define canMovieImportInPlace                $000800
#define movieImportSubTypeIsFileExtension    $001000
#define canMovieImportPartial                $002000
#define hasMovieImportMIMEList               $004000
#define canMovieImportAvoidBlocking          $008000
#define canMovieImportDataReferences         $040000
#define canMovieImportWithIdle               $100000
#define canMovieImportValidateDataReferences $200000

// and those of an exporter.
#define canMovieExportHandles             $000008
#define canMovieExportFiles               $000010
#define hasMovieExportUserInterface       $000020
#define canMovieExportAuxDataHandle       $000080
#define canMovieExportFromProcedures      $008000
#define canMovieExportValidateMovie       $010000
#define movieExportNeedsResourceFork      $020000
#define movieExportMustGetSourceMediaType $080000

#define kMimeInfoMimeTypeTag      'mime'
#define kMimeInfoFileExtensionTag 'ext '
#define kMimeInfoDescriptionTag   'desc'
#define kMimeInfoGroupTag         'grop'

// The MIME types that an importer reads, as an atom container.
type 'mime' {
    fill byte[12];
rootAt:
    longint = (rootEndAt - rootAt) / 8;
    literal longint = 'sean';
    longint = 1;                // ID of the root
    fill word;
    integer = $$CountOf(AtomEntries);
    fill long;
    wide array AtomEntries {
    atomAt:
        longint = (atomEndAt[$$ArrayIndex(AtomEntries)] - atomAt[$$ArrayIndex(AtomEntries)]) / 8;
        literal longint;        // kMimeInfo...Tag
        longint;                // which of the importer's MIME types it is about
        fill long[2];
        string[$$Long(atomAt[$$ArrayIndex(AtomEntries)]) - 20];
    atomEndAt:
    };
rootEndAt:
};

// The groups and flags of 'mcfg'.
#define kQTMediaConfigVideoGroupID       'eyes'
#define kQTMediaConfigAudioGroupID       'ears'
#define kQTMediaConfigImageGroupID       'ogle'
#define kQTMediaConfigMPEGGroupID        'mpeg'
#define kQTMediaConfigMP3GroupID         'mp3 '
#define kQTMediaConfigStreamGroupID      'strm'
#define kQTMediaConfigInteractiveGroupID 'intr'
#define kQTMediaConfigMiscGroupID        'misc'

#define kQTMediaConfigTextFile           $00000000
#define kQTMediaConfigCanUseApp          $00040000
#define kQTMediaConfigCanUsePlugin       $00080000
#define kQTMediaConfigBinaryFile         $00800000
#define kQTMediaConfigMacintoshFile      $01000000
#define kQTMediaConfigAssociateByDefault $08000000
#define kQTMediaConfigUseAppByDefault    $10000000
#define kQTMediaConfigUsePluginByDefault $20000000

// The kinds of file that QuickTime's settings list for an importer.
type 'mcfg' {
    longint = 2;                // version of the format
    longint kVersionDoesntMatter;       // of the component
    longint = $$CountOf(FormatEntries);
    array FormatEntries {
        literal longint;        // group
        hex longint;            // flags
        literal longint;        // file type
        literal longint;        // creator
        _COMPONENT_DESCRIPTION;
        literal longint;        // usual extension, in capitals
        literal longint;        // older kind of group
        longint = $$CountOf(SynonymEntries);
        array SynonymEntries { pstring; };
        align long;
        array [5] { pstring; }; // description, extensions, application, what to ask for if it is missing, version
        align long;
        longint = $$CountOf(MIMEEntries);
        array MIMEEntries { pstring; };
        align long;
    };
};

// The sources and the tracks that an exporter takes.
type 'src#' {
    longint = $$CountOf(SourceEntries);
    longint = 0;
    wide array SourceEntries {
        literal longint;        // media type or characteristic
        integer;                // fewest
        integer;                // most
        longint isMediaType = 1, isMediaCharacteristic = 2, isSourceType = 4;
    };
};

type 'trk#' as 'src#';

#define kQTMediaInfoNetGroup 'net '
#define kQTMediaInfoWinGroup 'win '
#define kQTMediaInfoMacGroup 'mac '

#endif
