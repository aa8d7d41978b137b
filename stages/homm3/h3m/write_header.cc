#include "stages/homm3/h3m/write_header.h"

#include <algorithm>
#include <map>

#include "stages/homm3/h3m/format.h"

namespace mapwright::homm3::h3m {
namespace {

// The hero who stands on the map and leads; the lobby shows their face.
void WriteLeader(int hero, Output& out) {
  out.Flag(false);  // Not a random one.
  out.Byte(hero);
  if (hero == kAnyHero) return out.Zeros(1 + 4);
  out.Byte(kNone);  // The usual portrait
  out.Text("");     // and name.
  out.Byte(0);      // No placeholders.
  out.Number(4, 1);
  out.Byte(hero);
  out.Text("");
}

void WriteEmptySeat(Output& out) {
  out.Zeros(8);
  WriteLeader(kAnyHero, out);
}

void WritePlayer(const Player& player, Output& out) {
  out.Flag(player.human);
  out.KeptOr([&] {
    const bool random = player.faction == kRandomFaction;
    out.Flag(true);  // The computer can play it,
    out.Zeros(2);    // with any temperament.
    out.Number(2, random ? (1 << kFactionCount) - 1 : 1 << player.faction);
    out.Flag(random);
  });
  out.Flag(player.main_town.has_value());
  if (player.main_town) {
    out.KeptOr([&] {
      out.Flag(player.hero == kAnyHero);  // The game makes a hero there.
      out.Byte(player.faction);
    });
    out.Position(*player.main_town);
  }
  out.KeptOr([&] { WriteLeader(player.main_town ? player.hero : kAnyHero, out); });
}

void WriteVictory(const Victory& victory, Output& out) {
  out.Byte(victory.goal);
  if (victory.goal == Victory::kDefeatAll) return;
  out.Flag(victory.usual_too);
  out.KeptOr([&] { out.Flag(true); });  // The computer can win so.
  switch (victory.goal) {
    case Victory::kAcquireArtifact:
      return out.Number(out.id_width(), victory.artifact);
    case Victory::kBuildGrail:
    case Victory::kCaptureTown:
    case Victory::kDefeatMonster:
      return out.Position(victory.at.value_or(Point{-1, -1, -1}));  // Without one, any town does.
    default:
      return out.KeptOr([] {});
  }
}

void WriteTeams(const std::vector<Player>& players, Output& out) {
  std::map<int, int> numbers;
  for (const Player& player : players) numbers[player.team] = 0;
  if (numbers.size() == players.size()) return out.Byte(0);
  int count = 0;
  for (auto& [team, number] : numbers) number = count++;
  int team_of[kColourCount] = {};
  for (const Player& player : players) team_of[player.colour] = numbers[player.team];
  out.Byte(count);
  for (const int team : team_of) out.Byte(team);
}

void WriteHouseRules(const Bans& bans, Output& out) {
  const auto list = [&](Named kind) {
    out.Bits(ListBytes(kind, out),
             [&](int id) { return bans.Has(kind, id) != ListsWhatIsAllowed(kind); });
  };
  list(Named::kHero);
  out.KeptOr([&] { out.Zeros(4 + 1 + 31); });  // No placeholders or renamed heroes.
  for (const Named kind : {Named::kArtifact, Named::kSpell, Named::kSkill}) list(kind);
  out.KeptOr([&] { out.Zeros(4 + kHeroCount); });  // No rumours or changes to heroes.
}

}  // namespace

void WriteHeader(const World& world, std::string_view name, const Bans& bans, Output& out) {
  out.Number(4, out.format());
  out.KeptOr([&] { out.Flag(true); });  // Playable.
  out.Number(4, world.size());
  out.Flag(world.levels() > 1);
  if (name.empty()) {
    out.KeptOr([] {});
  } else {
    out.DropKept();
    out.Text(name);
  }
  out.KeptOr([&] { out.Text(world.description); });
  out.Byte(static_cast<int>(world.difficulty));
  out.KeptOr([&] { out.Byte(0); });  // No limit on heroes' levels.
  for (int colour = 0; colour < kColourCount; ++colour) {
    const auto found = std::find_if(world.players.begin(), world.players.end(),
                                    [&](const Player& player) { return player.colour == colour; });
    if (found == world.players.end()) {
      out.KeptOr([&] { WriteEmptySeat(out); });
    } else {
      WritePlayer(*found, out);
    }
  }
  WriteVictory(world.victory, out);
  out.KeptOr([&] {
    out.Byte(kNone);  // The usual way to lose.
    WriteTeams(world.players, out);
  });
  WriteHouseRules(bans, out);
}

}  // namespace mapwright::homm3::h3m
