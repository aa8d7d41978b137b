// What a key is written from: a map's layers, with every index and position in range.
#pragma once

#include <absl/status/statusor.h>

#include <map>
#include <string>
#include <vector>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/key/key.h"

namespace mapwright::dungeon {

// It points into the map, which must outlive it.
struct Book {
  // What the layers put in an area, besides its items.
  struct Page {
    std::string doing;
    const v1::Encounters::Fight* fight = nullptr;
    std::vector<const v1::Story::Person*> people;
    std::vector<const v1::Story::Thing*> things;
    std::vector<std::string> quests;  // The titles of those with a step here.
    std::vector<int> leads_to;        // For a hallway, the numbers of the rooms along it.
  };

  Floor floor;
  const v1::Objectives* objectives = nullptr;  // Never null, but perhaps empty.
  const v1::Encounters* encounters = nullptr;  // Likewise.
  std::vector<Page> pages;                     // For each area.
  // By cell.
  std::map<int, std::string> details;
  std::map<int, v1::Encounters::Ruling> rulings;
  std::map<int, v1::Encounters::Ruling> puzzle_rulings;
  std::map<int, int> key_areas;  // By lock.

  const v1::Story& story() const { return objectives->story(); }
};

absl::StatusOr<Book> ReadBook(const v1::Map& map);

// All that the key says of an area, but its name, size and note.
std::vector<KeyLine> LinesOf(const Book& book, int area);
// The names of all that it holds, such as "Ghoul ×2, snare (trap), gold chain."
std::string GistOf(const Book& book, int area);

// "1 × Ghast, 2 × Ghoul".
std::string ListCreatures(const v1::Encounters::Fight& fight);
// "moderate, 850 XP".
std::string RateFight(const v1::Encounters::Fight& fight);
// The parts that are not empty, with spaces between them.
std::string JoinSentences(const std::vector<std::string>& parts);

}  // namespace mapwright::dungeon
