// Makes a Heroes III map and its picture with one call, and saves them in the current folder.
//
//   g++ embed.cc $(pkg-config --cflags --libs mapwright) -o embed
#include <fstream>
#include <iostream>

#include "stages/pipeline/pipeline.h"

int main() {
  const auto result =
      mapwright::pipeline::Make({.family = "homm3",
                                 .flags = {{"players", "3"}, {"size", "S"}, {"seed", "7"}},
                                 .outputs = {"map.h3m", "map.png"}});
  if (!result.ok()) {
    std::cerr << result.status().message() << '\n';
    return 1;
  }
  for (const auto& warning : result->warnings) std::cerr << warning.line << '\n';
  for (const auto& file : result->files) std::ofstream(file.path, std::ios::binary) << file.bytes;
}
