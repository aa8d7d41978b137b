// The key to a dungeon's map, as plain text. The PDF, the Markdown file and the Foundry journal all
// print this, in the order of Key's members, and add only their own markup.
//
//   MW_ASSIGN_OR_RETURN(const Key key, KeyOf(map));
//   for (const KeyRoom& room : key.rooms) Print(room.Heading(), room.note, room.lines);
//
// Any string may hold a user's text, so escape it. Any part may be empty.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <string>
#include <vector>

#include "stages/geometry/grid.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// Printed as "label: text".
struct KeyLine {
  std::string label;
  std::string text;
  // A fight of mw-encounters: "Encounter (low, 850 XP)" and "1 × Ghast, 2 × Ghoul".
  bool is_encounter = false;
};

struct KeySection {
  std::string heading;
  std::vector<std::string> paragraphs = {};
  std::vector<KeyLine> lines = {};
  std::string gist = {};  // For a quest or a hallway, a line to print where the rest does not fit.
};

struct KeyRoom {
  int area = 0;  // An index into Floor::areas.
  int number = 0;
  int floor = 0;  // From 0 at the top.
  std::string name = {};
  std::string size = {};  // "35 by 25 ft."
  std::string note = {};  // To read aloud.
  std::vector<KeyLine> lines = {};
  std::string gist = {};  // What it holds, in a line to print where `lines` do not fit.

  // "7. Chapel", or "7." for a room without a name.
  std::string Heading() const;
};

// A creature on the map. Those of mw-encounters take the place of the furnishing's monsters.
struct Token {
  std::string name;      // The boss's own name, or else the creature's.
  std::string creature;  // Its name in the SRD; empty without mw-encounters.
  Point at;              // Its north-west cell.
  int side = 1;          // In cells.
  int area = 0;
  bool boss = false;
};

// Where the story has put someone or something.
struct StoryMark {
  enum Kind : uint8_t { kPerson, kObject, kClue, kPuzzle };
  Kind kind = kPerson;
  std::string name;  // Empty for a clue or a puzzle.
  Point at;
  int area = 0;
};

struct Key {
  std::string title;
  std::string summary;                    // "5E compatible, for 4 characters of level 3."
  std::vector<std::string> introduction;  // Paragraphs to read aloud.
  KeySection background;
  std::vector<KeySection> quests;      // The main one first.
  KeySection objectives;               // Those that are no quest.
  std::vector<KeyRoom> rooms;          // By number.
  std::vector<KeySection> appendices;  // Hallways, wandering monsters and the creatures' figures.
  std::string credit;                  // What the rules' licence asks for. Print it word for word.

  std::vector<Token> tokens;
  std::vector<StoryMark> marks;
};

// The game master's key to any map with a Level or Rooms, after any stage.
absl::StatusOr<Key> KeyOf(const v1::Map& map);

// The letter that marks a lock, from 1, and its key.
std::string LetterOfLock(int lock);

// What of a key the players may see: the title and the introduction.
Key ForPlayers(const Key& key);

}  // namespace mapwright::dungeon
