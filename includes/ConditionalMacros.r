// The target macros that sources test with #if. Every standard file reads this one.
#pragma once
#ifndef __CONDITIONALMACROS_R__
#define __CONDITIONALMACROS_R__

#define UNIVERSAL_INTERFACES_VERSION $0341
#define PRAGMA_ONCE 0

#ifndef TARGET_OS_MAC
#define TARGET_OS_MAC 1
#endif
#ifndef TARGET_OS_WIN32
#define TARGET_OS_WIN32 0
#endif
#ifndef TARGET_OS_UNIX
#define TARGET_OS_UNIX 0
#endif
#ifndef TARGET_RT_BIG_ENDIAN
#define TARGET_RT_BIG_ENDIAN 1
#endif
#ifndef TARGET_RT_LITTLE_ENDIAN
#define TARGET_RT_LITTLE_ENDIAN 0
#endif

// The classic API is the target unless the source has chosen one.
#ifndef TARGET_API_MAC_OS8
#if defined(TARGET_API_MAC_CARBON) || defined(TARGET_API_MAC_OSX)
#define TARGET_API_MAC_OS8 0
#else
#define TARGET_API_MAC_OS8 1
#endif
#endif
#ifndef TARGET_API_MAC_CARBON
#define TARGET_API_MAC_CARBON 0
#endif
#ifndef TARGET_API_MAC_OSX
#define TARGET_API_MAC_OSX 0
#endif

#ifndef CALL_NOT_IN_CARBON
#define CALL_NOT_IN_CARBON (TARGET_API_MAC_OS8 || !TARGET_API_MAC_CARBON)
#endif
#ifndef OLDROUTINENAMES
#define OLDROUTINENAMES 0
#endif

#endif
