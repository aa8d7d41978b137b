#include "stages/homm3/h3m/read_header.h"

#include <bit>

#include "stages/homm3/h3m/format.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/read_bodies.h"

namespace mapwright::homm3::h3m {
namespace {

// The only one that the player may pick, if there is just one.
int ReadFaction(Cursor& in) {
  in.Take(1 + 1 + in.sod());  // Whether the computer can play, how, and whether factions were set.
  const uint32_t factions = in.Number(1 + in.ab()) & ((1U << kFactionCount) - 1);
  return !in.Flag() && std::has_single_bit(factions) ? std::countr_zero(factions) : kRandomFaction;
}

int ReadLeader(Cursor& in) {
  in.Take(1);
  const int hero = in.Byte();
  if (hero != kNone) {  // Their portrait and name.
    in.Take(1);
    in.Text();
  }
  if (in.ab() != 0) {
    in.Take(1);
    for (uint32_t heroes = in.Number(4); heroes > 0 && in.ok(); --heroes) {
      in.Take(1);
      in.Text();
    }
  }
  return hero == kNone ? kAnyHero : hero;
}

void SkipEmptySeat(Cursor& in) {
  in.Take(1);
  ReadFaction(in);
  in.SkipIfSet(2 * in.ab() + 3);
  ReadLeader(in);
}

Player ReadPlayer(Cursor& in, int colour) {
  Player player = {.colour = colour, .team = colour, .human = in.Flag()};
  in.Keep([&] { player.faction = ReadFaction(in); });
  if (in.Flag()) {
    in.KeepBytes(2 * in.ab());  // Whether a hero starts there, and its faction.
    player.main_town = in.Position();
  }
  in.Keep([&] { player.hero = ReadLeader(in); });
  return player;
}

// Of the victories that mapwright does not make.
void ReadOtherTerms(Cursor& in, Victory& victory) {
  enum { kGatherCreatures = 1, kGatherGoods, kUpgradeTown, kDefeatHero = 5 };
  enum { kCarryArtifact = 10, kSurvive = 12 };
  const int goal = victory.goal;
  if (goal > kSurvive) in.Reject("victory condition", goal);
  if (goal == kCarryArtifact) victory.artifact = in.Byte();
  if (goal == kUpgradeTown || goal == kDefeatHero || goal == kCarryArtifact) {
    victory.at = in.Position();
  }
  if (goal == kGatherCreatures) in.Take(in.id_width() + 4);
  if (goal == kGatherGoods) in.Take(1 + 4);
  if (goal == kUpgradeTown) in.Take(2);
  if (goal == kSurvive) in.Take(4);
}

Victory ReadVictory(Cursor& in) {
  Victory victory = {.goal = static_cast<Victory::Goal>(in.Byte())};
  if (victory.goal == Victory::kDefeatAll) return victory;
  victory.usual_too = in.Flag();
  in.KeepBytes(1);  // Whether the computer can win so.
  switch (victory.goal) {
    case Victory::kAcquireArtifact:
      victory.artifact = static_cast<int>(in.Number(in.id_width()));
      break;
    case Victory::kBuildGrail:
    case Victory::kCaptureTown:
    case Victory::kDefeatMonster:
      victory.at = in.Position();
      break;
    default:
      in.Keep([&] { ReadOtherTerms(in, victory); });
  }
  if (victory.at && victory.at->z == kNone) victory.at.reset();
  return victory;
}

void SkipLoss(Cursor& in) {
  constexpr uint32_t kTimeRunsOut = 2;
  const uint32_t loss = in.Byte();
  if (loss == kNone) return;
  if (loss > kTimeRunsOut) in.Reject("loss condition", loss);
  in.Take(loss == kTimeRunsOut ? 2 : 3);
}

void ReadTeams(Cursor& in, Header& header) {
  if (!in.Flag()) return;
  const std::string_view teams = in.Take(kColourCount);
  if (!in.ok()) return;
  for (Player& player : header.players) player.team = static_cast<uint8_t>(teams[player.colour]);
}

void ReadList(Cursor& in, Named kind, Bans& bans) {
  const std::string_view bytes = in.Take(ListBytes(kind, in));
  for (int id = 0; id < 8 * Count(bytes); ++id) {
    const bool listed = (bytes[id / 8] >> id % 8 & 1) != 0;
    if (listed != ListsWhatIsAllowed(kind)) bans.Add(kind, id);
  }
}

void SkipRenamedHeroes(Cursor& in) {
  if (in.ab() != 0) in.SkipList(4, 1);
  for (int renamed = in.sod() != 0 ? in.Byte() : 0; renamed > 0; --renamed) {
    in.Take(2);
    in.Text();
    in.Take(1);
  }
  in.Take(31);
}

void SkipRumoursAndChangedHeroes(Cursor& in) {
  for (uint32_t rumours = in.Number(4); rumours > 0 && in.ok(); --rumours) {
    in.Text();
    in.Text();
  }
  for (int hero = 0; hero < kHeroCount * in.sod(); ++hero) {
    if (!in.Flag()) continue;
    in.SkipIfSet(4);  // Experience.
    if (in.Flag()) in.SkipList(4, 2);
    SkipEquipment(in);
    in.SkipTextIfSet();
    in.Take(1);  // Sex.
    in.SkipIfSet(kSpellBytes);
    in.SkipIfSet(4);  // Primary skills.
  }
}

}  // namespace

Shape ReadHeader(Cursor& in, Header& header) {
  in.KeepBytes(1);  // Whether it is playable.
  const uint32_t side = in.Number(4);
  if (side == 0 || side > kLargestSide) in.Reject("map size", side);
  const int levels = in.Flag() ? 2 : 1;
  in.Keep([&] { header.name = DecodeMapText(in.Text()); });
  in.Keep([&] { header.description = DecodeMapText(in.Text()); });
  header.difficulty = static_cast<Difficulty>(in.Byte());
  in.KeepBytes(in.ab());  // The heroes' highest level.
  for (int colour = 0; colour < kColourCount; ++colour) {
    const bool nobody_plays = in.rest().starts_with(std::string_view("\0\0", 2));
    if (nobody_plays) {
      in.Keep([&] { SkipEmptySeat(in); });
    } else {
      header.players.push_back(ReadPlayer(in, colour));
    }
  }
  header.victory = ReadVictory(in);
  in.Keep([&] {
    SkipLoss(in);
    ReadTeams(in, header);
  });
  ReadList(in, Named::kHero, header.bans);
  in.Keep([&] { SkipRenamedHeroes(in); });
  for (const Named kind : {Named::kArtifact, Named::kSpell, Named::kSkill}) {
    ReadList(in, kind, header.bans);
  }
  in.Keep([&] { SkipRumoursAndChangedHeroes(in); });
  if (!in.ok()) return {};
  return {static_cast<int>(side), static_cast<int>(side), levels};
}

}  // namespace mapwright::homm3::h3m
