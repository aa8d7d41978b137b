// Setting up, and where figures stand.
#include "stages/gloomhaven/combat/game.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>

namespace mapwright::gloomhaven::combat {

Game::Game(const Arena& on, int scenario_level)
    : arena(on),
      field(on.field),
      level(scenario_level),
      troops(TheTables().breeds.size()),
      egg({.hp = 2 + level}),
      traps_(field.size()) {
  for (const Class& kind : TheTables().classes) class_worths_.emplace_back(kind);
}

void Game::PrepareTroops() {
  if (std::exchange(prepared_for_, players) == players) return;
  for (int type = 0; type < Count(troops); ++type) {
    Troop& troop = troops[type];
    troop.breed = &TheTables().breeds[type];
    for (const bool elite : {false, true}) {
      const Stats& stats = troop.stats[elite] = StatsIn(arena, type, elite, level, players);
      troop.menace[elite] = Menace(*troop.breed, stats);
    }
  }
}

// The sturdy and those who fight hand to hand start in front.
void Game::PlaceHeroes(std::span<const int> classes) {
  for (int id = 0; id < players; ++id) {
    const Class& kind = TheTables().classes[classes[id]];
    heroes[id] = {.kind = &kind,
                  .stats = {.hp = kind.hp},
                  .hand = Hand(kind, class_worths_[classes[id]]),
                  .modifiers = {},
                  .items = kind.items};
    for (const int card : kind.perk_removes) heroes[id].modifiers.Remove(card);
    for (const int card : kind.perk_adds) heroes[id].modifiers.Add(card);
    figures[id] = {.stats = &heroes[id].stats, .hp = heroes[id].stats.hp, .owner = id};
  }
  for (int start = 0; start < players; ++start) {
    const int id = Highest((Only(players) - 1) & ~party, [&](int hero) {
      return figures[hero].hp - heroes[hero].hand.worth->range;
    });
    const int wanted = arena.starts[start % Count(arena.starts)];
    const int cell = occupant[wanted] == kNobody ? wanted : EmptyNear(wanted);
    party |= Only(id);
    Put(id, cell == kNoCell ? wanted : cell);
  }
  // The cards of the box are dealt round, so that a shortage is shared.
  const Arena::Rules& rules = arena.rules;
  for (int dealt = 0; dealt < kCurseCards * players; ++dealt) {
    const int id = dealt % players;
    if (dealt < rules.curses * players) Afflict(id, kCurse);
    if (dealt < rules.blessings * players) Afflict(id, kBless);
    if (dealt < rules.minus_ones * players) heroes[id].modifiers.Add(-1);
  }
  for (const int id : Each{party}) Afflict(id, rules.start_with);
}

void Game::Start(std::span<const int> classes, Random& dice) {
  random = &dice;
  players = Count(classes);
  round = next_mark = hidden_posts = hidden_bosses = 0;
  party = monsters = types = revealed = 0;
  strong = waning = infused = 0;
  active = kNobody;
  ++changes;
  monster_modifiers = {};
  ground = arena.ground;
  goal_cells = arena.goal_cells;
  occupant.assign(ground.size(), kNobody);
  for (const Arena::Trap& trap : arena.traps) {
    traps_[trap.cell] = {(TrapDamage() * trap.per_cent + 99) / 100, trap.gives};
  }
  PrepareTroops();
  for (const Arena::Post& post : arena.posts) {
    if (post.ranks[players - 2] == kAbsent) continue;
    ++hidden_posts;
    hidden_bosses += troops[post.type].breed->boss ? 1 : 0;
  }
  for (const int start : arena.starts) Reveal(arena.room_of[start], start);
  PlaceHeroes(classes);
}

// If standees run short, the monsters nearest to `from` get them.
void Game::Reveal(int room, int from) {
  if (In(revealed, room)) return;
  revealed |= Only(room);
  for (const int cell : arena.rooms[room]) ground[cell] &= ~kHidden;
  absl::InlinedVector<std::pair<int, int>, kStands> waiting;
  for (int index = 0; index < Count(arena.posts); ++index) {
    const Arena::Post& post = arena.posts[index];
    if (post.room != room || post.ranks[players - 2] == kAbsent) continue;
    waiting.emplace_back(field.Range(from, post.cell), index);
  }
  std::sort(waiting.begin(), waiting.end());
  for (const auto& [range, index] : waiting) {
    const Arena::Post& post = arena.posts[index];
    --hidden_posts;
    hidden_bosses -= troops[post.type].breed->boss ? 1 : 0;
    const bool taken = (ground[post.cell] & (kFigureHere | kShut)) != 0;
    const int id =
        AddMonster(post.type, post.ranks[players - 2], taken ? EmptyNear(post.cell) : post.cell);
    if (id == kNobody) continue;
    figures[id].acted = false;
    figures[id].just_revealed = round > 0;
  }
}

void Game::Open(const Arena::Door& door) {
  ground[door.cell] &= ~kClosedDoor;
  ++changes;
  for (const int room : door.rooms) Reveal(room, door.cell);
}

bool Game::Reveals(int cell) const {
  return (ground[cell] & kClosedDoor) != 0 &&
         std::any_of(arena.doors.begin(), arena.doors.end(), [&](const Arena::Door& door) {
           return door.cell == cell &&
                  !(In(revealed, door.rooms[0]) && In(revealed, door.rooms[1]));
         });
}

int Game::Add(const Figure& figure) {
  const Crowd unused = ~(party | monsters | (Only(players) - 1));
  if (unused == 0 || figure.cell == kNoCell) return kNobody;
  const int id = First(unused);
  figures[id] = figure;
  figures[id].cell = kNoCell;
  figures[id].hp = figure.stats->hp;
  figures[id].acted = true;
  (figure.owner == kNobody ? monsters : party) |= Only(id);
  Put(id, figure.cell);
  return id;
}

int Game::AddMonster(int type, Rank rank, int cell) {
  Troop& troop = troops[type];
  if (!In(types, type)) {
    types |= Only(type);
    troop.figures = troop.undrawn = 0;
    troop.card = -1;
  }
  if (rank == kAbsent || Size(troop.figures) >= TheBox().monsters[type].standees) return kNobody;
  const bool elite = rank == kElite && !troop.breed->boss;
  const int id = Add({.stats = &troop.stats[elite], .cell = cell, .type = type, .elite = elite});
  if (id != kNobody) troop.figures |= Only(id);
  return id;
}

void Game::DrawCard(Troop& troop) {
  if (troop.undrawn == 0) troop.undrawn = Only(kDeckCards) - 1;
  troop.card = Drawn(troop.undrawn, *random);
  troop.undrawn = troop.Drawn().shuffle ? 0 : troop.undrawn & ~Only(troop.card);
  troop.has_consumed = false;
  troop.consumed = 0;
}

void Game::Lift(int id) {
  const int cell = figures[id].cell;
  if (cell == kNoCell || occupant[cell] != id) return;
  ground[cell] &= ~kFigureHere;
  occupant[cell] = kNobody;
}

void Game::Remove(int id) {
  const Figure& figure = figures[id];
  Lift(id);
  changes += In(monsters, id) ? 1 : 0;
  party &= ~Only(id);
  monsters &= ~Only(id);
  if (figure.type != kNoType) troops[figure.type].figures &= ~Only(id);
}

void Game::Leave(int hero, Hero::Fate fate) {
  heroes[hero].fate = fate;
  for (const int id : Each{party}) {
    if (figures[id].owner == hero) Remove(id);
  }
}

void Game::Put(int id, int cell) {
  Figure& figure = figures[id];
  Lift(id);
  figure.cell = cell;
  changes += In(monsters, id) ? 1 : 0;
  if (trails != nullptr && IsHero(id)) (*trails)[id].push_back(cell);
  // In passing through an ally, the hex stays the ally's.
  if (occupant[cell] != kNobody) return;
  ground[cell] |= In(party, id) ? kPartyHere : kMonsterHere;
  occupant[cell] = static_cast<std::int8_t>(id);
}

void Game::Enter(int id, int cell) {
  Put(id, cell);
  if ((ground[cell] & kClosedDoor) != 0) {
    for (const Arena::Door& door : arena.doors) {
      if (door.cell == cell) Open(door);
    }
  }
  if ((ground[cell] & kHarmful) == 0 || figures[id].stats->flying) return;
  if ((ground[cell] & kHazard) != 0) return Hurt(id, TrapDamage() / 2);
  ground[cell] &= ~kTrap;
  Afflict(id, traps_[cell].gives);
  Hurt(id, traps_[cell].damage);
}

void Game::Travel(int id, const Routes& routes, int to, Gait gait) {
  absl::InlinedVector<int, 16> way;
  for (int cell = to; cell != figures[id].cell; cell = routes.before(cell)) {
    const bool felt = gait == Gait::kWalk && (trails != nullptr || (ground[cell] & kHarmful) != 0);
    if (cell == to || felt) way.push_back(cell);
  }
  for (; !way.empty() && IsAlive(id); way.pop_back()) {
    // A trap that holds a figure fast cannot leave it on an ally's hex.
    if (figures[id].Has(kImmobilize | kStun) && occupant[figures[id].cell] == id) return;
    Enter(id, way.back());
  }
}

Crowd Game::Visible(Crowd crowd) const {
  for (const int id : Each{crowd}) crowd &= figures[id].Has(kInvisible) ? ~Only(id) : ~Crowd{0};
  return crowd;
}

Crowd Game::Within(Crowd crowd, int cell, int range) const {
  Crowd within = 0;
  for (const int id : Each{crowd})
    within |= field.Shot(cell, figures[id].cell) <= range ? Only(id) : 0;
  return within;
}

Crowd Game::Between(Crowd crowd, int from, int to) const {
  Crowd between = 0;
  Crowd steps_taken = 0;
  for (const int id : Each{crowd}) {
    const int steps = field.Shot(from, figures[id].cell);
    if (steps + field.Range(figures[id].cell, to) != field.Range(from, to)) continue;
    if (steps > kSightLimit || In(steps_taken, steps)) continue;
    steps_taken |= Only(steps);
    between |= Only(id);
  }
  return between;
}

int Game::Initiative(int id) const {
  const Figure& figure = figures[id];
  if (figure.owner != kNobody) return 2 * heroes[figure.owner].initiative - (IsHero(id) ? 0 : 1);
  const bool drawn = figure.type != kNoType && troops[figure.type].card >= 0;
  return 2 * (drawn ? troops[figure.type].Drawn().initiative : kRestInitiative);
}

int Game::EmptyNear(int cell) const {
  for (const int other : field.Around(cell)) {
    if (IsEmpty(other)) return other;
  }
  return kNoCell;
}

int Game::Forefront(int id, int cell) const {
  int best = kNoCell;
  int least = kBeyond + 1;
  for (const int next : field.next(cell)) {
    if (!IsEmpty(next)) continue;
    int nearest = kBeyond;
    for (const int enemy : Each{EnemiesOf(id)}) {
      nearest = std::min(nearest, field.Range(next, figures[enemy].cell));
    }
    if (nearest < least) std::tie(best, least) = std::pair(next, nearest);
  }
  return best;
}

}  // namespace mapwright::gloomhaven::combat
