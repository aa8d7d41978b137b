#include "stages/strategy/place/varieties.h"

#include <algorithm>
#include <map>
#include <string>

#include "stages/strategy/model/factions.h"

namespace mapwright::strategy {
namespace {

class Chooser {
 public:
  Chooser(const ZonePlan& plan, const std::vector<int>& terrains, Random& random,
          Features& features)
      : plan_(plan), terrains_(terrains), random_(random), features_(features) {}

  void Choose() {
    for (Building& building : features_.buildings) {
      if (building.variety.empty()) building.variety = Forced(building);
      ++tally_[building.variety];
    }
    // A player's own zones have less choice, so the others make up for them.
    for (const bool local : {true, false}) {
      for (const std::vector<int>& group : features_.groups) {
        std::vector<Building*> open;
        for (const int index : group) {
          Building& building = features_.buildings[index];
          if (building.variety.empty() && !building.IsMarker()) open.push_back(&building);
        }
        if (open.empty() || plan_.zones[open[0]->zone].local != local) continue;
        if (!open[0]->role->varieties().empty()) {
          ChooseGoods(open);
        } else if (!plan_.profile->factions().empty() && open[0]->role->choice() != "own") {
          ChooseFactions(open);
        }
      }
    }
  }

 private:
  // What the building's player needs most, if its role offers that.
  std::string Needed(const Building& building) const {
    const v1::Profile::Faction* faction = plan_.FactionOf(plan_.turns > 1 ? 0 : building.player);
    return faction != nullptr && Holds(building.role->varieties(), faction->needs())
               ? faction->needs()
               : "";
  }

  std::string Forced(const Building& building) const {
    const v1::Profile::Role& role = *building.role;
    const v1::Profile::Faction* own =
        plan_.FactionOf(building.owner == kNone ? building.player : building.owner);
    if (building.IsMarker()) return "";
    if (role.choice() == "own" && own != nullptr) return own->name();
    if (role.varieties_size() == 1) return role.varieties(0);
    return role.choice() == "needed" ? Needed(building) : "";
  }

  void Give(Building& building, const std::string& variety) {
    building.variety = variety;
    ++tally_[variety];
  }

  std::string Scarcest(std::vector<std::string> varieties) {
    random_.Shuffle(varieties);
    return *std::min_element(varieties.begin(), varieties.end(),
                             [&](const auto& a, const auto& b) { return tally_[a] < tally_[b]; });
  }

  void ChooseGoods(const std::vector<Building*>& copies) {
    const v1::Profile::Role& role = *copies[0]->role;
    const std::vector<std::string> all(role.varieties().begin(), role.varieties().end());
    const bool by_need = role.choice() == "other" && all.size() > 1 &&
                         std::none_of(copies.begin(), copies.end(),
                                      [&](const Building* copy) { return Needed(*copy).empty(); });
    const auto spare_for = [&](const Building& copy) {
      std::vector<std::string> spare = all;
      if (by_need) std::erase(spare, Needed(copy));
      return Scarcest(spare.empty() ? all : spare);
    };
    // Beyond the players' own zones, all may get what they need once the map is short of it.
    int surplus = 0;
    for (const Building* copy : copies) surplus += tally_[spare_for(*copy)] - tally_[Needed(*copy)];
    const bool vital = by_need && !plan_.zones[copies[0]->zone].local && surplus > 0;
    for (Building* copy : copies) {
      const bool follows = copy != copies[0] && (!by_need || plan_.turns > 1);
      Give(*copy, follows ? copies[0]->variety : vital ? Needed(*copy) : spare_for(*copy));
    }
  }

  // The first of these that is not empty: natives whom nobody plays, natives whom nobody nearby
  // plays, others who are at home on the terrain, and any.
  std::vector<std::string> FactionsFor(const Building& town) const {
    const v1::Profile& profile = *plan_.profile;
    const int terrain = terrains_[town.zone];
    Factions played;
    for (int player = 0; player < plan_.players(); ++player)
      played.push_back(plan_.FactionOf(player));
    const Factions near = FactionsNear(plan_, town.zone);
    Factions fit = StrangersOn(profile, terrain, played);
    if (fit.empty()) fit = StrangersOn(profile, terrain, near);
    for (const bool anywhere : {false, true}) {
      if (!fit.empty()) break;
      for (const v1::Profile::Faction& faction : profile.factions()) {
        if (!Holds(near, &faction) &&
            (anywhere || Holds(faction.terrains(), profile.terrains(terrain).name())))
          fit.push_back(&faction);
      }
    }
    std::vector<std::string> names;
    for (const v1::Profile::Faction* faction : fit) names.push_back(faction->name());
    return names.empty() ? NamesOf(profile.factions()) : names;
  }

  void ChooseFactions(const std::vector<Building*>& copies) {
    const bool at_home = Count(copies) % plan_.players() == 0 &&
                         std::all_of(copies.begin(), copies.end(), [&](const Building* town) {
                           return plan_.zones[town->zone].local &&
                                  IsNative(plan_.FactionOf(town->player),
                                           plan_.profile->terrains(terrains_[town->zone]));
                         });
    for (Building* town : copies) {
      Give(*town, at_home                                ? plan_.FactionOf(town->player)->name()
                  : plan_.turns > 1 && town != copies[0] ? copies[0]->variety
                                                         : Scarcest(FactionsFor(*town)));
    }
  }

  const ZonePlan& plan_;
  const std::vector<int>& terrains_;
  Random& random_;
  Features& features_;
  std::map<std::string, int> tally_;
};

}  // namespace

void ChooseVarieties(const ZonePlan& plan, const std::vector<int>& terrains, Random& random,
                     Features& features) {
  Chooser(plan, terrains, random, features).Choose();
}

}  // namespace mapwright::strategy
