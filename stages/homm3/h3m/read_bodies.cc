#include "stages/homm3/h3m/read_bodies.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace mapwright::homm3::h3m {
namespace {

constexpr int kPrimarySkills = 4;

int ReadAmount(Cursor& in) {
  return static_cast<int>(std::min<uint32_t>(in.Number(4), std::numeric_limits<int>::max()));
}

// A number in the first of `width` bytes, where kNone becomes -1.
int ReadChoice(Cursor& in, int width) {
  const uint32_t choice = in.Number(width) & 0xFF;
  return choice == kNone ? -1 : static_cast<int>(choice);
}

void ReadIdentifier(Cursor& in, Object& object) {
  if (in.ab() != 0) object.identifier = in.Number(4);
}

// Whether any slot holds creatures.
bool ReadArmy(Cursor& in) {
  const uint32_t empty = (1U << (8 * in.id_width())) - 1;
  bool manned = false;
  for (int slot = 0; slot < kArmySlots; ++slot) {
    const uint32_t creature = in.Number(in.id_width());
    if (in.Number(2) > 0 && creature != empty) manned = true;
  }
  return manned;
}

// The message and the guards that a pickup or an event may have.
void ReadAmbush(Cursor& in, Object& object) {
  if (!in.Flag()) return;
  in.Text();
  object.has_guards = in.Flag() && ReadArmy(in);
  in.Take(4);
}

// Of several, a Gift holds the last.
void ReadTroop(Cursor& in, Gift& gift) {
  gift.creature = static_cast<int>(in.Number(in.id_width()));
  gift.heads = static_cast<int>(in.Number(2));
}

void ReadBox(Cursor& in, Object& object) {
  ReadAmbush(in, object);
  object.amount = ReadAmount(in);
  in.Take(4 + 1 + 1 + kGoodsBytes - 4);  // Mana, morale, luck and the goods before gold.
  object.gift.gold = ReadAmount(in);
  in.Take(kPrimarySkills);
  in.SkipList(1, 2);              // Secondary skills.
  in.SkipList(1, in.id_width());  // Artifacts.
  for (const char spell : in.Take(in.Byte())) {
    object.gift.spells.push_back(static_cast<uint8_t>(spell));
  }
  for (int troops = in.Byte(); troops > 0; --troops) ReadTroop(in, object.gift);
  in.Take(8);
}

void ReadMonster(Cursor& in, Object& object) {
  ReadIdentifier(in, object);
  object.amount = static_cast<int>(in.Number(2));
  in.Take(1);  // Temper.
  if (in.Flag()) {
    in.Text();
    in.Take(kGoodsBytes + in.id_width());
  }
  in.Take(4);
}

void ReadTown(Cursor& in, Object& object) {
  constexpr int kBuildingBytes = 6;
  ReadIdentifier(in, object);
  object.owner = ReadChoice(in, 1);
  in.SkipTextIfSet();
  object.has_guards = in.Flag() && ReadArmy(in);
  in.Take(1);  // Formation.
  if (in.Flag()) {
    in.Take(kBuildingBytes + kBuildingBytes);  // Built and banned buildings.
  } else {
    object.fort = in.Flag();
  }
  in.Take(kSpellBytes + in.ab() * kSpellBytes);
  for (uint32_t left = in.Number(4); left > 0 && in.ok(); --left) {
    SkipTimedEvent(in);
    in.Take(kBuildingBytes + 2 * kArmySlots + 4);
  }
  in.Take(in.sod() + 3);
}

void ReadHero(Cursor& in, Object& object) {
  ReadIdentifier(in, object);
  object.owner = ReadChoice(in, 1);
  object.content = ReadChoice(in, 1);
  in.SkipTextIfSet();
  if (in.sod() == 0 || in.Flag()) object.amount = ReadAmount(in);
  in.SkipIfSet(1);  // Portrait.
  if (in.Flag()) in.SkipList(4, 2);
  if (in.Flag()) ReadArmy(in);
  in.Take(1);  // Formation.
  SkipEquipment(in);
  in.Take(1);  // Patrol.
  if (in.ab() != 0) {
    in.SkipTextIfSet();  // Biography.
    in.Take(1);          // Sex.
  }
  if (in.sod() != 0) {
    in.SkipIfSet(kSpellBytes);
    in.SkipIfSet(kPrimarySkills);
  } else {
    in.Take(in.ab());  // One spell.
  }
  in.Take(16);
}

// Sets `content` if the quest is to bring one artifact.
void ReadQuest(Cursor& in, Object& object) {
  enum Mission { kNoMission, kArtifacts = 5, kCreatures, kGoods, kBeHero, kBePlayer };
  const int mission = in.Byte();
  if (mission > kBePlayer) in.Reject("kind of quest", mission);
  if (mission == kNoMission) return;
  if (mission == kArtifacts) {
    const int count = in.Byte();
    if (count == 1) object.content = static_cast<int>(in.Number(2));
    if (count > 1) in.Take(uint64_t{2} * count);
  } else if (mission == kCreatures) {
    in.SkipList(1, 4);
  } else if (mission == kGoods) {
    in.Take(kGoodsBytes);
  } else {
    in.Take(mission >= kBeHero ? 1 : 4);
  }
  in.Take(4);  // Deadline.
  for (int message = 0; message < 3; ++message) in.Text();
}

void ReadSeer(Cursor& in, Object& object) {
  enum Reward { kExperience = 1, kGoods = 5, kCreatures = 10 };
  if (in.ab() != 0) {
    ReadQuest(in, object);
  } else {
    object.content = ReadChoice(in, 1);
  }
  // Nothing, experience, mana, morale, luck, goods, a primary skill, a secondary skill, an
  // artifact, a spell, creatures.
  const int reward_bytes[] = {0, 4, 4, 1, 1, 5, 2, 2, in.id_width(), 1, in.id_width() + 2};
  const int reward = in.Byte();
  if (reward >= Count(reward_bytes)) {
    in.Reject("kind of reward", reward);
    return;
  }
  if (reward == kExperience) {
    object.amount = ReadAmount(in);
  } else if (reward == kCreatures) {
    ReadTroop(in, object.gift);
  } else if (reward == kGoods) {
    const bool is_gold = in.Byte() == kGold;
    const int amount = ReadAmount(in);
    if (is_gold) object.gift.gold = amount;
  } else {
    in.Take(reward_bytes[reward]);
  }
  in.Take(2);
}

void ReadRandomDwelling(Cursor& in, Object& object) {
  const int object_class = object.shape->object_class;
  object.owner = ReadChoice(in, 4);
  // The town whose faction it takes, or else a list of factions.
  if (object_class != object_class::kRandomDwellingOfFaction && in.Number(4) == 0) in.Take(2);
  if (object_class != object_class::kRandomDwellingOfLevel) in.Take(2);
}

}  // namespace

