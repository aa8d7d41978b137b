#include "stages/dungeon/minidungeon/carve.h"

#include <algorithm>
#include <vector>

namespace mapwright::dungeon {
namespace {

// No more than this share of a level is dug out, unless the pieces need it.
constexpr double kUsualOpen = 0.6;
// The chance that a side passage breaks into another, which gives loops and chambers.
constexpr double kBreakThrough = 0.15;
constexpr int kStepsPerTile = 8;  // The search for a long way gives up after so many.

int OpenBeside(const Genome& genome, int cell) {
  int open = 0;
  genome.shape().ForSides(cell, [&](int next) { open += genome[next] != Tile::kWall ? 1 : 0; });
  return open;
}

// The longest way, up to `length`, that a random search finds which never touches itself.
std::vector<int> WindingWay(const Shape& shape, int length, Random& random) {
  Genome dug(shape, Tile::kWall);
  std::vector<int> way = {random.Below(shape.cells())};
  std::vector<int> longest = way;
  dug[way[0]] = Tile::kFloor;
  std::vector<int> onward;
  for (int step = 0; step < kStepsPerTile * shape.cells() && Count(way) < length; ++step) {
    onward.clear();
    shape.ForSides(way.back(), [&](int next) {
      if (dug[next] == Tile::kWall && OpenBeside(dug, next) == 1) onward.push_back(next);
    });
    if (!onward.empty()) {
      way.push_back(random.Pick(onward));
      dug[way.back()] = Tile::kFloor;
      continue;
    }
    if (way.size() > longest.size()) longest = way;
    for (int back = 1 + random.Below(Count(way) / 2); back > 0 && way.size() > 1; --back) {
      dug[way.back()] = Tile::kWall;
      way.pop_back();
    }
  }
  return way.size() > longest.size() ? way : longest;
}

// Digs up to `count` tiles that join what is open, other than by the exit, and returns them.
std::vector<int> DigSidePassages(Genome& genome, const std::vector<int>& way, int count,
                                 Random& random) {
  std::vector<int> dug;
  std::vector<int> rim;
  std::vector<int> passed_over;
  const auto widen = [&](int cell) {
    genome.shape().ForSides(cell, [&](int next) { rim.push_back(next); });
  };
  std::for_each(way.begin(), way.end() - 1, widen);
  while (Count(dug) < count && !(rim.empty() && passed_over.empty())) {
    const bool choosy = !rim.empty();
    std::vector<int>& from = choosy ? rim : passed_over;
    std::swap(from[random.Below(Count(from))], from.back());
    const int cell = from.back();
    from.pop_back();
    if (genome[cell] != Tile::kWall) continue;
    if (choosy && OpenBeside(genome, cell) > 1 && !random.Chance(kBreakThrough)) {
      passed_over.push_back(cell);
      continue;
    }
    genome[cell] = Tile::kFloor;
    dug.push_back(cell);
    widen(cell);
  }
  return dug;
}

}  // namespace

Genome CarvedGenome(const Shape& shape, const Haul& stock, double least_walls, int least_way,
                    Random& random) {
  const int pieces = 2 + stock.monsters + stock.treasures + stock.potions;
  const int most_open = shape.cells() - WallsFor(shape, least_walls);
  const int needed = std::max(pieces, least_way + stock.monsters);
  const int open =
      std::min(most_open, std::max(needed, static_cast<int>(kUsualOpen * shape.cells())));
  const int shortest = std::max(least_way, 2);
  const int longest = std::max(shortest, std::min(open - stock.monsters, open / 2));
  std::vector<int> way = WindingWay(shape, random.Between(shortest, longest), random);

  Genome genome(shape, Tile::kWall);
  for (const int cell : way) genome[cell] = Tile::kFloor;
  std::vector<int> places = DigSidePassages(genome, way, open - Count(way), random);
  // The exit has walled in the rest, as it can in a level that is one tile wide.
  if (way.size() < 2 || Count(places) + Count(way) < pieces) {
    return RandomGenome(shape, stock, least_walls, random);
  }
  genome[way.front()] = Tile::kEntrance;
  genome[way.back()] = Tile::kExit;
  random.Shuffle(places);
  places.insert(places.end(), way.begin() + 1, way.end() - 1);
  for (int i = 0; i < stock.monsters; ++i) genome[places[i]] = Tile::kMonster;
  places.erase(places.begin(), places.begin() + stock.monsters);
  random.Shuffle(places);
  for (int i = 0; i < stock.treasures + stock.potions; ++i) {
    genome[places[i]] = i < stock.treasures ? Tile::kTreasure : Tile::kPotion;
  }
  return genome;
}

}  // namespace mapwright::dungeon
