// The names of the system's special folders.
#pragma once
#ifndef __FOLDERS_R__
#define __FOLDERS_R__

#include "ConditionalMacros.r"

type 'fld#' {
    wide array FolderEntries {
        literal longint;        // folder type
        integer inSystemFolder;
        fill byte;
        pstring;                // name
        align word;
    };
};

#endif
