// The older name of Gestalt.r.
#pragma once

#include "Gestalt.r"
