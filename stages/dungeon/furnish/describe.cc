#include "stages/dungeon/furnish/describe.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

// What makes a use suit a room, beside a whim of up to 1.
constexpr double kBuiltInMerit = 4;
constexpr double kPillarMerit = 0.7;  // Pillars say little about what a room is for.
constexpr double kThemeMerit = 0.3;
constexpr double kRepeatCost = 5;  // Times the root of how often it has been used.

// With more rooms than this, a note's first sentence may come twice.
constexpr int kMostRoomsWithoutRepeats = 40;
constexpr double kSightChance = 0.45;
constexpr double kSignChance = 0.6;
// A tile's name that is shorter, such as "r2", is no name for a room.
constexpr int kShortestLabel = 3;

std::string NotesOf(const v1::RoomUse& use) { return Cat("notes of ", use.name()); }

}  // namespace

Describer::Describer(Floor& floor, const Roles& roles, const Setting& setting, Random& random)
    : floor_(floor),
      roles_(roles),
      setting_(setting),
      random_(random),
      teller_(random),
      repeats_notes_(floor.RoomCount() > kMostRoomsWithoutRepeats),
      uses_(floor.areas.size()) {
  setting.Teach(teller_);
  teller_.Learn("place", setting.theme.places());
  teller_.Learn("emblem", setting.theme.owners());
  teller_.Learn("rumour", setting.theme.stories());
  for (const v1::Phrases& list : Tables().phrases()) {
    if (list.name() == "qualifier") qualifiers_.assign(list.lines().begin(), list.lines().end());
  }
  for (const v1::Description& thing : Tables().descriptions()) {
    descriptions_[thing.name()] = &thing.text();
  }
}

std::string Describer::NameDungeon() {
  teller_.Set("family", teller_.Fill("$surname"));
  const std::string builder = teller_.Fill("$old_name $family");
  teller_.Set("builder", builder);
  if (floor_.title.empty()) floor_.title = teller_.Fill("$title");
  if (floor_.story.empty()) floor_.story = teller_.Say("$rumour");
  return builder;
}

void Describer::FitOutRooms(Spots& spots) {
  for (int area = 0; area < Count(floor_.areas); ++area) {
    Area& room = floor_.areas[area];
    if (room.kind == Area::kHallway) continue;
    if (Count(room.label) >= kShortestLabel) {
      room.name = UnusedName({AsLabel(room.label)});
      continue;
    }
    const v1::RoomUse& use = *(uses_[area] = &ChooseUse(area));
    if (times_used_[use.name()]++ == 0) teller_.Learn(NotesOf(use), use.notes());
    std::vector<std::string> names = {use.name()};
    names.insert(names.end(), use.other_names().begin(), use.other_names().end());
    room.name = UnusedName(names);
    for (const v1::RoomUse::Prop& prop : use.props()) {
      spots.Decorate(area, prop.symbol()[0], prop.place(), prop.count());
    }
  }
}

v1::Furnishing::Note Describer::NoteFor(int area, const v1::Kin* kin) {
  v1::Furnishing::Note note;
  note.set_number(floor_.areas[area].number);
  const SceneryCheck check(floor_, floor_.areas[area]);
  const bool has_boss = area == roles_.boss_area;
  if (kin != nullptr) {
    note.set_kin(kin->name());
    if (!has_boss) note.set_doing(SayDoing(teller_, *kin, check));
  }
  if (floor_.areas[area].kind == Area::kHallway) return note;

  std::string first;
  if (uses_[area] != nullptr) {
    const std::string list = NotesOf(*uses_[area]);
    first = repeats_notes_ ? teller_.SayAny(list, check) : teller_.SayNew(list, check);
  }
  std::vector<std::string> sentences = {first};
  if (first.empty() || random_.Chance(kSightChance)) sentences.push_back(Sight(check, first));
  if (first.empty() || sentences.back().empty() || sentences.size() == 1) {
    sentences.push_back(teller_.SayAny(has_boss ? "heart" : "air", check));
  }
  if ((has_boss || kin == &setting_.holders) && random_.Chance(kSignChance)) {
    sentences.push_back(teller_.SayNew("sign", check));
  }
  std::erase(sentences, "");
  note.set_text(absl::StrJoin(sentences, " "));
  return note;
}

