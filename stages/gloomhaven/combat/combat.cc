#include "stages/gloomhaven/combat/combat.h"

#include <algorithm>

#include "proto/map.pb.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/combat/band.h"
#include "stages/gloomhaven/combat/trials.h"
#include "stages/gloomhaven/model/layer.h"

namespace mapwright::gloomhaven {
namespace combat {
namespace {

constexpr int kUsualGames = 360;
// Model-labelled, to match the half hour for each player that the game's box promises.
constexpr double kMinutesForEachTurn = 1.5;
constexpr double kMinutesForEachRound = 1;
constexpr int kMinutesStep = 5;

int Minutes(double rounds, int players) {
  const double minutes = rounds * (kMinutesForEachRound + kMinutesForEachTurn * players);
  return kMinutesStep * (1 + static_cast<int>(minutes / kMinutesStep));
}

// Plays games, and adds them up.
class Session {
 public:
  Session(const Board& board, const Arena& arena, int level)
      : board_(board),
        simulator_(arena, level),
        visits_(board.size()),
        falls_(board.size()),
        defeats_(board.rooms().size()) {}

  Tally Play(const Parties& parties, int games, std::uint64_t seed) {
    const bool shows_trails = layer_.sizes().empty();
    Tally tally;
    for (int game = 0; game < games; ++game) {
      for (std::vector<int>& trail : trails_) trail.clear();
      const Result result = PlayGame(simulator_, parties, seed, game, &trails_);
      if (shows_trails && tally.wins == 0 && (game == 0 || result.won))
        KeepTrails(parties.ForGame(game));
      tally.Add(result);
      Record(result);
    }
    v1::Combat::Size& size = *layer_.add_sizes();
    size.set_players(parties.players());
    size.set_games(tally.games);
    size.set_wins(tally.wins);
    size.set_low(tally.Confidence().low);
    size.set_high(tally.Confidence().high);
    size.set_rounds(tally.Rounds());
    size.set_minutes(Minutes(tally.Rounds(), parties.players()));
    return tally;
  }

  v1::Combat Finish() && {
    std::vector<std::pair<int, int>> deadliest;
    for (int room = 0; room < Count(defeats_); ++room) {
      if (defeats_[room] > 0) deadliest.emplace_back(-defeats_[room], room);
    }
    std::sort(deadliest.begin(), deadliest.end());
    for (const auto& [order, room] : deadliest) {
      v1::Combat::Defeat& defeat = *layer_.add_defeats();
      defeat.set_room(RoomLabel(board_, room));
      defeat.set_games(defeats_[room]);
    }
    for (int cell = 0; cell < board_.size(); ++cell) {
      if (visits_[cell] == 0) continue;
      v1::Combat::Spot& spot = *layer_.add_spots();
      SetHex(cell, *spot.mutable_hex());
      spot.set_visits(visits_[cell]);
      spot.set_falls(falls_[cell]);
    }
    return std::move(layer_);
  }

 private:
  void SetHex(int cell, v1::Scenario::Hex& hex) const {
    hex.set_x(HexColumn(board_.hex(cell)));
    hex.set_y(board_.hex(cell).r);
  }

  void KeepTrails(const Lineup& lineup) {
    layer_.clear_trails();
    for (int hero = 0; hero < Count(lineup); ++hero) {
      v1::Combat::Trail& trail = *layer_.add_trails();
      trail.set_character(TheTables().classes[lineup[hero]].name);
      for (const int cell : trails_[hero]) SetHex(cell, *trail.add_hexes());
    }
  }

  void Record(const Result& result) {
    for (const std::vector<int>& trail : trails_) {
      for (const int cell : trail) ++visits_[cell];
    }
    for (const Result::Fall& fall : result.falls) ++falls_[fall.cell];
    if (result.won) return;
    ++defeats_[result.room];
    if (result.out_of_time) layer_.set_out_of_time(layer_.out_of_time() + 1);
    for (const Result::Fall& fall : result.falls) {
      fall.out_of_cards ? layer_.set_out_of_cards(layer_.out_of_cards() + 1)
                        : layer_.set_out_of_hit_points(layer_.out_of_hit_points() + 1);
    }
  }

