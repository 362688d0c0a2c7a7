// 'SIZE': what an application can handle, and how much memory it needs.
#pragma once
#ifndef __PROCESSES_R__
#define __PROCESSES_R__

#include "ConditionalMacros.r"

// A name in the type, so that DeRez prints it; then a macro, so that any flag accepts it.
#undef reserved

type 'SIZE' {
    boolean reserved;
    boolean ignoreSuspendResumeEvents, acceptSuspendResumeEvents;
    boolean reserved;
    boolean cannotBackground, canBackground;
    boolean notMultiFinderAware, multiFinderAware, needsActivateOnFGSwitch = 0, doesActivateOnFGSwitch;
    boolean backgroundAndForeground, onlyBackground;
    boolean dontGetFrontClicks, getFrontClicks;
    boolean ignoreChildDiedEvents, acceptChildDiedEvents, ignoreAppDiedEvents = 0, acceptAppDiedEvents;
    boolean not32BitCompatible, is32BitCompatible;
    boolean notHighLevelEventAware, isHighLevelEventAware;
    boolean onlyLocalHLEvents, localAndRemoteHLEvents;
    boolean notStationeryAware, isStationeryAware;
    boolean dontUseTextEditServices, useTextEditServices;
    boolean notDisplayManagerAware, isDisplayManagerAware, reserved = 0;
    boolean reserved;
    boolean reserved;
    unsigned longint;           // preferred size in bytes
    unsigned longint;           // minimum size
};

#define reserved 0

// What Switcher made of the first and third flags.
#define dontSaveScreen      0
#define saveScreen          1
#define enableOptionSwitch  0
#define disableOptionSwitch 1

#endif
