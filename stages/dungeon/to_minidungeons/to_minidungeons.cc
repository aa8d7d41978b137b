#include "stages/dungeon/to_minidungeons/to_minidungeons.h"

#include <algorithm>
#include <string>

#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/personas/personas.h"

namespace mapwright::dungeon {

absl::StatusOr<std::string> WriteMinidungeons(const v1::Map& map,
                                              const v1::MinidungeonsTextOptions& /*options*/) {
  MW_ASSIGN_OR_RETURN(const Floor floor, PlayableFloorOf(map));
  const Grid<char> symbols = SymbolsOf(floor);
  std::string text;
  for (auto row = symbols.begin(); row != symbols.end(); row += symbols.width()) {
    text.append(row, row + symbols.width()).push_back('\n');
  }
  std::replace(text.begin(), text.end(), '+', '.');
  std::replace(text.begin(), text.end(), 'B', 'm');
  return text + "\r\n";
}

}  // namespace mapwright::dungeon