void Describer::AddDetails(v1::Furnishing& furnishing) {
  const auto add = [&](int cell, std::string text) {
    if (text.empty()) return;
    v1::Furnishing::Detail& detail = *furnishing.add_details();
    *detail.mutable_position() = ToPosition(floor_.shape().At(cell));
    detail.set_text(std::move(text));
  };
  for (const Area& area : floor_.areas) {
    const SceneryCheck check(floor_, area);
    for (const int item : area.items) {
      add(floor_.items[item].cell, DetailOf(floor_.items[item], check));
    }
  }
  std::set<int> described;
  for (const Way& way : floor_.ways) {
    const Door& door = floor_.DoorOf(way);
    if (!door.note.empty() || (!door.secret && door.lock == 0)) continue;
    if (!described.insert(door.cell).second) continue;
    add(door.cell, teller_.Say(door.secret ? "$secret_door" : "$locked_door"));
  }
}

// The least used of the uses that suit the room, with a liking for its built-in scenery.
const v1::RoomUse& Describer::ChooseUse(int area) {
  const int cells = Count(floor_.areas[area].cells);
  const std::string_view role = kRoleNames[static_cast<int>(roles_.areas[area].role)];
  const SceneryCheck built_in(floor_, floor_.areas[area]);
  const v1::RoomUse* best = &Tables().uses(0);
  double best_merit = -HUGE_VAL;
  for (const auto* uses : {&setting_.theme.uses(), &Tables().uses()}) {
    for (const v1::RoomUse& use : *uses) {
      const bool needy = !use.needs().empty();
      if (cells < use.min_cells() || (use.max_cells() > 0 && cells > use.max_cells()) ||
          (needy && built_in.CountOf(use.needs()[0]) == 0) || !Holds(use.roles(), role)) {
        continue;
      }
      const auto used = times_used_.find(use.name());
      const double fit = !needy ? 0 : use.needs()[0] == kPillar ? kPillarMerit : kBuiltInMerit;
      const double repeats = used == times_used_.end() ? 0 : std::sqrt(used->second);
      const double merit = fit + (uses == &Tables().uses() ? 0 : kThemeMerit) + random_.Unit() -
                           kRepeatCost * repeats / (fit == kBuiltInMerit ? 2 : 1);
      if (merit > best_merit) std::tie(best, best_merit) = std::pair(&use, merit);
    }
  }
  return *best;
}

// Each name as it is, then each with a qualifier, and at last with a number.
std::string Describer::UnusedName(const std::vector<std::string>& names) {
  const auto [entry, added] = turns_.emplace(names[0], 0);
  int& turn = entry->second;
  if (added) {
    const std::string& name = random_.Pick(names);
    if (names_.insert(name).second) return name;
  }
  for (;; ++turn) {
    std::string name = names[turn % Count(names)];
    const int round = turn / Count(names) - 1;
    if (round >= Count(qualifiers_)) {
      name += Cat(" ", round - Count(qualifiers_) + 2);
    } else if (round >= 0) {
      if (name.find(qualifiers_[round]) != std::string::npos) continue;
      name = Cat(qualifiers_[round], " ", name);
    }
    if (names_.insert(name).second) return name;
  }
}

// A sentence on some scenery that has not been spoken of; empty if there is none.
std::string Describer::Sight(const SceneryCheck& check, std::string_view said) {
  std::vector<char> symbols;
  for (const char symbol : kScenerySymbols.substr(1)) {
    if (check.CountOf(symbol) > 0 && !NamesScenery(said, symbol)) symbols.push_back(symbol);
  }
  if (symbols.empty()) return "";
  return teller_.SayNew(Cat("sight_", SceneryName(random_.Pick(symbols))), check);
}

std::string Describer::DetailOf(const Item& item, const SceneryCheck& check) {
  const auto found = descriptions_.find(item.name);
  const std::string known = found == descriptions_.end() ? "" : teller_.Say(*found->second);
  switch (item.thing) {
    case Tile::kBoss:
      return teller_.Say("$boss_manner $boss_tactic");
    case Tile::kTreasure:
      return known.empty() ? teller_.SayAny("cache", check) : known;
    case Tile::kPotion:
      return Cat(known, known.empty() ? "" : " ", teller_.SayAny("flask", check));
    case Tile::kKey:
      return teller_.SayAny("key_place", check);
    case Tile::kExit:
      return teller_.Say("$way_out");
    default:
      return known;
  }
}

}  // namespace mapwright::dungeon
