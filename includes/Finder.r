// What the Finder reads from an application or a control panel.
#pragma once
#ifndef __FINDER_R__
#define __FINDER_R__

#include "MacTypes.r"

#define kCustomIconResource    (-16455)
#define kCustomBadgeResourceID (-16455)
#define kRoutingResourceID     0

// For each resource type, pairs of a local ID and a resource ID.
#define _BUNDLE_FIELDS \
    integer = $$CountOf(TypeEntries) - 1; \
    array TypeEntries { \
        literal longint; \
        integer = $$CountOf(IDEntries) - 1; \
        wide array IDEntries { integer; integer; }; \
    }

type 'BNDL' {
    literal longint;            // creator
    integer;                    // ID of the resource of that type
    _BUNDLE_FIELDS;
};

type 'FREF' {
    literal longint;            // file type
    integer;                    // local ID of its icon
    pstring;
};

// The file types that an application opens.
type 'open' {
    literal longint;            // creator
    integer = 0;
    integer = $$CountOf(TypeEntries);
    wide array TypeEntries {
        literal longint;
    };
};

// What the Kind column calls each file type.
type 'kind' {
    literal longint;            // creator
    integer;                    // region
    integer = 0;
    integer = $$CountOf(TypeEntries);
    wide array TypeEntries {
        literal longint;
        pstring;
        align word;
    };
};

// Badges on a custom icon.
type 'badg' {
    integer = 0;
    integer;                    // ID of the badge's icon
    literal longint;            // or its type and creator
    literal longint;
    literal longint;            // type and creator of the badge in the folder's window
    literal longint;
    literal longint;            // type and creator of an icon to show instead
    literal longint;
};

// Where a file goes when it is dropped on the System Folder.
type 'rout' {
    wide array RouteEntries {
        literal longint;        // creator
        literal longint;        // file type
        literal longint;        // folder dropped on
        literal longint;        // folder to move it to
        longint = 0;
    };
};

// The machines on which a control panel appears.
type 'mach' {
    unsigned hex integer;       // software mask
    unsigned hex integer;       // hardware mask
};

// The areas of a control panel.
type 'nrct' {
    integer = $$CountOf(RectEntries);
    array RectEntries {
        rect;
    };
};

#endif
