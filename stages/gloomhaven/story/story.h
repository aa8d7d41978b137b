// Puts a finished scenario into words.
#pragma once

#include "stages/gloomhaven/model/scenario.h"
#include "stages/gloomhaven/story/plot.h"

namespace mapwright::gloomhaven {

// Writes the title, introduction, a passage for each later room, the chests' contents, the
// conclusion and the reward, and in a campaign the number and the book. The introduction tells of
// the first room only, and no passage tells of a monster that some size of party does not meet.
void TellStory(const Plot& plot, int episode, Scenario& scenario);

}  // namespace mapwright::gloomhaven
