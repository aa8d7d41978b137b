#include "stages/dungeon/simulator/survival.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

// A piece that matters to survival, or a stretch of floor between such pieces.
struct Place {
  Tile piece = Tile::kFloor;
  std::vector<int> neighbours = {};
  std::vector<int> locks = {};  // The places that a key opens.
};

bool IsFree(Tile piece) { return piece == Tile::kFloor || piece == Tile::kTreasure; }

// The board with each stretch of floor shrunk to one place. Place 0 holds the entrance.
std::vector<Place> Contract(const Board& board) {
  const Grid<Tile>& pieces = board.pieces();
  std::vector<Place> places;
  std::vector<int> place_of(pieces.size(), kUnreached);
  Flood flood(pieces.size());
  const auto add = [&](int start) {
    if (pieces[start] == Tile::kWall || place_of[start] != kUnreached) return;
    const auto stretch = [&](int cell, auto visit) {
      board.ForNeighbours(cell, [&](int next) {
        if (IsFree(pieces[cell]) && IsFree(pieces[next])) visit(next);
      });
    };
    for (const int cell : flood.Run({start}, stretch)) place_of[cell] = Count(places);
    places.push_back({.piece = IsFree(pieces[start]) ? Tile::kFloor : pieces[start]});
  };
  add(board.entrance());
  for (int cell = 0; cell < pieces.size(); ++cell) add(cell);

  for (int cell = 0; cell < pieces.size(); ++cell) {
    if (place_of[cell] == kUnreached) continue;
    Place& place = places[place_of[cell]];
    board.ForNeighbours(cell, [&](int beside) {
      const int next = place_of[beside];
      if (next != kUnreached && next != place_of[cell]) place.neighbours.push_back(next);
    });
    for (const int lock : board.LocksOf(cell)) place.locks.push_back(place_of[lock]);
  }
  return places;
}

// The least damage on a way from each place to an exit, its own included, with all locks open.
std::vector<int> DamageAhead(const std::vector<Place>& places) {
  std::vector<int> exits;
  for (int i = 0; i < Count(places); ++i) {
    if (places[i].piece == Tile::kExit) exits.push_back(i);
  }
  const auto neighbours = [&](int place, auto visit) {
    for (const int next : places[place].neighbours) visit(next, DamageOf(places[next].piece).most);
  };
  return CheapestRoutes(Count(places), exits, neighbours).cost;
}

// The hero walks freely over all that it has cleared, so its cell is no part of the state.
struct State {
  std::vector<bool> cleared;  // For each place.
  int hit_points = kFullHealth;
  int potions = 0;  // Not yet drunk.
};

class Search {
 public:
  explicit Search(const Board& board)
      : places_(Contract(board)), ahead_(DamageAhead(places_)), potions_(board.stock().potions) {}

  Survival Run(int64_t budget) {
    pending_.push_back({.cleared = std::vector<bool>(places_.size()), .potions = potions_});
    while (!pending_.empty()) {
      const State state = std::move(pending_.back());
      pending_.pop_back();
      std::vector<int> choices = Frontier(state);
      const auto is_exit = [&](int place) { return places_[place].piece == Tile::kExit; };
      if (std::any_of(choices.begin(), choices.end(), is_exit)) return Survival::kPossible;
      work_ += Count(choices) * (kStateCost + int64_t{Count(places_)} / 8);
      if (work_ > budget) return Survival::kUnknown;
      if (IsHopeless(state, choices)) continue;
      // The last one offered is tried first.
      std::sort(choices.begin(), choices.end(),
                [&](int a, int b) { return Reluctance(state, a) > Reluctance(state, b); });
      for (const int place : choices) Offer(state, place);
    }
    return Survival::kImpossible;
  }

 private:
  // The work of storing a state, against that of looking at one neighbour.
  static constexpr int kStateCost = 40;

  // The pieces that border all that the hero can walk to at no cost, picking up keys as it goes.
  std::vector<int> Frontier(const State& state) {
    std::vector<bool> passable = state.cleared;
    std::vector<bool> met(places_.size());
    std::vector<int> frontier;
    std::vector<int> open = {0};
    met[0] = true;
    while (!open.empty()) {
      const Place& place = places_[open.back()];
      open.pop_back();
      work_ += Count(place.neighbours) + Count(place.locks);
      for (const int lock : place.locks) {
        if (met[lock] && !passable[lock]) open.push_back(lock);
        passable[lock] = true;
      }
      for (const int next : place.neighbours) {
        if (met[next]) continue;
        met[next] = true;
        const Tile piece = places_[next].piece;
        const bool free = passable[next] || piece == Tile::kFloor || piece == Tile::kKey;
        (free ? open : frontier).push_back(next);
      }
    }
    std::erase_if(frontier, [&](int place) { return passable[place]; });
    return frontier;
  }

  // Whether even all potions together could not pay for the gentlest way out.
  bool IsHopeless(const State& state, const std::vector<int>& frontier) const {
    return std::none_of(frontier.begin(), frontier.end(), [&](int place) {
      return ahead_[place] != kUnreached &&
             ahead_[place] < state.hit_points + kPotionHealth * state.potions;
    });
  }

  // Orders the choices: a potion that is not wasted, then whatever lies on the gentlest way out.
  std::tuple<bool, int, int> Reluctance(const State& state, int place) const {
    const bool heals =
        places_[place].piece == Tile::kPotion && state.hit_points + kPotionHealth <= kFullHealth;
    return {!heals, ahead_[place], place};
  }

  // Queues the state after stepping on `place`, unless one as good is known.
  void Offer(State state, int place) {
    const Tile piece = places_[place].piece;
    if (piece == Tile::kDoor) return;
    if (piece == Tile::kPotion) {
      state.hit_points = std::min(state.hit_points + kPotionHealth, kFullHealth);
      --state.potions;
    }
    state.hit_points -= DamageOf(piece).most;
    if (state.hit_points <= 0) return;
    state.cleared[place] = true;
    int& best = best_hit_points_[state.cleared];
    if (best >= state.hit_points) return;
    best = state.hit_points;
    pending_.push_back(std::move(state));
  }

  std::vector<Place> places_;
  std::vector<int> ahead_;
  int potions_;
  std::vector<State> pending_;
  std::unordered_map<std::vector<bool>, int> best_hit_points_;  // Only looked up, never listed.
  int64_t work_ = 0;
};

}  // namespace

Survival SurviveWorstDice(const Board& board, int64_t budget) { return Search(board).Run(budget); }

}  // namespace mapwright::dungeon
