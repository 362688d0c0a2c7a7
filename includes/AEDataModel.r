// The basic types of Apple event data.
#pragma once
#ifndef __AEDATAMODEL_R__
#define __AEDATAMODEL_R__

#include "ConditionalMacros.r"

// Numbers, by width and under their older names.
#define typeSInt16                 'shor'
#define typeSInt32                 'long'
#define typeUInt32                 'magn'
#define typeSInt64                 'comp'
#define typeIEEE32BitFloatingPoint 'sing'
#define typeIEEE64BitFloatingPoint 'doub'
#define typeFixed                  'fixd'
#define typeExtended               'exte'
#define typeShortInteger           'shor'
#define typeSMInt                  'shor'
#define typeInteger                'long'
#define typeLongInteger            'long'
#define typeMagnitude              'magn'
#define typeComp                   'comp'
#define typeShortFloat             'sing'
#define typeSMFloat                'sing'
#define typeFloat                  'doub'
#define typeLongFloat              'doub'

// Other single values.
#define typeNull        'null'
#define typeWildCard    '****'
#define typeBoolean     'bool'
#define typeTrue        'true'
#define typeFalse       'fals'
#define typeChar        'TEXT'
#define typeEnumerated  'enum'
#define typeType        'type'
#define typeKeyword     'keyw'
#define typeProperty    'prop'
#define typeQDRectangle 'qdrt'

// Collections.
#define typeAEList     'list'
#define typeAERecord   'reco'
#define typeAppleEvent 'aevt'

// Files and applications.
#define typeAlias               'alis'
#define typeFSS                 'fss '
#define typeFSRef               'fsrf'
#define typeFileURL             'furl'
#define typeApplSignature       'sign'
#define typeApplicationURL      'aprl'
#define typeProcessSerialNumber 'psn '
#define typeTargetID            'targ'

#endif
