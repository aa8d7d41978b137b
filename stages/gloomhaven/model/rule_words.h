// Finds what a rule does from its words, for scenarios that hold only the words.
#pragma once

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

// Gives effects to each rule that has none. It knows the sentences of release 1.0.0, with any
// condition, element, card or number in them, and leaves other rules as words only.
void ReadEffectsFromWords(Scenario& scenario);

// Whether a rule is the one by which release 1.0.0 opened doors in the order of their numbers.
bool OpensDoorsByNumber(const Rule& rule);

}  // namespace mapwright::gloomhaven
