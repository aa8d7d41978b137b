// Spells out a genome's goal and special rules.
#pragma once

#include <string>

#include "stages/gloomhaven/scenario/genes.h"

namespace mapwright::gloomhaven {

// Sets the goal, the rules and the summoned types of a scenario with the genome's map and the
// setup's pieces. Fails if a rule names a monster and none in the first room will do.
bool WriteRules(const Genome& genome, const Brief& brief, const Setup& setup, Scenario& scenario);

}  // namespace mapwright::gloomhaven
