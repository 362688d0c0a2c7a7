/* The resource template of an imaginary host program, in the manner of a vendor's plug-in SDK. */
#pragma once

enum { kCanPreview = 1 << 0, kKeepsAlpha = 1 << 1, kThreadSafe = 1 << 2 };

/* What the host learns of a plug-in without loading its code: a counted list of keyed properties. */
type 'PLUG' {
	longint = $$CountOf(Properties);
	array Properties {
		switch {
			case Kind:
				key literal longint = 'kind';
				literal longint Filter = 'filt', Importer = 'impt';
			case Name:
				key literal longint = 'name';
				pstring;
			case Flags:
				key literal longint = 'flag';
				unsigned hex longint;
			case EntryIntel:
				key literal longint = 'ix64';
				cstring;
			case EntryArm:
				key literal longint = 'ar64';
				cstring;
		};
		align long;
	};
};
