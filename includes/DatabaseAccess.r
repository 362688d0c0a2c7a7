// The Data Access Manager's query documents.
#pragma once
#ifndef __DATABASEACCESS_R__
#define __DATABASEACCESS_R__

#include "ConditionalMacros.r"

// The text of a query, or any other string of more than 255 bytes.
type 'wstr' {
    wstring;
};

type 'qrsc' {
    integer;                    // version
    integer;                    // 'qdef' ID
    integer;                    // ID of the 'STR#' with the connection's parameters
    integer;                    // current query
    integer = $$CountOf(QueryEntries);
    wide array QueryEntries {
        integer;                // 'wstr' ID
    };
    integer = $$CountOf(ResourceEntries);
    wide array ResourceEntries {
        literal longint;        // type and ID of another resource of the document
        integer;
    };
};

// What a database extension can do.
type 'dflg' {
    longint;                    // version
    unsigned longint asyncNotSupp, asyncSupp;
};

#endif
