// Drafts and lots drawn as text, for tests.
//
//   .  open    #  obstacle    X  border    =  road    +  reserved
//   G  monster    L  border guard    p  pickup    D  door    B  the rest of a building
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stages/homm3/stock/draft.h"
#include "stages/homm3/stock/lots.h"

namespace mapwright::homm3 {

using TextRows = std::vector<std::string>;

inline Thing ThingOf(int object_class, int subclass = 0) {
  return {.shape = FindTemplate(object_class, subclass, Terrain::kGrass)};
}

// Grass, all of zone 0.
class TextDraft {
 public:
  explicit TextDraft(const TextRows& rows)
      : world_(Grass({Count(rows[0]), Count(rows)})),
        zones_(world_.shape()),
        draft_(world_, zones_) {
    for (int cell = 0; cell < zones_.size(); ++cell) {
      const Point at = world_.shape().At(cell);
      const char symbol = rows[at.y][at.x];
      if (symbol == '#' || symbol == 'X') draft_.Change(cell, Draft::kBlocked);
      if (symbol == 'X') draft_.Change(cell, Draft::kSolid);
      if (symbol == '=' || symbol == '+') draft_.Change(cell, Draft::kReserved);
      if (symbol == '=') draft_.Change(cell, Draft::kRoad);
    }
  }

  // The first player's start.
  void AddHero(Point at) {
    const Template* look = ThingOf(kHeroClass).shape;
    world_.objects.push_back({.shape = look, .at = at - look->Entrance(), .owner = 0});
    world_.players.emplace_back();
  }

  Draft& operator*() { return draft_; }
  Draft* operator->() { return &draft_; }
  int Cell(Point at) const { return world_.Cell(at); }

  // Borders and walls show as obstacles, and reserved cells as open ones.
  TextRows Rows() const {
    TextRows rows(zones_.height(), std::string(zones_.width(), '.'));
    const auto symbol = [&](int cell) -> char& {
      return rows[world_.shape().At(cell).y][world_.shape().At(cell).x];
    };
    for (const int cell : draft_.Where(Draft::kRoad)) symbol(cell) = '=';
    for (const int cell : draft_.Where(Draft::kBlocked)) symbol(cell) = '#';
    for (const int cell : draft_.Where(Draft::kBuilding)) symbol(cell) = 'B';
    for (const Thing& thing : draft_.things()) {
      symbol(thing.cell) = thing.shape->kind == Kind::kMonster                       ? 'G'
                           : thing.shape->object_class == object_class::kBorderGuard ? 'L'
                           : thing.shape->IsPickup()                                 ? 'p'
                                                                                     : 'D';
    }
    return rows;
  }

 private:
  static constexpr int kHeroClass = 34;

  static World Grass(Shape shape) {
    World world;
    world.tiles = Grid<Tile>(shape, {.terrain = Terrain::kGrass});
    return world;
  }

  World world_;
  Grid<int> zones_;
  Draft draft_;
};

// A lot on grass for each faction, in a zone of its own, without places.
inline Lots LotsOfFactions(const std::vector<int>& factions) {
  Lots lots;
  for (const int faction : factions)
    lots.push_back({.zone = Count(lots), .player = Count(lots), .owned = true, .faction = faction});
  return lots;
}

}  // namespace mapwright::homm3
