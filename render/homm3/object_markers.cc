#include "render/homm3/object_markers.h"

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/homm3/world/creatures.h"
#include "stages/homm3/world/names.h"

namespace mapwright::render {
namespace {

using homm3::Kind;
using homm3::Named;
using homm3::Object;
using homm3::World;
namespace object_class = homm3::object_class;

// In the order of homm3::Goods.
constexpr std::array<Icon, 7> kGoods = {Icon::kLogs,    Icon::kCauldron, Icon::kOre,  Icon::kHeap,
                                        Icon::kCrystal, Icon::kGem,      Icon::kCoins};
constexpr std::array<const char*, 7> kGoodsNames = {"Wood",    "Mercury", "Ore", "Sulfur",
                                                    "Crystal", "Gems",    "Gold"};

constexpr std::array<const char*, 7> kMineNames = {
    "Sawmill", "Alchemist", "Ore pit", "Sulfur dune", "Crystal cave", "Gem pond", "Gold mine"};

// The colours of border guards and their tents, in the game's order.
constexpr std::array<std::pair<const char*, std::uint32_t>, 8> kKeyColours = {
    {{"Light blue", 0x7fd0f0},
     {"Green", 0x3faa48},
     {"Red", 0xd7261e},
     {"Dark blue", 0x2b48c4},
     {"Brown", 0x9a6430},
     {"Purple", 0x9b45c9},
     {"White", 0xffffff},
     {"Black", 0x3a3a40}}};

// By faction.
constexpr std::array<Roofs, homm3::kFactionCount> kRoofs = {
    Roofs::kCones, Roofs::kTreetops,    Roofs::kDomes,  Roofs::kHorns,   Roofs::kSpires,
    Roofs::kCaps,  Roofs::kBattlements, Roofs::kThatch, Roofs::kCrystals};

constexpr double kGatekeeperSize = 1.65;

struct Look {
  Marker::Rank rank;
  Icon icon;
  double size;
  const char* legend;
  bool shines = false;
};

// In the order of homm3::Kind.
constexpr std::array<Look, 14> kLooks = {{
    {Marker::kSite, Icon::kTemple, 1, ""},
    {Marker::kSite, Icon::kTemple, 1.15, "Other site"},
    {Marker::kTown, Icon::kCastle, 5.4, "Town"},
    {Marker::kMine, Icon::kMine, 2.4, "Other mine"},
    {Marker::kGuard, Icon::kMonster, 0.95, "Guard"},
    {Marker::kPickup, Icon::kStar, 0.85, "Any goods"},
    {Marker::kPickup, Icon::kSwords, 0.95, "Artifact"},
    {Marker::kPickup, Icon::kChest, 0.85, "Treasure"},
    {Marker::kSite, Icon::kHouse, 1.7, "Dwelling"},
    {Marker::kSite, Icon::kRuin, 1.7, "Lair"},
    {Marker::kLink, Icon::kPortal, 2, "Monolith"},
    {Marker::kLink, Icon::kCave, 2.4, "Cave gate"},
    {Marker::kSite, Icon::kBoat, 1.7, "Boat"},
    {Marker::kGuard, Icon::kHero, 1.5, "Hero"},
}};

// Classes that have a picture of their own, by the game's numbers.
const Look* SpecialLook(int number) {
  static const std::vector<std::pair<std::vector<int>, Look>> kSpecial = {
      {{42, 58, 60}, {Marker::kSite, Icon::kTower, 1.6, "Lookout"}},
      {{109, 112}, {Marker::kSite, Icon::kMill, 1.7, "Mill"}},
      {{14, 30, 31, 48, 49, 56, 110}, {Marker::kSite, Icon::kWell, 1.15, "Spring"}},
      {{7, 39, 78, 94, 95, 99, 105, 106, 213, 221}, {Marker::kSite, Icon::kTent, 1.35, "Camp"}},
      {{4, 23, 32, 41, 47, 51, 61, 100, 102, 104, 107, 113},
       {Marker::kSite, Icon::kBook, 1.2, "Learning"}},
      {{88, 89, 90}, {Marker::kSite, Icon::kShrine, 1.25, "Spell shrine"}},
      {{25}, {Marker::kSite, Icon::kDragon, 1.9, "Utopia", true}},
      {{33, 215, 219}, {Marker::kGuard, Icon::kGatehouse, 1.6, "Barrier"}},
      {{object_class::kBorderGuard, object_class::kBorderGate},
       {Marker::kGuard, Icon::kBarrier, 1.5, "Border guard"}},
      {{object_class::kPrison}, {Marker::kSite, Icon::kPrison, 1.2, "Prison", true}},
      {{object_class::kSeersHut}, {Marker::kSite, Icon::kHut, 1.8, "Seer's hut"}},
      {{object_class::kPandorasBox}, {Marker::kPickup, Icon::kBox, 1, "Pandora's box", true}},
      {{object_class::kScroll}, {Marker::kPickup, Icon::kScroll, 0.85, "Scroll"}},
      {{object_class::kKeymaster}, {Marker::kSite, Icon::kKey, 1.8, "Keymaster"}},
      {{object_class::kObelisk}, {Marker::kSite, Icon::kObelisk, 1.6, "Obelisk"}},
      {{object_class::kShipyard}, {Marker::kSite, Icon::kAnchor, 1.9, "Shipyard"}},
      {{object_class::kWhirlpool}, {Marker::kLink, Icon::kWhirlpool, 2.2, "Whirlpool"}},
      {{object_class::kGrail}, {Marker::kLink, Icon::kChalice, 1.8, "Buried grail"}},
      {{object_class::kEvent}, {Marker::kPickup, Icon::kEye, 0.85, "Event"}},
  };
  for (const auto& [classes, look] : kSpecial) {
    if (Holds(classes, number)) return &look;
  }
  return nullptr;
}

Box PlotOf(const Object& object) {
  std::vector<Vec> corners;
  for (const Point offset : homm3::Offsets(object.shape->blocked | object.shape->action)) {
    corners.push_back({1.0 * object.at.x + offset.x, 1.0 * object.at.y + offset.y});
  }
  return Box::OverCells(corners);
}

// Guards come in three sizes, by the week in which a player can beat them.
void DescribeGuard(const Object& object, Marker& marker) {
  const int day = homm3::DayGuardFalls(homm3::MonsterValue(object));
  if (day <= 7) {
    marker.legend = "Weak guard";
    marker.icon = Icon::kPaw;
  } else if (day <= 21) {
    marker.size = 1.15;
  } else {
    marker.legend = "Strong guard";
    marker.icon = Icon::kBoss;
    marker.size = 1.3;
  }
  if (object.amount > 0) marker.name = Cat(object.amount, " ", marker.name);
  marker.properties.emplace_back("day", Cat(day));
}

void DescribeGoods(const homm3::Template& shape, Marker& marker) {
  if (shape.subclass < 0 || shape.subclass >= Count(kGoods)) return;
  if (shape.object_class == object_class::kMine) {
    marker.goods = kGoods.at(shape.subclass);
    marker.legend = kMineNames.at(shape.subclass);
    if (shape.subclass == homm3::kWood || shape.subclass == homm3::kMercury) {
      marker.icon = Icon::kHouse;
      marker.tint = Rgb(0x8a6a48);
    }
  } else if (shape.object_class == object_class::kResource) {
    marker.icon = kGoods.at(shape.subclass);
    marker.legend = kGoodsNames.at(shape.subclass);
  }
}

// From 1 (treasure) to 4 (relic); 0 if the game chooses among them all.
int ClassOfArtifact(const homm3::Template& shape) {
  constexpr int kAnyArtifact = 65;  // The random ones of each class follow it.
  if (shape.object_class != object_class::kArtifact) return shape.object_class - kAnyArtifact;
  for (const homm3::NamedThing& artifact : homm3::AllNamed(Named::kArtifact)) {
    if (artifact.id == shape.subclass) return artifact.level;
  }
  return 0;
}

void DescribeArtifact(const homm3::Template& shape, Marker& marker) {
  constexpr int kMajor = 3;
  if (ClassOfArtifact(shape) >= kMajor) {
    marker.legend = "Great artifact";
    marker.shines = true;
    marker.size = 1.05;
  }
  const std::string_view name = homm3::NameOfId(Named::kArtifact, shape.subclass);
  if (shape.object_class == object_class::kArtifact && !name.empty()) marker.name = name;
}

void DescribeLockOrKey(const homm3::Template& shape, Marker& marker) {
  if (shape.subclass < 0 || shape.subclass >= Count(kKeyColours)) return;
  const auto [name, colour] = kKeyColours.at(shape.subclass);
  marker.tint = Rgb(colour);
  marker.name = Cat(name, shape.object_class == object_class::kKeymaster ? " tent" : " guard");
}

// What a box, prison, scroll or shrine holds, or a seer asks for; empty if the game chooses.
std::string ContentsOf(const Object& object) {
  const homm3::Gift& gift = object.gift;
  const homm3::Creature* creature = homm3::FindCreature(gift.creature);
  switch (object.shape->body) {
    case homm3::Body::kBox:
      if (gift.heads > 0 && creature != nullptr) return Cat(gift.heads, " ", creature->plural);
      if (!gift.spells.empty()) return Counted(Count(gift.spells), "spell");
      if (gift.gold > 0) return Cat(gift.gold, " gold");
      return object.amount > 0 ? Cat(object.amount, " experience") : "";
    case homm3::Body::kHero:
      return std::string(homm3::NameOfId(Named::kHero, object.content));
    case homm3::Body::kScroll:
    case homm3::Body::kShrine:
      return std::string(homm3::NameOfId(Named::kSpell, object.content));
    case homm3::Body::kSeer:
      return std::string(homm3::NameOfId(Named::kArtifact, object.content));
    default:
      return "";
  }
}

// Temples and ruins would look odd on the waves.
void DescribeAtSea(const homm3::Template& shape, Marker& marker) {
  if (shape.kind == Kind::kSite) {
    marker.icon = Icon::kFlag;
    marker.tint = kParchment;
    marker.legend = "Site at sea";
  } else if (shape.kind == Kind::kBank) {
    marker.icon = Icon::kSkull;
    marker.size = 1.3;
    marker.legend = "Wreck";
  }
}

}  // namespace

Marker MarkerOf(const World& world, const Object& object, int entrance, const View& view) {
  const homm3::Template& shape = *object.shape;
  const Look* special = SpecialLook(shape.object_class);
  const Look& look = special != nullptr ? *special : kLooks.at(static_cast<int>(shape.kind));
  Marker marker = {
      .rank = look.rank,
      .cell = world.shape().At(entrance),
      .plot = PlotOf(object),
      .size = look.size,
      .icon = look.icon,
      .owner = object.owner < homm3::kColourCount ? object.owner : kNoOwner,
      .shines = look.shines,
      .legend = look.legend,
      .name = homm3::DisplayName(shape),
      .kind = std::string(homm3::KindName(shape.kind)),
      .properties = {{"sprite", shape.def},
                     {"class", Cat(shape.object_class)},
                     {"subclass", Cat(shape.subclass)},
                     {"amount", object.amount > 0 && !view.for_players ? Cat(object.amount) : ""}}};
  marker.goal = world.victory.at == marker.cell;
  if (shape.kind == Kind::kMonster) DescribeGuard(object, marker);
  if (shape.kind == Kind::kTown && marker.owner == kNoOwner) marker.legend = "Free town";
  if (shape.object_class == object_class::kRandomTown) marker.name.clear();
  if (shape.kind == Kind::kSite && special == nullptr && marker.plot.width > 1) marker.size = 1.5;
  if (special == nullptr && world.tiles[entrance].terrain == homm3::Terrain::kWater)
    DescribeAtSea(shape, marker);
  DescribeGoods(shape, marker);
  if (shape.kind == Kind::kArtifact) DescribeArtifact(shape, marker);
  if (look.icon == Icon::kBarrier || look.icon == Icon::kKey) DescribeLockOrKey(shape, marker);
  if (shape.object_class == object_class::kTown && shape.subclass >= 0 &&
      shape.subclass < Count(kRoofs)) {
    marker.roofs = kRoofs.at(shape.subclass);
  }
  if (const std::string contents = view.for_players ? "" : ContentsOf(object); !contents.empty()) {
    marker.name = Cat(marker.name, ": ", contents);
  }
  return marker;
}

void MarkAsGatekeeper(int day, Marker& marker) {
  marker.day = day;
  marker.size = kGatekeeperSize;
}

}  // namespace mapwright::render
