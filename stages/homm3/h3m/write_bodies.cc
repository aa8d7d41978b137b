#include "stages/homm3/h3m/write_bodies.h"

#include <algorithm>

#include "stages/core/random.h"
#include "stages/homm3/h3m/format.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3::h3m {
namespace {

constexpr int kHostile = 3;
constexpr int kSavage = 4;  // Never joins a hero.
constexpr int kBoxExperience = 5000;
// The spells from Quicksand to Air Elemental are cast in battle, so none opens a way on the map.
constexpr int kFirstBattleSpell = 10;
constexpr int kBattleSpells = 60;
// As the editor has it: all 28 skills but Leadership and Necromancy.
constexpr int kWitchSkills = 0x0FFFEFBF;
// Every resource but wood.
constexpr int kAbandonedMineGoods = 0x7E;
constexpr int kAllFactions = (1 << kFactionCount) - 1;
// Above the numbers that the writer counts out, so that a dwelling can name a town by its place.
constexpr int kFirstTownIdentifier = 1 << 24;

int TownIdentifier(const World& world, Point entrance) {
  return kFirstTownIdentifier + world.Cell(entrance);
}

// A byte in a field of four, where -1 becomes kNone.
void WriteChoice(int choice, Output& out) { out.Number(4, choice & 0xFF); }

void WriteMonster(const World& world, const Object& monster, Output& out) {
  const bool is_goal =
      world.victory.goal == Victory::kDefeatMonster && world.victory.at == monster.at;
  out.Number(2, std::clamp(monster.amount, 0, kMostHeads));
  out.Byte(is_goal ? kSavage : kHostile);
  out.Flag(false);    // No message or loot.
  out.Flag(is_goal);  // Never flees.
  out.Flag(true);     // Does not grow.
  out.Zeros(2);
}

void WriteTown(const Object& town, Output& out) {
  out.Byte(town.owner);
  out.Zeros(4);  // No name, garrison, formation or list of buildings.
  out.Flag(town.fort);
  out.Zeros(2 * kSpellBytes + 4);
  // With none, a random town takes its owner's faction.
  out.Byte(town.owner == town.follows ? kNobody : town.follows);
  out.Zeros(3);
}

void WriteHero(const Object& hero, Output& out) {
  out.Byte(hero.owner);
  out.Byte(hero.content);
  out.Flag(false);  // No name.
  out.Flag(true);
  out.Number(4, hero.amount);
  out.Zeros(5);     // No portrait, skills, army, formation or artifacts.
  out.Byte(kNone);  // No patrol.
  out.Flag(false);  // No biography.
  out.Byte(kNone);  // The usual sex.
  out.Zeros(2 + 16);
}

void WriteBox(const Object& box, Output& out) {
  const Gift& gift = box.gift;
  out.Flag(false);  // No message or guards.
  out.Number(4, box.amount == 0 && gift == Gift() ? kBoxExperience : box.amount);
  out.Zeros(4 + 1 + 1 + kGoodsBytes - 4);  // No mana, morale, luck or goods but gold.
  out.Number(4, gift.gold);
  out.Zeros(4 + 1 + 1);  // No primary skills, secondary skills or artifacts.
  out.Byte(Count(gift.spells));
  for (const int spell : gift.spells) out.Byte(spell);
  out.Byte(gift.heads > 0 ? 1 : 0);
  if (gift.heads > 0) {
    out.Number(2, gift.creature);
    out.Number(2, gift.heads);
  }
  out.Zeros(8);
}

void WriteSeer(const Object& hut, Output& out) {
  enum Quest { kBringArtifacts = 5 };
  enum Reward { kExperience = 1, kGoods = 5, kCreatures = 10 };
  if (hut.content < 0) {
    out.Zeros(1 + 1 + 2);  // No quest and no reward.
    return;
  }
  out.Byte(kBringArtifacts);
  out.Byte(1);
  out.Number(2, hut.content);
  out.Number(4, -1);  // No deadline.
  out.Zeros(3 * 4);   // The game words the three messages.
  if (hut.gift.heads > 0) {
    out.Byte(kCreatures);
    out.Number(2, hut.gift.creature);
    out.Number(2, hut.gift.heads);
  } else if (hut.gift.gold > 0) {
    out.Byte(kGoods);
    out.Byte(kGold);
    out.Number(4, hut.gift.gold);
  } else {
    out.Byte(kExperience);
    out.Number(4, hut.amount);
  }
  out.Zeros(2);
}

void WriteGarrison(const Object& garrison, Output& out) {
  WriteChoice(garrison.owner, out);
  for (int slot = 0; slot < kArmySlots; ++slot) {
    out.Number(2, -1);
    out.Zeros(2);
  }
  out.Flag(true);  // Troops can be taken out.
  out.Zeros(8);
}

void WriteRandomDwelling(const World& world, const Object& dwelling, Output& out) {
  WriteChoice(dwelling.owner, out);
  if (dwelling.shape->object_class != object_class::kRandomDwellingOfFaction) {
    const auto leader =
        std::find_if(world.players.begin(), world.players.end(),
                     [&](const Player& player) { return player.colour == dwelling.follows; });
    const bool tied = leader != world.players.end() && leader->main_town;
    out.Number(4, tied ? TownIdentifier(world, *leader->main_town) : 0);
    if (!tied) out.Number(2, kAllFactions);
  }
  if (dwelling.shape->object_class != object_class::kRandomDwellingOfLevel) {
    out.Byte(0);
    out.Byte(6);
  }
}

int SpellOf(const Object& scroll) {
  if (scroll.content >= 0) return scroll.content;
  return kFirstBattleSpell + static_cast<int>(Mix(scroll.at.x, scroll.at.y) % kBattleSpells);
}

}  // namespace

