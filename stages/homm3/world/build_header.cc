#include "stages/homm3/world/build_header.h"

#include <absl/strings/escaping.h>

#include <algorithm>
#include <array>
#include <string>

#include "proto/strategy.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/world/names.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {
namespace {

absl::StatusOr<Victory::Goal> GoalNamed(const std::string& name) {
  if (name.empty() || name == "defeat-all") return Victory::kDefeatAll;
  if (name == "capture-town") return Victory::kCaptureTown;
  if (name == "defeat-monster") return Victory::kDefeatMonster;
  if (name == "acquire-artifact") return Victory::kAcquireArtifact;
  if (name == "build-grail") return Victory::kBuildGrail;
  return BadInput("Heroes III has no victory \"", absl::CHexEscape(name.substr(0, 40)),
                  "\"; it has defeat-all, capture-town, defeat-monster, acquire-artifact and "
                  "build-grail");
}

absl::StatusOr<Difficulty> DifficultyNamed(const std::string& name) {
  static constexpr std::array<std::string_view, 5> kNames = {"easy", "normal", "hard", "expert",
                                                             "impossible"};
  if (name.empty()) return Difficulty::kNormal;
  if (Holds(kNames, name)) return static_cast<Difficulty>(PlaceOf(kNames, name));
  return BadInput("Heroes III has no difficulty \"", absl::CHexEscape(name.substr(0, 40)),
                  "\"; it has easy, normal, hard, expert and impossible");
}

// Teams keep the numbers that they were given. A player without one gets a number above them all.
absl::Status AddPlayers(const v1::Settings& settings, Header& header) {
  static constexpr int kMostTeams = 1000;
  if (settings.players().empty() || settings.players_size() > kColourCount) {
    return BadInput("the settings have ", settings.players_size(), " players; Heroes III has 1 to ",
                    kColourCount);
  }
  const auto team_of = [](const v1::Settings::Player& seat) {
    return std::clamp(seat.team(), 0, kMostTeams);
  };
  int teams = 0;
  std::vector<std::string> heroes;
  for (const v1::Settings::Player& seat : settings.players()) {
    teams = std::max(teams, team_of(seat));
    heroes.push_back(seat.hero());
  }
  MW_ASSIGN_OR_RETURN(const std::vector<int> ids, ParseStartingHeroes(heroes, header.bans));
  for (const v1::Settings::Player& seat : settings.players()) {
    const int colour = Count(header.players);
    Player player = {.colour = colour,
                     .team = team_of(seat) > 0 ? team_of(seat) - 1 : teams++,
                     .human = !seat.computer_only(),
                     .lobby = seat.lobby(),
                     .hero = ids[colour],
                     .peers = settings.handicap() > 0 && seat.computer_only() ? kNoPeers : 0};
    for (int faction = 0; faction < kFactionCount; ++faction) {
      if (FactionName(faction) == seat.faction()) player.faction = faction;
    }
    header.players.push_back(player);
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status FillHeader(const v1::Settings& settings, Header& header) {
  header.name = settings.name();
  MW_ASSIGN_OR_RETURN(header.victory.goal, GoalNamed(settings.victory()));
  MW_ASSIGN_OR_RETURN(header.difficulty, DifficultyNamed(settings.difficulty()));
  MW_ASSIGN_OR_RETURN(header.bans, ParseBans(std::vector<std::string>(settings.bans().begin(),
                                                                      settings.bans().end())));
  return AddPlayers(settings, header);
}

void SortIntoPeers(std::span<const int> start_kinds, Header& header) {
  if (start_kinds.size() != header.players.size()) return;
  for (Player& player : header.players) {
    if (player.peers != kNoPeers) player.peers = std::max(start_kinds[player.colour], 0);
  }
}

}  // namespace mapwright::homm3
