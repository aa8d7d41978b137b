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
  out.Zeros(4);    // No name, garrison, formation or list of buildings.
  out.Flag(true);  // A fort.
  out.Zeros(2 * kSpellBytes + 4);
  out.Byte(kNone);  // A random town takes its owner's faction.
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
  out.Flag(false);  // No message or guards.
  out.Number(4, box.amount > 0 ? box.amount : kBoxExperience);
  out.Zeros(4 + 1 + 1 + kGoodsBytes + 4);  // No mana, morale, luck, goods or primary skills.
  out.Zeros(4 + 8);                        // Four empty lists.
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

void WriteRandomDwelling(const Object& dwelling, Output& out) {
  WriteChoice(dwelling.owner, out);
  if (dwelling.shape->object_class != object_class::kRandomDwellingOfFaction) {
    out.Zeros(4);  // Tied to no town.
    out.Number(2, kAllFactions);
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
      out.Number(4, identifier);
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
      WriteRandomDwelling(object, out);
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
      out.Zeros(1 + 1 + 2);  // No quest and no reward.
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
      out.Number(4, kWitchSkills);
      break;
  }
}

}  // namespace mapwright::homm3::h3m
