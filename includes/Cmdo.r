// 'cmdo': the dialogs in which MPW's Commando builds a tool's command line.
#pragma once
#ifndef __CMDO_R__
#define __CMDO_R__

#include "MacTypes.r"

// The end of a file name to look for. FilterTypes goes by the list of types instead.
#define _FILE_FILTER cstring FilterTypes = ":"

#define _FILE_TYPES \
    byte = $$CountOf(TypeEntries); \
    align word; \
    wide array TypeEntries { literal longint text = 'TEXT', obj = 'OBJ ', appl = 'APPL', da = 'DFIL', tool = 'MPST'; }

// The controls on which another depends. A negative number means that the control is off.
#define _PARENT_ITEMS byte = $$CountOf(ParentEntries); wide array ParentEntries { integer; }

type 'cmdo' {
    integer = 8;                // version
    integer = $$CountOf(DialogEntries);
    array DialogEntries {
        integer;                // height
        cstring;                // help
        align word;
        integer = $$CountOf(ControlEntries);
        array ControlEntries {
            switch {
            case NotDependent: key integer = 0;
            case Or:           key byte = 1; _PARENT_ITEMS;
            case And:          key byte = 2; _PARENT_ITEMS;
            };

            // Below, "option" is the text that goes on the command line.
            switch {
            case Files:
                key byte = 0;
                byte InputFile, InputFileOrDir, InputOrOutputFile, InputOrOutputOrDir,
                    OutputFile, OutputFileOrDir, DirOnly;
                switch {
                case OptionalFile:
                    key integer = 0;
                    rect; rect;                 // title and pop-up menu
                    cstring; cstring;           // title, default file
                    cstring; cstring;           // option with a file, option with none
                    cstring;                    // help
                    byte dim, dontDim;          // dependent controls, while the default is chosen
                    cstring; cstring; cstring;  // the menu's items
                case RequiredFile:
                    key integer = 1;
                    rect;
                    cstring; cstring; cstring;  // title, option, help
                };
                switch {
                case Additional:
                    key byte = 0;
                    cstring;                    // option for a folder
                    _FILE_FILTER;
                    cstring; cstring;           // titles for showing the filtered files, and all
                    _FILE_TYPES;
                case NoMore:
                    key byte = 1;
                };

            case MultiFiles:
                key byte = 1;
                cstring; cstring;               // title, help
                align word;
                rect;
                cstring; cstring;               // prompt, option
                switch {
                case MultiInputFiles:
                    key byte = 0;
                    _FILE_TYPES;
                    _FILE_FILTER;
                    cstring; cstring;           // titles for showing the filtered files, and all
                case MultiDirs:              key byte = 1;
                case MultiInputFilesAndDirs: key byte = 2;
                case MultiOutputFiles:       key byte = 3;
                };

            case CheckOption:
                key byte = 2;
                byte NotSet, Set;
                rect;
                cstring; cstring; cstring;      // title, option, help

            case RadioButtons:
                key byte = 3;
                byte = $$CountOf(ButtonEntries);
                wide array ButtonEntries {
                    rect;
                    cstring; cstring;           // title, option
                    byte NotSet, Set;
                    cstring;                    // help
                    align word;
                };

            case RegularEntry:
                key byte = 4;
                cstring;                        // title
                align word;
                rect; rect;                     // title and field
                cstring;                        // default
                byte ignoreCase, keepCase;
                cstring; cstring;               // option, help

            case MultiRegularEntry:
                key byte = 5;
                cstring;                        // title
                align word;
                rect; rect;                     // title and field
                byte = $$CountOf(DefaultEntries);
                array DefaultEntries { cstring; };
                cstring; cstring;               // option, help

            case Box:     key byte = 6; byte black, gray; rect;
            case TextBox: key byte = 7; byte black, gray; rect; cstring;

            case PopUp:
                key byte = 8;
                byte Window, Alias, Font, Set;
                rect; rect;                     // title and menu
                cstring; cstring; cstring;      // title, option, help
                byte noDefault, hasDefault;

            case NestedDialog:
                key byte = 9;
                byte;                           // number of the dialog
                rect;
                cstring; cstring;               // title, help

            case TextTitle:
                key byte = 10;
                byte plain;
                rect;
                integer systemFont;
                integer systemSize;
                cstring;

            case Redirection:
                key byte = 11;
                byte StandardOutput, DiagnosticOutput, StandardInput;
                point;

            case EditPopUp:
                key byte = 12;
                byte MenuTitle, MenuItem, FontSize, Alias, Set;
                rect; rect;                     // title and field
                cstring; cstring;               // title, default
                cstring; cstring;               // option, help

            case TriStateButtons:
                key byte = 13;
                byte = $$CountOf(ButtonEntries);
                cstring;                        // option before them all
                wide array ButtonEntries {
                    align word;
                    rect;
                    cstring;                    // title
                    cstring; cstring; cstring;  // option for each state
                    cstring;                    // help
                };

            case List:
                key byte = 14;
                byte Volumes, ShellVars, Windows, Aliases;
                cstring; cstring;               // option, title
                align word;
                rect; rect;                     // title and list
                cstring;                        // help

            case PictOrIcon: key byte = 15; byte Icon, Picture; integer; rect;
            case Dummy:      key byte = 16;
            case DoItButton: key byte = 17;

            case VersionDialog:
                key byte = 18;
                switch {
                case VersionString:   key byte = 0; cstring;
                case VersionResource: key byte = 1; literal longint; integer;
                };
                cstring;                        // help
                align word;
                integer noDialog;               // 'DLOG' ID
            };
            align word;
        };
    };
};

#endif
