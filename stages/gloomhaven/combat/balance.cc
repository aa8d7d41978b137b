#include "stages/gloomhaven/combat/balance.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "stages/core/status.h"
#include "stages/gloomhaven/combat/band.h"
#include "stages/gloomhaven/combat/evidence.h"
#include "stages/gloomhaven/combat/garrison.h"

namespace mapwright::gloomhaven::combat {
namespace {

constexpr int kGames = 760;  // In all.
constexpr int kBatch = 20;
constexpr int kCandidates = 4;
constexpr int kFirstLook = 3;          // Of those, how many may be compared before any is played.
constexpr double kSmallChange = 0.17;  // A candidate whose load needs no more is taken at once.
// The search for one size ends when a replay of this many games would have to be so many errors off
// to leave the band.
constexpr double kReplayGames = 180;
constexpr double kSureErrors = 2.4;
constexpr double kLargestError = 0.04;
// Monsters are changed if the rate is farther from the aim than its error, and than this share of
// the band's width.
constexpr double kDeadZone = 0.1;
constexpr double kMostAim = 0.96;

// Monsters of equal load are not equal enough for a band as narrow as --win-rate's. So after the
// rough search, set-ups compete on games of their own, which come on top of kGames.
constexpr int kRoughGames = 140;
constexpr int kSettlingGames = 1400;
constexpr int kTrialGames = 80;
constexpr int kJudgingGames = 300;      // No new set-up is tried in the last of them.
constexpr double kWorthSettling = 0.2;  // How far from the aim the rough search may end.
constexpr double kLeastOff = 0.03;      // A set-up that is nearer to the aim is left as it is.
constexpr double kSettledOff = 0.08;    // It is done when surely this near.
constexpr double kDetour = 0.07;        // As a share of the load.

// The load for each character under which half the games are won: by party size, and a factor by
// goal. Fitted to simulated games of generated scenarios.
constexpr std::array<double, kParties> kEvenLoad = {255, 270, 290};
constexpr std::array<double, Goal::kNames.size()> kGoalEase = {1, 1, 1.5, 1.25, 0.9, 1.2};

constexpr double kTrust = 0.75;

// A scenario on its way to being balanced.
struct Candidate {
  Candidate(Scenario made, Board its_board, Arena its_arena, int level)
      : scenario(std::move(made)),
        board(std::move(its_board)),
        arena(std::move(its_arena)),
        scales(arena, level) {}

  double UsualEvenLoad(int party) const {
    return kEvenLoad[party] * Players(party) * kGoalEase[arena.goal];
  }
  // Before any size is played, the generator's own choice of monsters says something too.
  Evidence Guess(int party) const {
    if (hardiness > 0) return Evidence(hardiness * UsualEvenLoad(party));
    return Evidence(kTrust * UsualEvenLoad(party) + (1 - kTrust) * scales.Load(scenario, party));
  }

  Scenario scenario;
  Board board;
  Arena arena;
  Scales scales;
  double hardiness = 0;  // The even load of the size last played, over the usual one.
  double change = 0;     // The greatest share by which its load looks wrong for a party.
};

class Search {
 public:
  Search(const PlayWish& wish, Band band, const Lineup& party, Random& random)
      : level_(wish.level),
        band_(band),
        aim_(std::clamp(wish.win_rate && !wish.rise ? *wish.win_rate : band.Middle(), 1 - kMostAim,
                        kMostAim)),
        narrow_(wish.win_rate.has_value()),
        sizes_(Parties::For(party)),
        random_(random) {
    // The others' ranks follow the largest party's.
    std::reverse(sizes_.begin(), sizes_.end());
  }

  absl::StatusOr<std::unique_ptr<Candidate>> Consider(Scenario scenario) const {
    Board board(scenario.layout);
    MW_ASSIGN_OR_RETURN(Arena arena, MakeArena(scenario, board));
    auto candidate = std::make_unique<Candidate>(std::move(scenario), std::move(board),
                                                 std::move(arena), level_);
    for (const Parties& parties : sizes_) {
      const int party = parties.players() - 2;
      const double load = candidate->scales.Load(candidate->scenario, party);
      const double change = std::abs(candidate->Guess(party).LoadFor(aim_, load) / load - 1);
      candidate->change = std::max(candidate->change, change);
    }
    return candidate;
  }