void WriteBody(const World& world, const Object& object, int identifier, Output& out) {
  switch (object.shape->body) {
    case Body::kNone:
      break;
    case Body::kMonster:
      out.Number(4, identifier);
      WriteMonster(world, object, out);
      break;
    case Body::kTown:
      out.Number(4, TownIdentifier(world, object.Entrance()));
      WriteTown(object, out);
      break;
    case Body::kHero:
      out.Number(4, identifier);
      WriteHero(object, out);
      break;
    case Body::kArtifact:  // No message or guards.
    case Body::kQuest:     // No quest.
      out.Zeros(1);
      break;
    case Body::kResource:
      out.Flag(false);
      out.Number(4, object.amount);
      out.Zeros(4);
      break;
    case Body::kScroll:
      out.Flag(false);
      WriteChoice(SpellOf(object), out);
      break;
    case Body::kBox:
      WriteBox(object, out);
      break;
    case Body::kEvent:
      WriteBox(object, out);
      out.Byte(-1);    // For every colour,
      out.Flag(true);  // the computer too,
      out.Flag(true);  // once.
      out.Zeros(4);
      break;
    case Body::kAbandonedMine:
      out.Number(4, kAbandonedMineGoods);
      break;
    case Body::kOwner:
      WriteChoice(object.owner, out);
      break;
    case Body::kGarrison:
      WriteGarrison(object, out);
      break;
    case Body::kRandomDwelling:
      WriteRandomDwelling(world, object, out);
      break;
    case Body::kPlaceholder:
      out.Byte(object.owner);
      out.Byte(kNone);
      out.Byte(0);  // The strongest hero.
      break;
    case Body::kMessage:
      out.Text("");  // The game picks one.
      out.Zeros(4);
      break;
    case Body::kSeer:
      WriteSeer(object, out);
      break;
    case Body::kScholar:
      out.Byte(kNone);
      out.Zeros(7);
      break;
    case Body::kGrail:
      out.Number(4, object.amount);
      break;
    case Body::kShrine:
      WriteChoice(object.content, out);
      break;
    case Body::kWitch:
      out.Number(4, object.content < 0 ? kWitchSkills : 1 << object.content);
      break;
  }
}

}  // namespace mapwright::homm3::h3m
