#include "stages/homm3/check/promises.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "stages/homm3/check/soundness.h"
#include "stages/homm3/h3m/writer.h"

namespace mapwright::homm3 {
namespace {

// With less of the start zone than this to walk in, a hero has nothing to do on the first days.
constexpr double kLeastFreeShare = 0.1;
constexpr Point kBelow = {0, 1};

void CheckFeatures(const World& world, const Design& design, Faults& faults) {
  std::vector<Design::Zone> found(design.zones.size());
  bool has_grail = false;
  for (const Object& object : world.objects) {
    const Kind kind = object.shape->kind;
    has_grail = has_grail || object.shape->object_class == object_class::kGrail;
    if (kind != Kind::kTown && kind != Kind::kMine) continue;
    const int zone = design.zone_of[object.Entrance()];
    if (zone >= 0) ++(kind == Kind::kTown ? found[zone].towns : found[zone].mines);
  }
  for (int zone = 0; zone < Count(found); ++zone) {
    const auto compare = [&](std::string_view what, int Design::Zone::*count) {
      if (found[zone].*count >= design.zones[zone].*count) return;
      faults.Add(Cat("missing_", what), "zone ", zone, " has ", found[zone].*count, " of its ",
                 design.zones[zone].*count, " planned ", what, "s");
    };
    compare("town", &Design::Zone::towns);
    compare("mine", &Design::Zone::mines);
  }
  if (design.stocked && design.grail && !has_grail)
    faults.Add("missing_grail", "no grail is buried");
}

void CheckDoorstep(const Board& board, const Object& object, Faults& faults) {
  const World& world = board.world();
  const Point door = object.Entrance();
  const Terrain doorstep = world.tiles.Get(door + kBelow, {.terrain = Terrain::kRock}).terrain;
  const Terrain worst = std::max(doorstep, world.tiles[door].terrain);
  if (object.shape->kind == Kind::kTown) {
    if (doorstep == Terrain::kWater || world.tiles[door].terrain == Terrain::kWater) {
      faults.Add("town_faces_water", "the gate of the ", Describe(object), " faces water");
    }
  } else if (worst >= Terrain::kWater) {
    faults.Add("gate_blocked", "the ", Describe(object), " opens onto ", TerrainName(worst));
  } else if (board.JumpsFrom(world.Cell(door)).empty()) {
    faults.Add("gate_blocked", "the ", Describe(object), " leads nowhere");
  }
}

void CheckStart(const Board& board, const Design& design, const PlayerFigures& row,
                Faults& faults) {
  const std::string_view colour = ColourName(row.player.colour);
  const double share = FreeShareOfStart(design, board, row);
  bool leaves = design.zones.size() == 1;
  for (int cell = 0; cell < design.zone_of.size() && !leaves; ++cell) {
    leaves = row.steps[cell] != kUnreached && design.zone_of[cell] != design.zone_of[row.start];
  }
  if (!leaves) {
    faults.Add("walled_in", colour, " cannot leave the start zone");
  } else if (share < kLeastFreeShare) {
    faults.Add("walled_in", colour, " reaches only ", std::lround(100 * share),
               "% of the start zone without a fight");
  }
}

void CheckQuestsAndLocks(const Board& board, const Measures& measures, Faults& faults) {
  const World& world = board.world();
  std::map<int, int> artifacts;
  std::set<int> keys;
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    if (shape.object_class == object_class::kArtifact) ++artifacts[shape.subclass];
    if (shape.object_class == object_class::kKeymaster && AnyoneReaches(measures, world, object)) {
      keys.insert(shape.subclass);
    }
  }
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    if (shape.body == Body::kSeer && object.content >= 0 && --artifacts[object.content] < 0) {
      faults.Add("unsolvable_quest", "the ", Describe(object), " asks for the ",
                 NameOfId(Named::kArtifact, object.content), ", and none lies on the map for it");
    }
    if (shape.object_class == object_class::kBorderGuard && !keys.contains(shape.subclass)) {
      faults.Add("lock_without_key", "no player can get to a tent for the ", Describe(object));
    }
  }
}

// What the `content` of such an object is.
std::optional<Named> ContentOf(const Template& shape) {
  if (shape.body == Body::kScroll || shape.body == Body::kShrine) return Named::kSpell;
  if (shape.body == Body::kHero) return Named::kHero;
  if (shape.body == Body::kWitch) return Named::kSkill;
  return std::nullopt;
}

void CheckBans(const World& world, Faults& faults) {
  for (const Object& object : world.objects) {
    const auto inspect = [&](Named kind, int id) {
      if (!world.bans.Has(kind, id)) return;
      faults.Add("banned", "the ", Describe(object), " holds the banned ", NamedWord(kind), " ",
                 NameOfId(kind, id));
    };
    if (world.bans.Has(*object.shape)) faults.Add("banned", "the ", Describe(object), " is banned");
    if (const std::optional<Named> kind = ContentOf(*object.shape)) inspect(*kind, object.content);
    for (const int spell : object.gift.spells) inspect(Named::kSpell, spell);
  }
}

void CheckPlayersAreApart(const Measures& measures, Faults& faults) {
  for (const auto& [one, other] : measures.unguarded_pairs) {
    faults.Add("unguarded_players", "no guard stands between ", ColourName(one), " and ",
               ColourName(other));
  }
}

}  // namespace

double FreeShareOfStart(const Design& design, const Board& board, const PlayerFigures& player) {
  int walkable = 0;
  int free = 0;
  for (int cell = 0; cell < design.zone_of.size(); ++cell) {
    if (design.zone_of[cell] != design.zone_of[player.start] || !board.Walkable(cell)) continue;
    ++walkable;
    if (player.peaceful_steps[cell] != kUnreached) ++free;
  }
  return 1.0 * free / std::max(walkable, 1);
}

void CheckPromises(const Board& board, const Measures& measures, const Design& design,
                   Faults& faults) {
  const World& world = board.world();
  CheckFeatures(world, design, faults);
  for (const PlayerFigures& row : measures.players) CheckStart(board, design, row, faults);
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    if (shape.kind == Kind::kTown || shape.kind == Kind::kGate || shape.kind == Kind::kMonolith) {
      CheckDoorstep(board, object, faults);
    }
    if (shape.action != 0 && !IsPrize(shape) && shape.kind != Kind::kHero &&
        !AnyoneReaches(measures, world, object)) {
      faults.Add("unreachable_site", "no player can get to the ", Describe(object));
    }
  }
  if (!design.stocked) return;
  CheckQuestsAndLocks(board, measures, faults);
  CheckBans(world, faults);
  if (!design.from_template) CheckPlayersAreApart(measures, faults);
  if (const absl::Status status = CheckWritable(world); !status.ok()) {
    faults.Add("unwritable", status.message());
  }
}

void CheckScenery(const Board& board, const World& bare, Faults& faults) {
  const World& world = board.world();
  if (const int cell = board.FirstDifference(Board(bare)); cell != kNoCell) {
    faults.Add("scenery_changes_ways", "the scenery does not block just the planned cells, as at ",
               Describe(world.shape().At(cell)), "; run mw-dress again");
  }
  for (const Object& object : world.objects) {
    if (object.shape->kind != Kind::kScenery) continue;
    bool belongs = true;
    world.ForEachCell(object.at, object.shape->blocked, [&](int cell) {
      belongs = belongs && object.shape->BelongsOn(world.tiles[cell].terrain);
    });
    if (!belongs) {
      faults.Add("misplaced_scenery", "the ", Describe(object), " does not suit its terrain");
    }
  }
}

}  // namespace mapwright::homm3
