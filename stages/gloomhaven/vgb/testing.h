// A small scenario in VGB's JSON, for tests to vary.
#pragma once

#include <absl/strings/str_replace.h>

#include <string>

#include "stages/core/status.h"

namespace mapwright::gloomhaven {

inline std::string Piece(const std::string& ref, const std::string& cells,
                         const std::string& direction = "default") {
  return Cat(R"({"ref": {)", ref, R"(}, "direction": ")", direction, R"(", "cells": [)", cells,
             "]},");
}
inline std::string Obstacle(const std::string& kind, const std::string& cells) {
  return Piece(Cat(R"("type": "obstacle", "subType": ")", kind, "\""), cells);
}
inline std::string Figure(const std::string& type, int x, int y,
                          const std::string& two = "normal") {
  return Cat(R"({"monster": ")", type, R"(", "initialX": )", x, R"(, "initialY": )", y,
             R"(, "twoPlayer": ")", two, R"(", "threePlayer": "normal", "fourPlayer": "elite"},)");
}

// A hall with four starts, and below it, through a door, a cellar with a hound.
struct File {
  std::string goal = R"("kind": "kill-all")";
  std::string cellar = "i1b";
  std::string door = R"("room1X": 2, "room1Y": 7, "room2X": 2, "room2Y": -1)";
  std::string overlays = {};  // Of the cellar.
  std::string monsters = {};
  int starts = 4;
  std::string rules = {};
  std::string summoned = {};

  std::string Text() const {
    std::string hall;
    for (int x = 0; x < starts; ++x)
      hall += Piece(R"("type": "starting-location")", Cat("[", x, ",0]"));
    return absl::StrReplaceAll(
        Cat(R"({"id": 4, "title": "Kennel", "angle": 0, "additionalMonsters": [)", summoned, R"(],
          "mapwright": {"goal": {)",
            goal, R"(}, "rules": [)", rules, R"(]},
          "mapTileData": {"ref": "l1a", "turns": 0, "monsters": [], "overlays": [)",
            hall, R"(],
            "doors": [{"subType": "stone", "direction": "default", )",
            door, R"(,
              "mapTileData": {"ref": ")",
            cellar, R"(", "turns": 0, "doors": [],
                "overlays": [)",
            overlays, R"(], "monsters": [)", Figure("hound", 2, 4), monsters, "]}}]}}"),
        {{",]", "]"}});
  }
};

}  // namespace mapwright::gloomhaven
