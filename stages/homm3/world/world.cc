#include "stages/homm3/world/world.h"

#include "stages/core/status.h"

namespace mapwright::homm3 {
namespace {

struct Faction {
  std::string_view name;
  Terrain native;
  bool seafaring;
};

constexpr Faction kFactions[kFactionCount] = {
    {"castle", Terrain::kGrass, true},      {"rampart", Terrain::kGrass, false},
    {"tower", Terrain::kSnow, false},       {"inferno", Terrain::kLava, false},
    {"necropolis", Terrain::kDirt, true},   {"dungeon", Terrain::kSubterranean, false},
    {"stronghold", Terrain::kRough, false}, {"fortress", Terrain::kSwamp, true},
    {"conflux", Terrain::kGrass, true},
};

bool IsFaction(int faction) { return faction >= 0 && faction < kFactionCount; }

}  // namespace

std::vector<int> World::Entrances(const Object& object) const {
  std::vector<int> cells;
  ForEachCell(object.at, object.shape->action, [&](int cell) { cells.push_back(cell); });
  return cells;
}

std::string_view ColourName(int colour) {
  static constexpr std::string_view kNames[kColourCount] = {"red",    "blue",   "tan",  "green",
                                                            "orange", "purple", "teal", "pink"};
  return colour >= 0 && colour < kColourCount ? kNames[colour] : "nobody";
}

std::string_view FactionName(int faction) {
  return IsFaction(faction) ? kFactions[faction].name : "random";
}

std::optional<Terrain> NativeTerrain(int faction) {
  if (!IsFaction(faction)) return std::nullopt;
  return kFactions[faction].native;
}

bool BuildsShips(const Template& shape) {
  if (shape.object_class == object_class::kTown) {
    return IsFaction(shape.subclass) && kFactions[shape.subclass].seafaring;
  }
  return shape.object_class == object_class::kShipyard ||
         shape.object_class == object_class::kRandomTown;
}

std::string Describe(Point at) { return Cat("(", at.x, ", ", at.y, ", ", at.z, ")"); }

std::string Describe(const Object& object) {
  return Cat(DisplayName(*object.shape), " at ",
             Describe(object.shape->action == 0 ? object.at : object.Entrance()));
}

}  // namespace mapwright::homm3
