// The program behind tools/monster-moves.
#include <fstream>
#include <iostream>
#include <sstream>
#include <string_view>

#include "stages/gloomhaven/combat/move_cases.h"

int main(int argc, char** argv) {
  const std::string_view path = argc == 2 ? argv[1] : "";
  if (path.empty() || path == "--help" || path == "-h") {
    (path.empty() ? std::cerr : std::cout)
        << "usage: tools/monster-moves FILE\n"
           "Plays each monster's turn in FILE (- is standard input), lists those that differ from\n"
           "their answers, and ends with the line `N of M`. The status is 1 if any differs.\n"
           "stages/gloomhaven/combat/move_cases.h describes the file.\n";
    return path.empty() ? 2 : 0;
  }
  std::ifstream file;
  if (path != "-") file.open(argv[1], std::ios::binary);
  if (path != "-" && !file) {
    std::cerr << "monster-moves: cannot read " << path << "\n";
    return 2;
  }
  std::ostringstream bytes;
  bytes << (path == "-" ? std::cin.rdbuf() : file.rdbuf());
  const auto report = mapwright::gloomhaven::combat::RunMoveCases(bytes.str());
  if (!report.ok()) {
    std::cerr << "monster-moves: " << path << ": " << report.status().message() << "\n";
    return 2;
  }
  for (const std::string& line : report->mismatches) std::cout << line << "\n";
  std::cout << report->cases - report->mismatches.size() << " of " << report->cases << "\n";
  return report->mismatches.empty() ? 0 : 1;
}
