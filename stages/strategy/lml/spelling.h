// Letter case in a profile that somebody typed.
#pragma once

#include "proto/strategy_profile.pb.h"

namespace mapwright::strategy {

// Puts the fixed words in lower case, and spells each mention of a name as the entry that it names
// does. The author's own names stay as they are.
void Respell(v1::Profile& profile);

}  // namespace mapwright::strategy
