#include <CoreServices/CoreServices.r>
#include "Names.h"

resource 'STR#' (kPluginID, "Messages") {
	{
		kPluginName " needs a selection.",
		kPluginName " could not finish…",
	}
};
