// What a story is told from: one episode for a single scenario, or several that lead to a villain.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "stages/gloomhaven/model/scenario.h"
#include "stages/gloomhaven/story/teller.h"

namespace mapwright::gloomhaven {

struct Episode {
  int theme = 0;
  int terrain = 0;  // Of the first room.
  Goal::Kind goal = Goal::kKillAll;
  // How many scenarios a party has won before it. The branches of a fork have the same.
  int depth = 0;
};

struct Plot {
  std::uint64_t seed = 0;
  std::vector<Episode> episodes;
  int villain = kNoType;  // The boss of a campaign's last episode.

  bool IsCampaign() const { return episodes.size() > 1; }
  int LastDepth() const { return episodes.back().depth; }
  // The indices of the episodes at a depth.
  std::vector<int> At(int depth) const;
  // How many episodes before this one are like it in one respect.
  template <typename Value>
  int Turn(int episode, Value Episode::*respect) const {
    int turn = 0;
    for (int i = 0; i < episode; ++i) turn += episodes[i].*respect == episodes[episode].*respect;
    return turn;
  }

  // "Harrow Mill".
  std::string Site(int episode) const;
  // No two episodes have the same.
  std::string Title(int episode) const;
  // With the blanks filled that do not depend on the map.
  Teller TellerOf(int episode) const;
  // The trouble that opens an episode.
  Told Trouble(int episode) const;
  // The chart and prologue of a campaign.
  Campaign Book() const;
};

// The depth of each of `count` episodes. From four on there is a fork, and one more for each six.
std::vector<int> CampaignDepths(int count);

}  // namespace mapwright::gloomhaven
