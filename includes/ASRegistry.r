// AppleScript's own codes, as an application's 'aete' names them.
#pragma once
#ifndef __ASREGISTRY_R__
#define __ASREGISTRY_R__

#include "ConditionalMacros.r"

// Suites. The terms of the second are known to the compiler but hidden from the user.
#define kASAppleScriptSuite 'ascr'
#define kASTypeNamesSuite   'tpnm'

// How an application is asked for its terminology.
#define kGetAETE 'gdte'
#define typeAETE 'aete'
#define typeAEUT 'aeut'

// Properties. pInherits makes a class take over those of another.
#define pInherits   'c@#^'
#define pProperties 'pALL'
#define pLength     'leng'

// Classes.
#define cList         'list'
#define cRecord       'reco'
#define cReference    'obj '
#define cNumber       'nmbr'
#define cReal         'doub'
#define cSmallReal    'sing'
#define cStringClass  'TEXT'
#define cConstant     'enum'
#define cScript       'scpt'
#define cRawData      'rdat'
#define cMissingValue 'msng'
#define cSeconds      'scnd'
#define cMonth        'mnth'
#define cWeekday      'wkdy'
#define cMachine      'mach'

// Truth values.
#define enumBooleanValues 'boov'
#define kAETrue           'true'
#define kAEFalse          'fals'

// Keys for parameters that a preposition introduces.
#define keyASPrepositionAbout   'abou'
#define keyASPrepositionAgainst 'agst'
#define keyASPrepositionAt      'at  '
#define keyASPrepositionBy      'by  '
#define keyASPrepositionFor     'for '
#define keyASPrepositionFrom    'from'
#define keyASPrepositionGiven   'givn'
#define keyASPrepositionIn      'in  '
#define keyASPrepositionInto    'into'
#define keyASPrepositionOn      'on  '
#define keyASPrepositionOnto    'onto'
#define keyASPrepositionOver    'over'
#define keyASPrepositionThrough 'thgh'
#define keyASPrepositionTo      'to  '
#define keyASPrepositionUnder   'undr'
#define keyASPrepositionUntil   'till'
#define keyASPrepositionWith    'with'
#define keyASPrepositionWithout 'wout'

#endif
