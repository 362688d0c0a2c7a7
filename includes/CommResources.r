// Tools of the Communications Toolbox.
#pragma once
#ifndef __COMMRESOURCES_R__
#define __COMMRESOURCES_R__

#include "Finder.r"

// The resources of a connection, file transfer or terminal tool.
type 'cbnd' { _BUNDLE_FIELDS; };
type 'fbnd' as 'cbnd';
type 'tbnd' as 'cbnd';

// The font of each item of a tool's settings dialog.
type 'flst' {
    integer = $$CountOf(FaceEntries);
    wide array FaceEntries {
        pstring;                // font name
        align word;
        unsigned hex integer plain;
        integer;                // size
        integer;                // transfer mode
    };
};

#endif
