// How a script refers to an object.
#pragma once
#ifndef __AEOBJECTS_R__
#define __AEOBJECTS_R__

#include "ConditionalMacros.r"

// The key forms of an element in 'aete'.
#define formAbsolutePosition 'indx'
#define formRelativePosition 'rele'
#define formName             'name'
#define formPropertyID       'prop'
#define formRange            'rang'
#define formTest             'test'
#define formWhose            'whos'

// A reference and its parts.
#define typeObjectSpecifier 'obj '
#define typeAbsoluteOrdinal 'abso'
#define typeRangeDescriptor 'rang'
#define keyAEDesiredClass   'want'
#define keyAEContainer      'from'
#define keyAEKeyForm        'form'
#define keyAEKeyData        'seld'

// Positions and logical operators.
#define kAEFirst    'firs'
#define kAEMiddle   'midd'
#define kAELast     'last'
#define kAENext     'next'
#define kAEPrevious 'prev'
#define kAEAny      'any '
#define kAEAll      'all '
#define kAEAND      'AND '
#define kAEOR       'OR  '
#define kAENOT      'NOT '

#endif