  const Board& board_;
  Simulator simulator_;
  Trails trails_;
  std::vector<int> visits_;
  std::vector<int> falls_;
  std::vector<int> defeats_;
  v1::Combat layer_;
};

std::string Summary(const v1::Combat& layer, const std::vector<Rate>& rates, int lost) {
  std::string line = Cat("simulated at level ", layer.level(), ": ", RatesInWords(rates));
  if (lost == 0) return line;
  const v1::Combat::Defeat& worst = layer.defeats(0);
  const char* cause = 2 * layer.out_of_time() > lost                     ? "time"
                      : layer.out_of_cards() > layer.out_of_hit_points() ? "cards"
                                                                         : "hit points";
  return Cat(line, "; parties fall most in room ", worst.room(), " (",
             PerCent(1.0 * worst.games() / lost), " of defeats), and most for want of ", cause);
}

// If mw-scenario believed that it had met a band with this party and level, these games test that.
void CheckBand(const v1::Map& map, int level, const Lineup& party, const std::vector<Rate>& rates,
               Scores& scores) {
  const auto recorded = [&](std::string_view name) {
    return FindScore(map, Cat("scenario.", name));
  };
  if (recorded(kBandMetScore) != 1 || recorded(kBandLevelScore) != level ||
      recorded(kBandPartyScore) != PartyCode(party)) {
    return;
  }
  const Band band = {recorded(kBandLowScore).value_or(0), recorded(kBandHighScore).value_or(1)};
  if (const std::vector<Rate> outside = band.Outside(rates); !outside.empty()) {
    scores.Miss({Cat("a win rate of ", band.InWords()),
                 Cat(RatesInWords(outside), " on fresh dice"),
                 "try more --runs to be sure, or another --seed"});
  }
}

}  // namespace
}  // namespace combat

absl::StatusOr<v1::Combat> PlayCombat(const v1::Map& map, const v1::CombatOptions& options,
                                      Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const combat::Lineup party,
                      combat::LineupNamed({options.party().begin(), options.party().end()}));
  MW_ASSIGN_OR_RETURN(const Scenario scenario, FromLayer(map.scenario()));
  const Board board(scenario.layout);
  MW_ASSIGN_OR_RETURN(const combat::Arena arena, combat::MakeArena(scenario, board));
  const std::vector<combat::Parties> sizes = combat::Parties::For(party);
  const int games = options.has_runs() ? options.runs() : combat::kUsualGames / Count(sizes);

  combat::Session session(board, arena, options.level());
  combat::Tally all;
  std::vector<combat::Rate> rates;
  for (const combat::Parties& parties : sizes) {
    const combat::Tally tally = session.Play(parties, games, random.Bits());
    rates.push_back({parties.players(), tally.WinRate()});
    all.Add(tally);
  }
  v1::Combat layer = std::move(session).Finish();
  layer.set_level(options.level());
  layer.set_goal(std::string(Goal::kNames[arena.goal]));
  for (const int kind : party) layer.add_party(combat::TheTables().classes[kind].name);

  scores.Set("score", all.WinRate());
  scores.Set("win_rate", all.WinRate());
  scores.Set("win_rate_low", all.Confidence().low);
  scores.Set("win_rate_high", all.Confidence().high);
  scores.Set("rounds", all.Rounds());
  double minutes = 0;
  for (const v1::Combat::Size& size : layer.sizes()) {
    scores.Set(Cat("win_rate_", size.players()), 1.0 * size.wins() / size.games());
    scores.Set(Cat("rounds_", size.players()), size.rounds());
    minutes += size.minutes();
  }
  scores.Set("minutes", minutes / Count(sizes));
  scores.Set("games", all.games);
  scores.Set("level", options.level());
  scores.Remark(
      Cat(scenario.goal.kind == Goal::kUnstated ? "no goal is stated, so kill-all was " : "",
          combat::Summary(layer, rates, all.games - all.wins)));
  combat::CheckBand(map, options.level(), party, rates, scores);
  return layer;
}

}  // namespace mapwright::gloomhaven
