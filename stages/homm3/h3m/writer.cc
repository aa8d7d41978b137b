#include "stages/homm3/h3m/writer.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/format.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/output.h"
#include "stages/homm3/h3m/write_bodies.h"
#include "stages/homm3/h3m/write_header.h"

namespace mapwright::homm3 {
namespace {

using h3m::Output;

// A position is a byte, and an anchor may lie a little beyond the edge.
constexpr int kLongestSide = 252;
// No real map has more towns or obelisks. More prisons would leave the taverns short of heroes.
constexpr int kMostOfAKind = 48;
// One starts, and the tavern offers two.
constexpr int kHeroesForEachPlayer = 3;
// From the Vial of Dragon Blood to the last combined artifact: the game's generator bans them too.
constexpr int kFirstBannedArtifact = 127;
constexpr int kLastBannedArtifact = 140;

// The game draws later objects over earlier ones, so scenery goes first, and each from the top.
std::vector<Object> InDrawingOrder(std::vector<Object> objects) {
  const auto order = [](const Object& object) {
    return std::tuple(object.shape->kind != Kind::kScenery, object.at.z, object.at.y);
  };
  std::stable_sort(objects.begin(), objects.end(),
                   [&](const Object& a, const Object& b) { return order(a) < order(b); });
  return objects;
}

// Gives each prison a hero of its own, who then leaves the taverns. CheckWritable has seen to it
// that there are enough.
void FillPrisons(const World& world, std::vector<Object>& objects, Bans& bans) {
  for (Object& object : objects) {
    if (object.shape->body != Body::kHero || object.owner != kNobody) continue;
    int& hero = object.content;
    if (hero < 0) hero = static_cast<int>(Mix(object.at.x, object.at.y) % h3m::kHeroCount);
    while (!IsForHire(hero) || bans.Has(Named::kHero, hero) || world.StartsWith(hero)) {
      hero = (hero + 1) % h3m::kHeroCount;
    }
    bans.Add(Named::kHero, hero);
  }
}

// What the group banned, what belongs to the campaigns, and the artifacts that win the game or that
// a seer asks for, which must not turn up anywhere else.
Bans BansOfNewMap(const World& world) {
  Bans bans = world.bans;
  for (int hero = 0; hero < Bans::kMostIds; ++hero) {
    if (!IsForHire(hero)) bans.Add(Named::kHero, hero);
  }
  for (int artifact = kFirstBannedArtifact; artifact <= kLastBannedArtifact; ++artifact) {
    bans.Add(Named::kArtifact, artifact);
  }
  if (world.victory.goal == Victory::kAcquireArtifact) {
    bans.Add(Named::kArtifact, world.victory.artifact);
  }
  for (const Object& object : world.objects) {
    if (object.shape->body == Body::kSeer) bans.Add(Named::kArtifact, object.content);
  }
  return bans;
}

void WriteTiles(const World& world, Output& out) {
  std::string bytes(size_t{h3m::kTileBytes} * world.tiles.size(), 0);
  char* next = bytes.data();
  for (const Tile& tile : world.tiles) {
    for (const uint8_t byte : {static_cast<uint8_t>(tile.terrain), tile.sprite, tile.river,
                               tile.river_sprite, tile.road, tile.road_sprite, tile.flags}) {
      *next++ = static_cast<char>(byte);
    }
  }
  out.Bytes(bytes);
}

void WriteTemplate(const Template& shape, Output& out) {
  out.Text(shape.def);
  out.Number(h3m::kMaskBytes, static_cast<int64_t>(~shape.blocked & kWholeFrame));
  out.Number(h3m::kMaskBytes, static_cast<int64_t>(shape.action));
  out.Number(2, shape.allowed_terrains);
  out.Number(2, shape.home_terrains);
  out.Number(4, shape.object_class);
  out.Number(4, shape.subclass);
  out.Byte(shape.group);
  out.Flag(shape.is_ground);
  out.KeptOr([&] { out.Zeros(16); });
}

void WriteObjects(const World& world, const std::vector<Object>& objects, Output& out) {
  std::vector<const Template*> table;
  std::map<const Template*, int> index;
  const auto enter = [&](const Template* shape) {
    if (index.try_emplace(shape, Count(table)).second) table.push_back(shape);
  };
  if (world.source != nullptr) {
    for (const Template& shape : world.source->templates) enter(&shape);
  } else {
    // Every real map's table opens with a random monster and a hole.
    enter(FindTemplate("AVWmrnd0.def"));
    enter(FindTemplate("AVLholg0.def"));
  }
  for (const Object& object : objects) enter(object.shape);
  out.Number(4, Count(table));
  for (const Template* shape : table) WriteTemplate(*shape, out);

  out.Number(4, Count(objects));
  int identifier = 0;
  for (const Object& object : objects) {
    out.Position(object.at);
    out.Number(4, index.at(object.shape));
    out.KeptOr([&] { out.Zeros(5); });
    out.KeptOr([&] { h3m::WriteBody(world, object, ++identifier, out); });
  }
}

void WriteMap(const World& world, std::string_view name, const Bans& bans,
              const std::vector<Object>& objects, Output& out) {
  h3m::WriteHeader(world, name, bans, out);
  WriteTiles(world, out);
  WriteObjects(world, objects, out);
  out.KeptOr([&] { out.Zeros(4); });  // No timed events.
}

absl::StatusOr<std::string> WriteAgain(const World& world) {
  const SourceFile& source = *world.source;
  std::string name;
  if (world.name != source.name) {
    MW_ASSIGN_OR_RETURN(name, MapNameInAscii(world.name));
  }
  Output out(static_cast<uint8_t>(source.bytes.front()), source.kept);
  WriteMap(world, name, world.bans, world.objects, out);
  out.Bytes(source.tail);
  return out.bytes();
}

absl::Status CheckHeroesLeft(const World& world, int prisons) {
  int left = -prisons;
  for (int hero = 0; hero < h3m::kHeroCount; ++hero) {
    if (IsForHire(hero) && !world.bans.Has(Named::kHero, hero)) ++left;
  }
  if (left >= kHeroesForEachPlayer * Count(world.players)) return absl::OkStatus();
  return BadInput("bans and prisons leave ", std::max(left, 0), " heroes, and each player needs ",
                  kHeroesForEachPlayer, "; ban fewer heroes");
}

}  // namespace

absl::Status CheckWritable(const World& world) {
  if (world.shape().width != world.shape().height || world.size() > kLongestSide) {
    return BadInput("the map is ", world.shape().width, " x ", world.shape().height,
                    "; a Heroes III map is square, with a side of at most ", kLongestSide);
  }
  if (Count(world.description) > kLongestDescription ||
      !std::all_of(world.description.begin(), world.description.end(), absl::ascii_isprint)) {
    return BadInput("a map's description must be at most ", kLongestDescription,
                    " characters of ASCII");
  }
  MW_RETURN_IF_ERROR(MapNameInAscii(world.name).status());
  const Victory::Goal goal = world.victory.goal;
  if (goal != Victory::kDefeatAll && goal != Victory::kBuildGrail && !world.victory.at) {
    return BadInput("the town, monster or artifact of the victory condition is not on the map");
  }
  std::map<std::string_view, int> counts;
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    if (shape.kind == Kind::kTown) ++counts["towns"];
    if (shape.body == Body::kHero && object.owner == kNobody) ++counts["prisons"];
    if (std::max(object.at.x, object.at.y) >= h3m::kLargestSide) {
      return BadInput("the ", Describe(object), " lies too far beyond the edge for the file");
    }
    if (shape.object_class == object_class::kObelisk) ++counts["obelisks"];
  }
  for (const auto& [what, count] : counts) {
    if (count > kMostOfAKind) {
      return BadInput("the map has ", count, " ", what, "; a Heroes III map holds at most ",
                      kMostOfAKind);
    }
  }
  return CheckHeroesLeft(world, counts["prisons"]);
}

absl::StatusOr<std::string> WriteUnpacked(const World& world) {
  if (world.source != nullptr) return WriteAgain(world);
  MW_RETURN_IF_ERROR(CheckWritable(world));
  MW_ASSIGN_OR_RETURN(const std::string name, MapNameInAscii(world.name));
  std::vector<Object> objects = InDrawingOrder(world.objects);
  Bans bans = BansOfNewMap(world);
  FillPrisons(world, objects, bans);
  Output out;
  WriteMap(world, name, bans, objects, out);
  out.Zeros(h3m::kClosingZeros);
  return out.bytes();
}

absl::StatusOr<std::string> WriteH3m(const World& world) {
  MW_ASSIGN_OR_RETURN(const std::string plain, WriteUnpacked(world));
  return Gzip(plain);
}

}  // namespace mapwright::homm3