void SkipEquipment(Cursor& in) {
  if (!in.Flag()) return;
  const int worn_bytes = (18 + in.sod()) * in.id_width();
  in.Take(worn_bytes);
  in.SkipList(2, in.id_width());
}

void SkipTimedEvent(Cursor& in) {
  in.Text();
  in.Text();
  in.Take(kGoodsBytes + 1 + in.sod() + 1);  // Goods, and whom it applies to.
  in.Take(2 + 1 + 17);                      // Its first day and its period.
}

void ReadBody(Cursor& in, Object& object) {
  switch (object.shape->body) {
    case Body::kNone:
      break;
    case Body::kMonster:
      ReadMonster(in, object);
      break;
    case Body::kTown:
      ReadTown(in, object);
      break;
    case Body::kHero:
      ReadHero(in, object);
      break;
    case Body::kArtifact:
      ReadAmbush(in, object);
      break;
    case Body::kResource:
      ReadAmbush(in, object);
      object.amount = ReadAmount(in);
      in.Take(4);
      break;
    case Body::kScroll:
      ReadAmbush(in, object);
      object.content = ReadChoice(in, 4);
      break;
    case Body::kBox:
      ReadBox(in, object);
      break;
    case Body::kEvent:
      ReadBox(in, object);
      in.Take(3 + 4);
      break;
    case Body::kAbandonedMine:
      in.Take(4);
      object.has_guards = true;
      break;
    case Body::kOwner:
      object.owner = ReadChoice(in, 4);
      break;
    case Body::kGarrison:
      object.owner = ReadChoice(in, 4);
      object.has_guards = ReadArmy(in);
      in.Take(in.ab() + 8);
      break;
    case Body::kRandomDwelling:
      ReadRandomDwelling(in, object);
      break;
    case Body::kPlaceholder:
      object.owner = ReadChoice(in, 1);
      if (in.Byte() == kNone) in.Take(1);  // A rank instead of a hero.
      break;
    case Body::kMessage:
      in.Text();
      in.Take(4);
      break;
    case Body::kSeer:
      ReadSeer(in, object);
      break;
    case Body::kQuest:
      ReadQuest(in, object);
      break;
    case Body::kScholar:
      in.Take(8);
      break;
    case Body::kGrail:
      object.amount = ReadAmount(in);
      break;
    case Body::kShrine:
      object.content = ReadChoice(in, 4);
      break;
    case Body::kWitch:
      if (const uint32_t skills = in.Number(4 * in.ab()); std::has_single_bit(skills)) {
        object.content = std::countr_zero(skills);
      }
      break;
  }
}

}  // namespace mapwright::homm3::h3m
