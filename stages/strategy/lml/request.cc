#include "stages/strategy/lml/request.h"

#include <absl/strings/str_join.h>

#include <set>
#include <string>
#include <vector>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/text_proto.h"
#include "stages/strategy/lml/spelling.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/profiles/gloomhaven.h"
#include "stages/strategy/profiles/homm3.h"
#include "stages/strategy/profiles/rts.h"

namespace mapwright::strategy {
namespace {

absl::Status LoadProfile(const v1::LmlOptions& options, v1::Profile& profile) {
  if (options.has_profile_text()) {
    absl::Status status = ParseTextProto(options.profile_text(), profile);
    Respell(profile);
    if (status.ok()) status = ValidateProfile(profile);
    return status.ok() ? status : BadInput(options.game(), ": ", status.message());
  }
  const std::string_view bytes = options.game() == "homm3"        ? Homm3Profile()
                                 : options.game() == "gloomhaven" ? GloomhavenProfile()
                                 : options.game() == "rts"        ? RtsProfile()
                                                                  : "";
  if (bytes.empty() || !profile.ParseFromArray(bytes.data(), Count(bytes))) {
    return BadInput("--game ", options.game(),
                    " is not built in; use homm3, gloomhaven, rts or a file");
  }
  return absl::OkStatus();
}

// The word as the profile spells it.
absl::StatusOr<std::string> Choose(std::string_view flag, const std::string& typed,
                                   const std::vector<std::string>& words) {
  for (const std::string& word : words) {
    if (Lower(word) == Lower(typed)) return word;
  }
  if (words.empty()) return BadInput(flag, " has no meaning in this game");
  return BadInput(flag, " ", typed, " is unknown (did you mean ", NearestWord(typed, words),
                  "?); use one of ", absl::StrJoin(words, ", "));
}

// The cells of land that each player needs: a start, one more zone, and room for what was asked.
int LandNeeded(const v1::LmlOptions& options, const v1::LogicLayout& layout) {
  const v1::Settings& settings = layout.settings();
  const bool centre = GoalOf(layout) != nullptr || settings.grail();
  return kLeastZoneCells * std::max(2, options.teleports()) +
         (settings.water() == "none"    ? 0
          : settings.water() == "lakes" ? 210
                                        : 290) +
         (options.underground() ? 110 : 0) + (centre ? 70 : 0) +
         (options.teleports() > 0 ? 60 : 0) + (settings.mirror() ? 150 : 0);
}

// Keeps the factions whose home ground is slow for nobody, as a seat for the lobby needs.
void KeepFastHomes(const v1::Profile& profile, std::vector<std::string>& factions) {
  std::erase_if(factions, [&](const std::string& name) {
    const auto& homes = Named(profile.factions(), name)->terrains();
    return std::any_of(homes.begin(), homes.end(), [&](const std::string& terrain) {
      return StepCost(nullptr, *Named(profile.terrains(), terrain)) > kUsualStepCost;
    });
  });
}

absl::Status SettleFactions(const v1::LmlOptions& options, const v1::Profile& profile,
                            Random& random, v1::Settings& settings) {
  std::vector<std::string> words = NamesOf(profile.factions());
  std::vector<std::string> unused = words;
  if (!words.empty()) words.insert(words.end(), {"random", "lobby"});
  for (int i = 0; i < options.factions_size(); ++i) {
    MW_ASSIGN_OR_RETURN(const std::string name, Choose("--factions", options.factions(i), words));
    v1::Settings::Player& player = *settings.mutable_players(i);
    player.set_lobby(name == "lobby");
    if (name != "random" && name != "lobby") player.set_faction(name);
    std::erase(unused, name);
  }
  if (options.factions_size() == 1 && settings.players(0).lobby()) {
    for (v1::Settings::Player& player : *settings.mutable_players()) player.set_lobby(true);
  }
  if (words.empty()) return absl::OkStatus();
  random.Shuffle(unused);
  std::string first;
  for (v1::Settings::Player& player : *settings.mutable_players()) {
    if (player.faction().empty()) {
      // A mirror match is between like factions; otherwise all differ while they last.
      std::vector<std::string> choice =
          settings.mirror() && !first.empty() ? std::vector{first} : unused;
      if (player.lobby()) KeepFastHomes(profile, choice);
      if (choice.empty()) {
        choice = NamesOf(profile.factions());
        random.Shuffle(choice);
        if (player.lobby()) KeepFastHomes(profile, choice);
      }
      player.set_faction(choice.empty() ? profile.factions(0).name() : choice.back());
      std::erase(unused, player.faction());
    }
    if (first.empty()) first = player.faction();
  }
  return absl::OkStatus();
}

absl::Status SettlePlayers(const v1::LmlOptions& options, v1::Settings& settings) {
  const int listed =
      std::max({options.teams_size(), options.factions_size(), options.heroes_size()});
  const int players = options.has_players() || listed < 2 ? options.players() : listed;
  if (players < 2 || players > kMaxPlayers)
    return BadInput("a map holds 2 to ", kMaxPlayers, " players, not ", players);
  if (options.factions_size() > players) {
    return BadInput("--factions lists ", options.factions_size(), " factions for ", players,
                    " players");
  }
  if (options.heroes_size() > players) {
    return BadInput("--heroes lists ", options.heroes_size(), " heroes for ", players, " players");
  }
  if (!options.teams().empty() && options.teams_size() != players) {
    return BadInput("--teams lists ", options.teams_size(), " teams for ", players,
                    " players; give one for each");
  }
  if (std::set(options.teams().begin(), options.teams().end()).size() == 1) {
    return BadInput("--teams puts everyone in one team; use at least two");
  }
  const int humans = options.has_humans() ? options.humans() : players;
  if (humans < 1 || humans > players)
    return BadInput("--humans ", humans, " must be from 1 to the ", players, " players");
  if (options.handicap() > 0 && humans == players) {
    return BadInput("--handicap favours computer-only players, and there are none; add --humans ",
                    players - 1, " or fewer");
  }
  if (options.handicap() > 0 && options.mirror()) {
    return BadInput(
        "--mirror gives everyone the same land, so it cannot have a --handicap; drop one of them");
  }
  for (int i = 0; i < players; ++i) {
    v1::Settings::Player& player = *settings.add_players();
    player.set_team(options.teams().empty() ? 0 : options.teams(i));
    player.set_computer_only(i >= humans);
    if (i < options.heroes_size() && Lower(options.heroes(i)) != "random")
      player.set_hero(options.heroes(i));
  }
  return absl::OkStatus();
}

absl::Status SettleRules(const v1::LmlOptions& options, const v1::Profile& profile,
                         v1::Settings& settings) {
  std::vector<std::string> waters = {"none"};
  waters.insert(waters.end(), profile.waters().begin(), profile.waters().end());
  MW_ASSIGN_OR_RETURN(*settings.mutable_water(), Choose("--water", options.water(), waters));
  if (options.has_victory()) {
    MW_ASSIGN_OR_RETURN(*settings.mutable_victory(),
                        Choose("--victory", options.victory(), NamesOf(profile.victories())));
  } else if (!profile.victories().empty()) {
    settings.set_victory(profile.victories(0).name());
  }
  const v1::Profile::Victory* victory = Named(profile.victories(), settings.victory());
  settings.set_grail(options.grail() || (victory != nullptr && victory->role() == "grail"));
  const v1::Profile::Kind* marker = Named(profile.kinds(), "marker");
  if (settings.grail() && (marker == nullptr || Named(marker->roles(), "grail") == nullptr)) {
    return BadInput("--grail has no meaning in this game");
  }
  for (const auto& [flag, given] : {std::pair("--ban", !options.ban().empty()),
                                    {"--heroes", !options.heroes().empty()},
                                    {"--difficulty", options.has_difficulty()}}) {
    // Only a game's own stages read these, and a game without factions has none.
    if (given && profile.factions().empty()) return BadInput(flag, " has no meaning in this game");
  }
  if (options.underground() &&
      (TerrainsFor(profile, "underground").empty() || TerrainsFor(profile, "rock").empty() ||
       Named(profile.kinds(), "stairs") == nullptr)) {
    return BadInput("--underground has no meaning in this game");
  }
  if (options.teleports() > ChannelCount(profile)) {
    return BadInput("--teleports ", options.teleports(), " is more than this game's ",
                    ChannelCount(profile), " kinds of teleporter");
  }
  return absl::OkStatus();
}

}  // namespace

double WaterShare(const std::string& water) {
  return water == "lakes" ? 0.14 : water == "continents" ? 0.24 : water == "islands" ? 0.36 : 0;
}

double LandPerPlayer(int side, int players, const std::string& water) {
  return side * side * (1 - WaterShare(water)) / players;
}

const v1::Profile::Victory* GoalOf(const v1::LogicLayout& layout) {
  const v1::Profile::Victory* victory =
      Named(layout.profile().victories(), layout.settings().victory());
  return victory == nullptr || victory->kind().empty() ? nullptr : victory;
}

absl::Status CheckRoom(const v1::LmlOptions& options, const v1::LogicLayout& layout,
                       const v1::Profile::Size& size) {
  const int players = layout.settings().players_size();
  const auto most_players = [&](const v1::Profile::Size& candidate) {
    if (layout.profile().cooperative()) return candidate.max_players();
    const double land = LandPerPlayer(candidate.side(), 1, layout.settings().water());
    return std::min(candidate.max_players(), static_cast<int>(land / LandNeeded(options, layout)));
  };
  if (players <= most_players(size)) return absl::OkStatus();
  std::string remedy = "use fewer players or options";
  for (const v1::Profile::Size& other : layout.profile().sizes()) {
    if (players <= most_players(other)) {
      remedy = Cat("use --size ", other.name(), " or larger");
      break;
    }
  }
  const int most = most_players(size);
  return BadInput("--players ", players, " does not fit on a size ", size.name(), " map",
                  most < size.max_players() ? " with these options" : "",
                  most >= 2 ? Cat(" (at most ", most, ")") : "", "; ", remedy);
}

absl::StatusOr<v1::Profile::Size> SettleRequest(const v1::LmlOptions& options, Random& random,
                                                v1::LogicLayout& layout) {
  MW_RETURN_IF_ERROR(LoadProfile(options, *layout.mutable_profile()));
  const v1::Profile& profile = layout.profile();
  std::string size_name =
      profile.default_size().empty() ? profile.sizes(0).name() : profile.default_size();
  if (options.has_size()) {
    MW_ASSIGN_OR_RETURN(size_name, Choose("--size", options.size(), NamesOf(profile.sizes())));
  }
  const v1::Profile::Size& size = *Named(profile.sizes(), size_name);

  v1::Settings& settings = *layout.mutable_settings();
  settings.set_side(size.side());
  settings.set_monsters(options.monsters());
  settings.set_openness(options.openness());
  settings.set_sites(options.sites());
  settings.set_welfare(options.welfare());
  settings.set_mirror(options.mirror());
  settings.set_handicap(options.handicap());
  *settings.mutable_bans() = options.ban();
  settings.set_difficulty(options.difficulty());
  MW_RETURN_IF_ERROR(SettlePlayers(options, settings));
  MW_RETURN_IF_ERROR(SettleRules(options, profile, settings));
  MW_RETURN_IF_ERROR(SettleFactions(options, profile, random, settings));
  MW_RETURN_IF_ERROR(ValidateLayout(layout));

  // Drawn even if it is not used, so that --name changes nothing else.
  Random naming = random.Fork();
  if (options.has_name()) {
    if (options.name().find_first_not_of(" \t") == std::string::npos)
      return BadInput("--name is empty; leave it out for a generated one");
    settings.set_name(options.name());
  } else if (!profile.name_starts().empty() && !profile.name_ends().empty()) {
    const std::string& first = naming.Pick(profile.name_starts());
    settings.set_name(first + " " + naming.Pick(profile.name_ends()));
  }
  return size;
}

}  // namespace mapwright::strategy
