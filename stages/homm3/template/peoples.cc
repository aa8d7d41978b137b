#include "stages/homm3/template/peoples.h"

#include <algorithm>
#include <map>

#include "stages/core/lists.h"
#include "stages/homm3/template/zones.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::homm3 {
namespace {

using rmg::Factions;
using rmg::Terrains;
using Node = v1::Graph::Node;

constexpr std::string_view kCaves = "subterranean";
constexpr std::string_view kLava = "lava";
constexpr std::string_view kEasyGround = "grass";  // It slows no faction.

// Narrows a choice, unless nothing would be left.
template <typename Ticks>
Ticks Preferring(Ticks allowed, Ticks preferred) {
  return (allowed & preferred).any() ? allowed & preferred : allowed;
}

template <typename Ticks, typename Names>
Ticks Only(const Names& names, std::string_view name) {
  return Holds(names, name) ? Ticks().set(PlaceOf(names, name)) : Ticks();
}

// Draws evenly among what was drawn least, and the same again for a key that it has seen.
template <typename Ticks>
class Urn {
 public:
  int Draw(int key, Ticks allowed, Random& random) {
    if (const auto known = drawn_.find(key); known != drawn_.end() && allowed[known->second])
      return known->second;
    std::vector<int> least;
    for (int i = 0; i < Count(allowed); ++i) {
      if (!allowed[i] || (!least.empty() && uses_[i] > uses_[least[0]])) continue;
      if (!least.empty() && uses_[i] < uses_[least[0]]) least.clear();
      least.push_back(i);
    }
    const int choice = random.Pick(least);
    ++uses_[choice];
    drawn_.try_emplace(key, choice);
    return choice;
  }

 private:
  std::array<int, Ticks().size()> uses_{};
  std::map<int, int> drawn_;
};

class Chooser {
 public:
  Chooser(const TemplateFit& fit, const v1::LogicLayout& layout, Random& random, v1::Graph& graph)
      : fit_(fit), layout_(layout), random_(random), graph_(graph) {
    for (const v1::Settings::Player& player : layout.settings().players())
      strangers_ &= ~Only<Factions>(rmg::kFactions, player.faction());
  }

  void Choose() {
    // Hints name other zones, so those without any come first.
    for (const bool hinted : {false, true}) {
      for (int zone = 0; zone < graph_.nodes_size(); ++zone) {
        if ((!Source(zone).town_hints.empty() && !graph_.nodes(zone).start()) == hinted)
          Settle(zone);
      }
    }
    for (int zone = 0; zone < graph_.nodes_size(); ++zone) NameTowns(zone);
  }

 private:
  // An underground twin has the source of the zone above it.
  const rmg::Zone& Source(int zone) const { return fit_.kept.zones[zone % Count(fit_.kept.zones)]; }

  // Dungeon's first is subterranean, and its last is for the surface.
  std::string NativeTerrain(std::string_view faction) const {
    return *strategy::Named(layout_.profile().factions(), faction)->terrains().rbegin();
  }

  Factions AtHomeOn(Terrains terrains) const {
    Factions factions;
    for (const v1::Profile::Faction& faction : layout_.profile().factions()) {
      for (const std::string& terrain : faction.terrains()) {
        if ((terrains & Only<Terrains>(rmg::kTerrains, terrain)).any())
          factions |= Only<Factions>(rmg::kFactions, faction.name());
      }
    }
    return factions;
  }

  std::string FactionOf(const Node& node) const {
    return node.kind() == "local" ? layout_.settings().players(node.players(0)).faction()
                                  : node.faction();
  }

  bool HasLikeTwin(int zone) const {
    const Node& twin = graph_.nodes((zone + Count(fit_.kept.zones)) % graph_.nodes_size());
    return twin.kind() != "local" || FactionOf(twin) == FactionOf(graph_.nodes(zone));
  }

  // The factions that the zone's town of this number may have.
  Factions Allowed(int zone, int town) const {
    const rmg::Zone& source = Source(zone);
    Factions allowed = source.factions.any() ? source.factions : Factions().set();
    if (town >= Count(source.town_hints)) return allowed;
    const rmg::TownHint& hint = source.town_hints[town];
    for (int other = 0; other < Count(fit_.kept.zones); ++other) {
      if (!Holds(hint.zones, Source(other).id)) continue;
      const Node& node = graph_.nodes(other);
      const auto theirs = Only<Factions>(rmg::kFactions, FactionOf(node));
      if (hint.kind == rmg::TownHint::Kind::kLike && theirs.any()) return theirs;
      allowed = Preferring(allowed, hint.kind == rmg::TownHint::Kind::kUnlike
                                        ? ~theirs
                                        : AtHomeOn(Only<Terrains>(rmg::kTerrains, node.terrain())));
    }
    return allowed;
  }

