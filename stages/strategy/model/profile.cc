#include "stages/strategy/model/profile.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <initializer_list>

#include "stages/core/status.h"

namespace mapwright::strategy {
namespace {

constexpr int kMaxEntries = 64;
constexpr int kMaxForms = 512;

absl::Status InRange(std::string_view what, double value, double low, double high) {
  if (value >= low && value <= high) return absl::OkStatus();
  return BadInput(what, " is ", value, "; it must be from ", low, " to ", high);
}

absl::Status OneOf(std::string_view what, std::string_view value,
                   std::initializer_list<const char*> words) {
  if (Holds(words, value)) return absl::OkStatus();
  return BadInput(what, " is '", value, "'; use one of '", absl::StrJoin(words, "', '"), "'");
}

absl::Status ValidateSide(std::string_view what, int side) {
  MW_RETURN_IF_ERROR(InRange(what, side, kMinSide, kMaxSide));
  return side % 2 == 0 ? absl::OkStatus() : BadInput(what, " is ", side, "; it must be even");
}

template <typename Entries>
absl::Status ValidateNames(const Entries& entries, std::string_view what, int least) {
  MW_RETURN_IF_ERROR(InRange(Cat("the number of ", what), entries.size(), least, kMaxEntries));
  for (const auto& entry : entries) {
    if (entry.name().empty()) return BadInput("one of the ", what, " has no name");
    if (Named(entries, entry.name()) != &entry)
      return BadInput("two ", what, " are named ", entry.name());
  }
  return absl::OkStatus();
}

absl::Status ValidateTerrainNames(const v1::Profile& profile, std::string_view user,
                                  const google::protobuf::RepeatedPtrField<std::string>& names) {
  for (const std::string& name : names) {
    if (TerrainNumber(profile, name) < 0)
      return BadInput(user, " names the unknown terrain '", name, "'");
  }
  return absl::OkStatus();
}

absl::Status ValidateRole(const v1::Profile::Role& role, const std::string& name) {
  for (const std::string& zone : role.zones()) {
    MW_RETURN_IF_ERROR(OneOf(name + " zones", zone, {"start", "local", "buffer"}));
  }
  MW_RETURN_IF_ERROR(InRange(name + " count", role.count(), 0, 20));
  MW_RETURN_IF_ERROR(InRange(name + " per_thousand", role.per_thousand(), 0, 20));
  MW_RETURN_IF_ERROR(InRange(name + " level_bias", role.level_bias(), -4, 4));
  MW_RETURN_IF_ERROR(InRange(name + " min_steps", role.min_steps(), 0, 1000));
  MW_RETURN_IF_ERROR(InRange(name + " max_steps", role.max_steps(), 0, 1000));
  MW_RETURN_IF_ERROR(OneOf(name + " dial", role.dial(), {"", "towns", "welfare"}));
  return OneOf(name + " choice", role.choice(), {"", "own", "needed", "other"});
}

absl::Status ValidateKind(const v1::Profile& profile, const v1::Profile::Kind& kind) {
  const std::string name = "kind " + kind.name();
  if (kind.name() == "outer" || kind.name() == "teleport")
    return BadInput(name, " has a reserved name");
  MW_RETURN_IF_ERROR(InRange("the number of forms of " + name, kind.forms_size(), 1, kMaxForms));
  MW_RETURN_IF_ERROR(InRange("in " + name + ", most", kind.most(), 0, 100000));
  MW_RETURN_IF_ERROR(InRange("in " + name + ", min_points", kind.min_points(), 0, 100000));
  for (const v1::Profile::Form& form : kind.forms()) {
    MW_RETURN_IF_ERROR(ValidateTerrainNames(profile, name, form.terrains()));
    if (const absl::Status status = ValidateFootprint(form.footprint()); !status.ok()) {
      return BadInput(name, ": ", status.message());
    }
    const Footprint footprint = FootprintOf(form.footprint());
    if ((kind.name() == "teleporter" || kind.name() == "stairs") &&
        std::max({-footprint.low.x, -footprint.low.y, footprint.high.x}) > 1) {
      return BadInput(name, " must lie within one cell of its entrance");
    }
    if (kind.name() == "boat" && !footprint.body.empty())
      return BadInput(name, " must be one cell");
  }
  MW_RETURN_IF_ERROR(ValidateNames(kind.roles(), "roles of " + name, 0));
  for (const v1::Profile::Role& role : kind.roles()) {
    MW_RETURN_IF_ERROR(ValidateRole(role, Cat("in role ", role.name(), " of ", name, ",")));
  }
  return absl::OkStatus();
}

absl::Status ValidateGround(const v1::Profile& profile) {
  MW_RETURN_IF_ERROR(ValidateNames(profile.terrains(), "terrains", 1));
  for (const v1::Profile::Terrain& terrain : profile.terrains()) {
    const std::string name = "in terrain " + terrain.name() + ",";
    MW_RETURN_IF_ERROR(InRange(name + " move_cost", terrain.move_cost(), 0, 1000));
    for (const std::string& use : terrain.uses()) {
      MW_RETURN_IF_ERROR(
          OneOf(name + " uses", use, {"surface", "underground", "water", "shore", "rock"}));
    }
  }
  if (TerrainsFor(profile, "surface").empty()) return BadInput("no terrain has uses: \"surface\"");
  MW_RETURN_IF_ERROR(InRange("road_cost", profile.road_cost(), 0, kUsualStepCost));
  for (const std::string& water : profile.waters()) {
    MW_RETURN_IF_ERROR(OneOf("waters", water, {"lakes", "continents", "islands"}));
    if (TerrainsFor(profile, "water").empty() || TerrainsFor(profile, "shore").empty() ||
        Named(profile.kinds(), "boat") == nullptr) {
      return BadInput("waters need terrains with the uses water and shore, and a kind named boat");
    }
  }
  return absl::OkStatus();
}

absl::Status ValidateEntries(const v1::Profile& profile) {
  MW_RETURN_IF_ERROR(ValidateNames(profile.sizes(), "sizes", 1));
  for (const v1::Profile::Size& size : profile.sizes()) {
    const std::string name = "in size " + size.name() + ",";
    MW_RETURN_IF_ERROR(ValidateSide(name + " side", size.side()));
    MW_RETURN_IF_ERROR(InRange(name + " max_players", size.max_players(), 1, kMaxPlayers));
    MW_RETURN_IF_ERROR(InRange(name + " zone_cells", size.zone_cells(), 100, kMaxSide * kMaxSide));
  }
  if (!profile.default_size().empty() &&
      Named(profile.sizes(), profile.default_size()) == nullptr) {
    return BadInput("default_size '", profile.default_size(), "' is not among the sizes");
  }
  MW_RETURN_IF_ERROR(ValidateGround(profile));
  MW_RETURN_IF_ERROR(ValidateNames(profile.factions(), "factions", 0));
  for (const v1::Profile::Faction& faction : profile.factions()) {
    MW_RETURN_IF_ERROR(
        ValidateTerrainNames(profile, "faction " + faction.name(), faction.terrains()));
  }
  MW_RETURN_IF_ERROR(ValidateNames(profile.kinds(), "kinds", 0));
  int homes = 0;
  for (const v1::Profile::Kind& kind : profile.kinds()) {
    MW_RETURN_IF_ERROR(ValidateKind(profile, kind));
    if (const auto* role = Named(kind.roles(), "start")) {
      homes +=
          kind.major() && role->count() == 1 && role->per_thousand() == 0 && role->min_share() == 0
              ? 1
              : 2;
    }
  }
  if (homes != 1 && !profile.cooperative()) {
    return BadInput("exactly one kind needs major: true and a role named start with count: 1");
  }
  MW_RETURN_IF_ERROR(ValidateNames(profile.victories(), "victories", 0));
  for (const v1::Profile::Victory& victory : profile.victories()) {
    const auto* kind = Named(profile.kinds(), victory.kind());
    if (!victory.kind().empty() &&
        (kind == nullptr || Named(kind->roles(), victory.role()) == nullptr)) {
      return BadInput("victory ", victory.name(), " names a kind or role that is not there");
    }
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status ValidateProfile(const v1::Profile& profile) {
  const absl::Status status = ValidateEntries(profile);
  return status.ok() ? status : BadInput("the game's profile cannot work: ", status.message());
}

absl::Status ValidateLayout(const v1::LogicLayout& layout) {
  MW_RETURN_IF_ERROR(ValidateProfile(layout.profile()));
  const v1::Settings& settings = layout.settings();
  MW_RETURN_IF_ERROR(ValidateSide("the map's side", settings.side()));
  MW_RETURN_IF_ERROR(InRange("the number of players", settings.players_size(), 1, kMaxPlayers));
  MW_RETURN_IF_ERROR(InRange("the monsters dial", settings.monsters(), 1, 5));
  MW_RETURN_IF_ERROR(InRange("the openness dial", settings.openness(), 1, 5));
  MW_RETURN_IF_ERROR(InRange("the sites dial", settings.sites(), 1, 5));
  MW_RETURN_IF_ERROR(InRange("the welfare dial", settings.welfare(), 1, 5));
  if (settings.mirror() && settings.players_size() != 2 && settings.players_size() != 4) {
    return BadInput("--mirror needs 2 or 4 players, not ", settings.players_size());
  }
  for (const v1::Settings::Player& player : settings.players()) {
    if (!player.faction().empty() &&
        Named(layout.profile().factions(), player.faction()) == nullptr) {
      return BadInput("a player's faction '", player.faction(), "' is not in the game's profile");
    }
  }
  return absl::OkStatus();
}

std::vector<int> TerrainsFor(const v1::Profile& profile, std::string_view use) {
  std::vector<int> numbers;
  for (int i = 0; i < profile.terrains_size(); ++i) {
    if (Holds(profile.terrains(i).uses(), use)) numbers.push_back(i);
  }
  return numbers;
}

int TerrainNumber(const v1::Profile& profile, std::string_view name) {
  for (int i = 0; i < profile.terrains_size(); ++i) {
    if (profile.terrains(i).name() == name) return i;
  }
  return -1;
}

bool IsNative(const v1::Profile::Faction* faction, const v1::Profile::Terrain& terrain) {
  return faction != nullptr && !faction->terrains().empty() &&
         faction->terrains(0) == terrain.name();
}

int StepCost(const v1::Profile::Faction* faction, const v1::Profile::Terrain& terrain) {
  return IsNative(faction, terrain) || terrain.move_cost() == 0 ? kUsualStepCost
                                                                : terrain.move_cost();
}

int RoadCost(const v1::Profile& profile) {
  return profile.road_cost() == 0 ? kUsualStepCost / 2 : profile.road_cost();
}

const v1::Profile::Form& FormOf(const v1::Profile::Kind& kind, std::string_view variety,
                                std::string_view terrain) {
  const v1::Profile::Form* fallback = &kind.forms(0);
  for (const v1::Profile::Form& form : kind.forms()) {
    if (!form.variety().empty() && form.variety() != variety) continue;
    if (form.terrains().empty() || Holds(form.terrains(), terrain)) return form;
    fallback = &form;
  }
  return *fallback;
}

int ChannelCount(const v1::Profile& profile) {
  const v1::Profile::Kind* kind = Named(profile.kinds(), "teleporter");
  return kind == nullptr ? 0 : kind->forms_size();
}

absl::Status ValidateFootprint(const google::protobuf::RepeatedPtrField<std::string>& rows) {
  const std::string all = absl::StrJoin(rows, "");
  const bool sound = !rows.empty() && rows.size() <= 6 && rows[0].size() <= 8 &&
                     std::all_of(rows.begin(), rows.end(),
                                 [&](const auto& row) { return row.size() == rows[0].size(); }) &&
                     all.find_first_not_of("#.A") == std::string::npos &&
                     std::count(all.begin(), all.end(), 'A') == 1 && Holds(*rows.rbegin(), 'A');
  if (sound) return absl::OkStatus();
  return BadInput(
      "a footprint needs up to 6 equal rows of up to 8 of # and . with one A in the last row");
}

Footprint FootprintOf(const google::protobuf::RepeatedPtrField<std::string>& rows) {
  const Point entrance = {static_cast<int>(rows.rbegin()->find('A')), rows.size() - 1};
  Footprint footprint;
  footprint.anchor = {Count(rows[0]) - 1 - entrance.x, 0};
  for (int y = 0; y < rows.size(); ++y) {
    for (int x = 0; x < Count(rows[y]); ++x) {
      if (rows[y][x] != '#') continue;
      const Point step = Point{x, y} - entrance;
      footprint.body.push_back(step);
      footprint.low = {std::min(footprint.low.x, step.x), std::min(footprint.low.y, step.y)};
      footprint.high.x = std::max(footprint.high.x, step.x);
    }
  }
  return footprint;
}

}  // namespace mapwright::strategy
