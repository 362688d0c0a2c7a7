// The events that every application receives. EPPC.r declares 'aedt'.
#pragma once
#ifndef __APPLEEVENTS_R__
#define __APPLEEVENTS_R__

#include "AEDataModel.r"
#include "EPPC.r"

#define kCoreEventClass    'aevt'
#define kAEOpenApplication 'oapp'
#define kAEOpenDocuments   'odoc'
#define kAEPrintDocuments  'pdoc'
#define kAEShowPreferences 'pref'
#define kAEQuitApplication 'quit'
#define kAEApplicationDied 'obit'
#define kAEAnswer          'ansr'

// Their parameters.
#define keyDirectObject        '----'
#define keyErrorNumber         'errn'
#define keyErrorString         'errs'
#define keyProcessSerialNumber 'psn '

#endif
