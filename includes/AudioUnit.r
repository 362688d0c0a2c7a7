// The kinds of Audio Unit, for 'thng'.
#pragma once
#ifndef __AUDIOUNIT_R__
#define __AUDIOUNIT_R__

#include "ConditionalMacros.r"

#define kAudioUnitType_Effect          'aufx'
#define kAudioUnitType_FormatConverter 'aufc'
#define kAudioUnitType_Generator       'augn'
#define kAudioUnitType_MIDIProcessor   'aumi'
#define kAudioUnitType_Mixer           'aumx'
#define kAudioUnitType_MusicDevice     'aumu'
#define kAudioUnitType_MusicEffect     'aumf'
#define kAudioUnitType_OfflineEffect   'auol'
#define kAudioUnitType_Output          'auou'
#define kAudioUnitType_Panner          'aupn'

#define kAudioUnitCarbonViewComponentType 'auvw'
#define kAudioUnitManufacturer_Apple      'appl'

#endif