  // The rates that it came to, from the smallest party. With `may_give_up`, nothing if one of them
  // stays outside the band while games enough are left for another candidate.
  std::optional<std::vector<Rate>> Balance(Candidate& candidate, bool may_give_up) {
    Simulator simulator(candidate.arena, level_);
    std::vector<Rate> rates;
    for (const Parties& parties : sizes_) {
      // A size may take somewhat more than its share, as most take less.
      const int later = Count(sizes_) - Count(rates) - 1;
      const int games = 4 * games_left_ / (4 + 3 * later);
      Rate rate = {parties.players(),
                   BalanceFor(parties, narrow_ ? std::min(games, kRoughGames) : games, candidate,
                              simulator)};
      const bool settles = narrow_ && std::abs(rate.wins - aim_) < kWorthSettling;
      if (settles) rate.wins = Settle(parties, candidate, simulator);
      rates.insert(rates.begin(), rate);
      if (may_give_up && 5 * games_left_ >= 2 * kGames && !band_.Outside({rate}).empty())
        return std::nullopt;
    }
    return rates;
  }

 private:
  // How far inside the band a rate lies. Nothing is beyond 0 or 1.
  double Margin(double rate) const {
    return std::min(band_.low > 0 ? rate - band_.low : 1, band_.high < 1 ? band_.high - rate : 1);
  }

  double BalanceFor(const Parties& parties, int games, Candidate& candidate, Simulator& simulator) {
    const int party = parties.players() - 2;
    const uint64_t seed = random_.Bits();
    Evidence evidence = candidate.Guess(party);
    double load = candidate.scales.Load(candidate.scenario, party);
    for (int played = 0;; played += kBatch) {
      const auto [rate, error] = evidence.At(load);
      const double doubt =
          kSureErrors * std::sqrt(error * error + rate * (1 - rate) / kReplayGames);
      if (played > 0 &&
          ((Margin(rate) >= doubt && error < kLargestError) || played + kBatch > games))
        return rate;
      const double allowed = std::max(played > 0 ? error : 0, kDeadZone * (band_.high - band_.low));
      // The last games are kept for judging the result.
      if (std::abs(rate - aim_) > allowed && (played + 2 * kBatch <= games || Margin(rate) < 0)) {
        const bool changed = Regarrison(candidate.scenario, candidate.board, candidate.scales,
                                        party, evidence.LoadFor(aim_, load), random_);
        if (!changed && played > 0 && Margin(rate) < -kSureErrors * error) return rate;
        load = candidate.scales.Load(candidate.scenario, party);
        candidate.arena.posts = PostsOf(candidate.scenario.pieces.monsters, candidate.board);
      }
      Tally tally;
      for (int game = played; game < played + kBatch; ++game)
        tally.Add(PlayGame(simulator, parties, seed, game));
      evidence.Add(load, tally);
      games_left_ -= kBatch;
      candidate.hardiness = evidence.LoadFor(0.5, load) / candidate.UsualEvenLoad(party);
    }
  }

