#include "stages/homm3/h3m/writer.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <bitset>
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

namespace mapwright::homm3 {
namespace {

using h3m::kNone;
using h3m::Output;
using Heroes = std::bitset<160>;

// The game's editor knows no longer side, and an anchor beyond the edge must still fit in a byte.
constexpr int kLongestSide = 144;
// No real map has more towns or obelisks. More prisons would leave the taverns short of heroes.
constexpr int kMostOfAKind = 48;
constexpr int kNormalDifficulty = 1;
// The rest belong to campaigns, as does Lord Haart.
constexpr int kHeroesForHire = 145;
constexpr int kLordHaart = 4;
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

// Gives each prison a hero of its own, and returns those who are left for the taverns.
Heroes FillPrisons(std::vector<Object>& objects) {
  Heroes free;
  for (int hero = 0; hero < kHeroesForHire; ++hero) free[hero] = hero != kLordHaart;
  for (Object& object : objects) {
    if (object.shape->body != Body::kHero) continue;
    int& hero = object.content;
    if (hero < 0 || hero >= kHeroesForHire) {
      hero = static_cast<int>(Mix(object.at.x, object.at.y) % kHeroesForHire);
    }
    while (!free[hero]) hero = (hero + 1) % kHeroesForHire;
    free[hero] = false;
  }
  return free;
}

void WritePlayer(const Player* player, Output& out) {
  if (player == nullptr) {
    out.Zeros(8);
  } else {
    const bool random = player->faction == kRandomFaction;
    out.Flag(player->human);
    out.Flag(true);  // The computer can play it,
    out.Zeros(2);    // with any temperament.
    out.Number(2, random ? (1 << kFactionCount) - 1 : 1 << player->faction);
    out.Flag(random);
    out.Flag(player->main_town.has_value());
    if (player->main_town) {
      out.Flag(true);  // A hero starts there.
      out.Byte(player->faction);
      out.Position(*player->main_town);
    }
  }
  out.Flag(false);   // No hero stands on the map,
  out.Byte(kNone);   // so none leads,
  out.Zeros(1 + 4);  // and none is listed.
}

void WriteVictory(const Victory& victory, Output& out) {
  out.Byte(victory.goal);
  if (victory.goal == Victory::kDefeatAll) return;
  out.Flag(victory.usual_too);
  out.Flag(true);  // The computer can win so.
  if (victory.goal == Victory::kAcquireArtifact) {
    out.Number(2, victory.artifact);
  } else {
    out.Position(victory.at.value_or(Point{-1, -1, -1}));  // Without one, any town will do.
  }
}

void WriteTeams(const std::vector<Player>& players, Output& out) {
  std::map<int, int> numbers;
  int team_of[kColourCount] = {};
  for (const Player& player : players) {
    team_of[player.colour] = numbers.emplace(player.team, Count(numbers)).first->second;
  }
  const bool has_allies = numbers.size() < players.size();
  out.Byte(has_allies ? Count(numbers) : 0);
  if (!has_allies) return;
  for (const int team : team_of) out.Byte(team);
}

void WriteHeader(const World& world, std::string_view name, const Heroes& for_hire, Output& out) {
  out.Number(4, h3m::kSod);
  out.Flag(true);  // Playable.
  out.Number(4, world.size());
  out.Flag(world.levels() > 1);
  out.Text(name);
  out.Text(world.description);
  out.Byte(kNormalDifficulty);
  out.Byte(0);  // No limit on heroes' levels.
  for (int colour = 0; colour < kColourCount; ++colour) {
    const auto found = std::find_if(world.players.begin(), world.players.end(),
                                    [&](const Player& player) { return player.colour == colour; });
    WritePlayer(found == world.players.end() ? nullptr : &*found, out);
  }
  WriteVictory(world.victory, out);
  out.Byte(kNone);  // The usual way to lose.
  WriteTeams(world.players, out);
  out.Bits(20, [&](int hero) { return for_hire[hero]; });
  out.Zeros(4 + 1 + 31);  // No placeholders or renamed heroes.
  // The artifact that wins must not turn up anywhere else.
  out.Bits(18, [&](int artifact) {
    return (artifact >= kFirstBannedArtifact && artifact <= kLastBannedArtifact) ||
           (world.victory.goal == Victory::kAcquireArtifact && artifact == world.victory.artifact);
  });
  out.Zeros(h3m::kSpellBytes + 4);  // No spell or skill is banned.
  out.Zeros(4 + h3m::kHeroCount);   // No rumours or changes to heroes.
}

void WriteTiles(const World& world, Output& out) {
  for (const Tile& tile : world.tiles) {
    for (const uint8_t byte : {static_cast<uint8_t>(tile.terrain), tile.sprite, tile.river,
                               tile.river_sprite, tile.road, tile.road_sprite, tile.flags}) {
      out.Byte(byte);
    }
  }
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
  out.Zeros(16);
}

void WriteObjects(const World& world, const std::vector<Object>& objects, Output& out) {
  std::vector<const Template*> table;
  std::map<const Template*, int> index;
  const auto enter = [&](const Template* shape) {
    if (index.emplace(shape, Count(table)).second) table.push_back(shape);
  };
  // Every real map's table opens with a random monster and a hole.
  enter(FindTemplate("AVWmrnd0.def"));
  enter(FindTemplate("AVLholg0.def"));
  for (const Object& object : objects) enter(object.shape);
  out.Number(4, Count(table));
  for (const Template* shape : table) WriteTemplate(*shape, out);

  out.Number(4, Count(objects));
  int identifier = 0;
  for (const Object& object : objects) {
    out.Position(object.at);
    out.Number(4, index.at(object.shape));
    out.Zeros(5);
    h3m::WriteBody(world, object, ++identifier, out);
  }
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
    if (shape.body == Body::kHero) ++counts["prisons and heroes"];
    if (shape.object_class == object_class::kObelisk) ++counts["obelisks"];
  }
  for (const auto& [what, count] : counts) {
    if (count > kMostOfAKind) {
      return BadInput("the map has ", count, " ", what, "; a Heroes III map holds at most ",
                      kMostOfAKind);
    }
  }
  return absl::OkStatus();
}

absl::StatusOr<std::string> WriteH3m(const World& world) {
  MW_RETURN_IF_ERROR(CheckWritable(world));
  MW_ASSIGN_OR_RETURN(const std::string name, MapNameInAscii(world.name));
  std::vector<Object> objects = InDrawingOrder(world.objects);
  const Heroes for_hire = FillPrisons(objects);
  Output out;
  WriteHeader(world, name, for_hire, out);
  WriteTiles(world, out);
  WriteObjects(world, objects, out);
  out.Zeros(4 + h3m::kClosingZeros);  // No timed events.
  return Gzip(out.bytes());
}

}  // namespace mapwright::homm3
