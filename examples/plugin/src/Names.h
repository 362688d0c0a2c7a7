/* Shared by the plug-in's C code and its resources. */
#pragma once

#define kPluginName "Ripple"
#define kEntryName "RippleMain"
#define kPluginID 16000