  // With few strangers left, towns would all be alike; the urn then deals the players' evenly.
  Factions Impartial(Factions allowed) const {
    return strangers_.count() >= 3 ? Preferring(allowed, strangers_) : allowed;
  }

  std::string_view DrawTerrain(int zone, Terrains allowed) {
    if (allowed.none()) allowed.set();
    allowed = Preferring(allowed, ~Only<Terrains>(rmg::kTerrains, kCaves));
    return rmg::kTerrains[terrains_.Draw(graph_.nodes(zone).origin(), allowed, random_)];
  }

  void Settle(int zone) {
    const rmg::Zone& source = Source(zone);
    Node& node = *graph_.mutable_nodes(zone);
    const bool owned = node.kind() == "local";
    const bool native = source.native_terrain && (owned || source.factions.any());
    const bool cave = node.z() == 1 && !graph_.twin_levels() && !node.start();
    if (!native) node.set_terrain(std::string(DrawTerrain(zone, source.terrains)));
    if (!owned) {
      const Terrains ground =
          native ? source.terrains : Only<Terrains>(rmg::kTerrains, node.terrain());
      const Factions allowed = Preferring(Impartial(Allowed(zone, 0)), AtHomeOn(ground));
      node.set_faction(std::string(rmg::kFactions[zones_.Draw(node.origin(), allowed, random_)]));
    }
    if (native) node.set_terrain(NativeTerrain(FactionOf(node)));
    if (native && graph_.twin_levels() && !HasLikeTwin(zone))
      node.set_terrain(std::string(kEasyGround));
    if (cave && node.terrain() != kLava) node.set_terrain(std::string(kCaves));
    if (source.native_guards) {
      node.mutable_stock()->clear_guard_factions();
      node.mutable_stock()->add_guard_factions(FactionOf(node));
    }
  }

  void NameTowns(int zone) {
    Node& node = *graph_.mutable_nodes(zone);
    for (int i = 0; i < node.features_size(); ++i) {
      v1::Graph::Feature& town = *node.mutable_features(i);
      if (town.kind() != kTownKind || town.value() != "neutral") continue;
      const bool follows_zone = i == 0 || Source(zone).towns_alike;
      town.set_variety(follows_zone ? node.faction()
                                    : std::string(rmg::kFactions[towns_.Draw(
                                          town.origin(), Impartial(Allowed(zone, i)), random_)]));
    }
  }

  const TemplateFit& fit_;
  const v1::LogicLayout& layout_;
  Random& random_;
  v1::Graph& graph_;
  Factions strangers_ = Factions().set();  // Those that no player has.
  Urn<Factions> zones_;
  Urn<Factions> towns_;
  Urn<Terrains> terrains_;
};

}  // namespace

void SuitPlayersToStarts(const TemplateFit& fit, const std::vector<bool>& by_chance, Random& random,
                         v1::Settings& settings) {
  const int seats = Count(fit.homes);
  Urn<Factions> urn;
  for (int i = 0; i < settings.players_size(); ++i) {
    if (!by_chance[i]) continue;
    v1::Settings::Player& player = *settings.mutable_players(i);
    const int twin = (i + seats) % settings.players_size();
    if (twin != i && (twin < i || !by_chance[twin])) {
      player.set_faction(settings.players(twin).faction());
      continue;
    }
    Factions allowed = Preferring(Preferring(Factions().set(), fit.kept.playable),
                                  fit.kept.zones[fit.homes[i % seats]].factions);
    if ((allowed & Only<Factions>(rmg::kFactions, player.faction())).any()) continue;
    for (const v1::Settings::Player& other : settings.players())
      allowed = Preferring(allowed, ~Only<Factions>(rmg::kFactions, other.faction()));
    player.set_faction(std::string(rmg::kFactions[urn.Draw(i, allowed, random)]));
  }
}

void ChoosePeoples(const TemplateFit& fit, const v1::LogicLayout& layout, Random& random,
                   v1::Graph& graph) {
  Chooser(fit, layout, random, graph).Choose();
}

}  // namespace mapwright::homm3
