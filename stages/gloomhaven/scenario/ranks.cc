// Thins the monsters for four players out for three and for two.
#include <algorithm>
#include <span>

#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/furnish.h"

namespace mapwright::gloomhaven {
namespace {

class Ranker {
 public:
  Ranker(const Site& site, const Brief& brief, std::uint64_t essential,
         std::vector<Monster>& monsters, Random& random)
      : site_(site), brief_(brief), essential_(essential), monsters_(monsters), random_(random) {
    for (int first = 0, end = 0; first < Count(monsters); first = end) {
      while (end < Count(monsters) && RoomOf(monsters[end]) == RoomOf(monsters[first])) ++end;
      rooms_.push_back(std::span(monsters).subspan(first, end - first));
    }
  }

  // Takes the ranks of the next larger party, then demotes and removes until each room has its
  // proportion. What one room cannot shed exactly is made up in the next.
  void Thin(int party) {
    // How far the whole may fall short of its proportion and stay in the band.
    double spare = -brief_.LeastDifficulty();
    for (const Monster& monster : monsters_) spare += Rating(monster, kFourPlayers);
    spare *= Players(party) / 4.0;
    double excess = 0;
    for (const std::span<Monster> room : rooms_) {
      int standing = 0;
      for (Monster& monster : room) {
        monster.ranks[party] = monster.ranks[party + 1];
        standing += monster.ranks[party] != kAbsent ? 1 : 0;
        excess += Rating(monster, party) - Rating(monster, kFourPlayers) * Players(party) / 4;
      }
      while (Monster* monster =
                 NextToWeaken(room, party, std::min(2 * excess, excess + spare), standing > 1)) {
        monster->ranks[party] = monster->ranks[party] == kElite ? kNormal : kAbsent;
        standing -= monster->ranks[party] == kAbsent ? 1 : 0;
        excess -= monster->Type().rating;
      }
    }
  }

  // Lets a smaller party meet a type on other hexes than a larger one, as official scenarios do to
  // keep a formation: a lone figure in the middle, where a larger party has one on each flank.
  void SwapPosts() {
    int swaps = random_.Round(brief_.taste.swapped_share * Count(monsters_));
    for (int attempt = 20 * swaps; attempt > 0 && swaps > 0; --attempt) {
      const std::span<Monster> room = random_.Pick(rooms_);
      Monster& one = room[random_.Below(Count(room))];
      Monster& other = room[random_.Below(Count(room))];
      const int party = random_.Below(kFourPlayers);
      if (one.type != other.type || IsEssential(one) || IsEssential(other)) continue;
      const int falling = Falls(one) + Falls(other);
      const int mirrored = Mirrored(room, party);
      std::swap(one.ranks[party], other.ranks[party]);
      const int gained = Falls(one) + Falls(other) - falling;
      if (gained > 0 && Mirrored(room, party) >= mirrored) {
        swaps -= gained;
      } else {
        std::swap(one.ranks[party], other.ranks[party]);
      }
    }
  }

 private:
  int RoomOf(const Monster& monster) const { return site_.board.RoomOfTile(monster.tile); }

  bool IsEssential(const Monster& monster) const {
    const auto index = &monster - monsters_.data();
    return monster.Type().boss || (index < 64 && (essential_ >> index & 1) != 0);
  }

  static int Falls(const Monster& monster) {
    return std::is_sorted(monster.ranks.begin(), monster.ranks.end()) ? 0 : 1;
  }

  // The figures of a party whose mirror image in the room is one too.
  int Mirrored(std::span<const Monster> room, int party) const {
    const Board& board = site_.board;
    int count = 0;
    for (const Monster& one : room) {
      const int twin = site_.cells[board.CellAt(one.hex)].twins[0];
      if (twin == kOffBoard || one.ranks[party] == kAbsent) continue;
      for (const Monster& other : room) {
        count += other.ranks[party] != kAbsent && other.hex == board.hex(twin) ? 1 : 0;
      }
    }
    return count;
  }

  // One whose rating is at most `most`. It spares the last of a type, so that small parties meet
  // every type too.
  Monster* NextToWeaken(std::span<Monster> room, int party, double most, bool may_remove) {
    std::array<std::uint8_t, kMaxMonsterTypes> standing = {};
    for (const Monster& monster : room) {
      if (monster.ranks[party] != kAbsent) ++standing[monster.type];
    }
    Monster* chosen = nullptr;
    double highest = kNever;
    for (Monster& monster : room) {
      const Rank rank = monster.ranks[party];
      if (rank == kAbsent || monster.Type().rating > most ||
          (rank == kNormal && (IsEssential(monster) || !may_remove))) {
        continue;
      }
      const bool last_of_type = rank == kNormal && standing[monster.type] == 1;
      // Few official figures are elite for one party and absent for the next.
      const bool just_demoted = rank != monster.ranks[party + 1];
      const double score = random_.Unit() - (last_of_type ? 1 : 0) - (just_demoted ? 0.5 : 0);
      if (score > highest) std::tie(chosen, highest) = std::pair(&monster, score);
    }
    return chosen;
  }

  const Site& site_;
  const Brief& brief_;
  std::uint64_t essential_;
  std::vector<Monster>& monsters_;
  Random& random_;
  absl::InlinedVector<std::span<Monster>, kMaxRooms> rooms_;
};

}  // namespace

void RankForSmallerParties(const Site& site, const Brief& brief, std::uint64_t essential,
                           std::vector<Monster>& monsters, Random& random) {
  Ranker ranker(site, brief, essential, monsters, random);
  ranker.Thin(kThreePlayers);
  ranker.Thin(kTwoPlayers);
  ranker.SwapPosts();
}

}  // namespace mapwright::gloomhaven
