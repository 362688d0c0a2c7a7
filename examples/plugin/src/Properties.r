#include <PluginTypes.r>
#include "Names.h"

resource 'PLUG' (kPluginID, kPluginName) {
	{
		Kind { Filter },
		Name { kPluginName },
		Flags { kCanPreview | kThreadSafe },
#ifdef __x86_64__
		EntryIntel { kEntryName },
#endif
#ifdef __arm64__
		EntryArm { kEntryName },
#endif
	}
};