  // Plays on with whichever set-up looks nearest to the aim, and tries a neighbour of it whenever
  // it looks off. Leaves the best in place, and returns its rate.
  double Settle(const Parties& parties, Candidate& candidate, Simulator& simulator) {
    struct Trial {
      std::vector<Monster> monsters;
      Tally tally = {};
    };
    const int party = parties.players() - 2;
    const uint64_t seed = random_.Bits();
    const auto off = [&](const Trial& trial) { return std::abs(trial.tally.WinRate() - aim_); };
    const auto error = [&](const Trial& trial) {
      return std::sqrt(aim_ * (1 - aim_) / std::max(1, trial.tally.games));
    };
    const auto move_to = [&](double load) {
      return Regarrison(candidate.scenario, candidate.board, candidate.scales, party, load,
                        random_);
    };
    std::vector<Monster>& monsters = candidate.scenario.pieces.monsters;
    std::vector<Trial> trials = {{monsters}};
    for (int played = 0;; played += kTrialGames) {
      Trial* trial = &*std::min_element(
          trials.begin(), trials.end(),
          [&](const Trial& a, const Trial& b) { return off(a) + error(a) < off(b) + error(b); });
      monsters = trial->monsters;
      if (played >= kSettlingGames || off(*trial) + kSureErrors * error(*trial) <= kSettledOff) {
        return trial->tally.WinRate();
      }
      if (played > 0 && played + kJudgingGames < kSettlingGames &&
          off(*trial) > std::max(kLeastOff, error(*trial))) {
        const double load = candidate.scales.Load(candidate.scenario, party);
        Evidence evidence(load);
        evidence.Add(load, trial->tally);
        const double wanted = evidence.LoadFor(aim_, load);
        // If no single step is small enough, a step too far and another back may be.
        if (!move_to(wanted) && move_to(wanted * (wanted > load ? 1 + kDetour : 1 - kDetour)))
          move_to(wanted);
        if (monsters != trial->monsters) trial = &trials.emplace_back(Trial{monsters});
      }
      candidate.arena.posts = PostsOf(monsters, candidate.board);
      for (int game = played; game < played + kTrialGames; ++game) {
        trial->tally.Add(PlayGame(simulator, parties, seed, game));
      }
    }
  }

  const int level_;
  const Band band_;
  const double aim_;
  const bool narrow_;
  std::vector<Parties> sizes_;
  Random& random_;
  int games_left_ = kGames;
};

void Report(const PlayWish& wish, Band band, const Lineup& party, const std::vector<Rate>& rates,
            Scores& scores) {
  const std::vector<Rate> outside = band.Outside(rates);
  scores.Set(kBandLowScore, band.low);
  scores.Set(kBandHighScore, band.high);
  scores.Set(kBandLevelScore, wish.level);
  scores.Set(kBandPartyScore, PartyCode(party));
  scores.Set(kBandMetScore, outside.empty() ? 1 : 0);
  if (outside.empty()) return;
  const bool too_easy = outside[0].wins > band.high;
  scores.Miss({Cat("a win rate of ", band.InWords(), " (",
                   wish.win_rate ? Cat("--win-rate ", *wish.win_rate)
                                 : Cat("--difficulty ", wish.difficulty),
                   ")"),
               Cat("about ", RatesInWords(outside)),
               too_easy ? "try more --rooms, another --goal or a higher --level"
                        : "try fewer --rooms, another --goal or a lower --level"});
}

}  // namespace

absl::StatusOr<Scenario> SearchByPlay(
    const PlayWish& wish, const std::function<absl::StatusOr<Scenario>(Random&)>& candidate,
    Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Lineup party, LineupNamed(wish.party));
  const Band band =
      wish.win_rate ? BandAround(*wish.win_rate, wish.rise) : BandOf(wish.difficulty, wish.rise);
  Search search(wish, band, party, random);
  std::vector<std::unique_ptr<Candidate>> waiting;  // The likeliest last.
  std::unique_ptr<Candidate> chosen;
  for (int made = 0;;) {
    while (made < kCandidates &&
           (waiting.empty() || (made < kFirstLook && waiting.back()->change > kSmallChange))) {
      ++made;
      absl::StatusOr<Scenario> scenario = candidate(random);
      if (!scenario.ok()) {
        // Wishes that gave no first scenario are the caller's to retry or explain.
        if (made == 1) return scenario;
        continue;
      }
      MW_ASSIGN_OR_RETURN(waiting.emplace_back(), search.Consider(*std::move(scenario)));
      std::stable_sort(waiting.begin(), waiting.end(),
                       [](const auto& a, const auto& b) { return a->change > b->change; });
    }
    // If no other came after all, the one that was given up is finished.
    if (!waiting.empty()) {
      chosen = std::move(waiting.back());
      waiting.pop_back();
    }
    const auto rates = search.Balance(*chosen, made < kCandidates || !waiting.empty());
    if (!rates) continue;
    Report(wish, band, party, *rates, scores);
    std::erase_if(chosen->scenario.pieces.monsters,
                  [](const Monster& monster) { return !monster.Appears(); });
    return std::move(chosen->scenario);
  }
}

}  // namespace mapwright::gloomhaven::combat
