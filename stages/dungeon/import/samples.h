// A small file of each format, written for the tests and as seeds for the fuzzer.
#pragma once

#include <string_view>

namespace mapwright::dungeon {

// A hall with a bent corridor to a rotunda, and a vault behind a secret door that is listed twice.
inline constexpr std::string_view kWatabouSample = R"({
  "version": "1.2.4b", "title": "Hall of Echoes", "story": "No one\nreturns.",
  "rects": [{"x": 0, "y": 0, "w": 1, "h": 1}, {"x": 1, "y": -1, "w": 3, "h": 3},
            {"x": 4, "y": 0, "w": 1, "h": 1}, {"x": 5, "y": 0, "w": 1, "h": 1},
            {"x": 6, "y": 0, "w": 1, "h": 1}, {"x": 7, "y": 0, "w": 1, "h": 1},
            {"x": 7, "y": 1, "w": 1, "h": 1}, {"x": 7, "y": 2, "w": 1, "h": 1},
            {"x": 5, "y": 3, "w": 5, "h": 5, "rotunda": true, "ending": true},
            {"x": 2, "y": 2, "w": 1, "h": 1}, {"x": 1, "y": 3, "w": 2, "h": 2},
            {"x": 10, "y": 5, "w": 1, "h": 1}],
  "doors": [{"x": 0, "y": 0, "dir": {"x": 1, "y": 0}, "type": 3}, {"x": 4, "y": 0, "type": 0},
            {"x": 6, "y": 0, "type": 0}, {"x": 7, "y": 1, "type": 4}, {"x": 7, "y": 2, "type": 5},
            {"x": 2, "y": 2, "type": 1}, {"x": 2, "y": 2, "type": 6}, {"x": 10, "y": 5, "type": 8}],
  "notes": [{"text": "A crown.", "ref": "1", "pos": {"x": 2.0, "y": 4.0}}],
  "columns": [{"x": 6.4, "y": 4.4}], "water": [{"x": 1, "y": 3}, {"x": 0, "y": 3}]})";

// Stairs up at the end of a corridor, and two rooms with a locked door between them.
inline constexpr std::string_view kDonjonSample = R"({
  "cell_bit": {"room": 2, "corridor": 4, "room_id": 65472, "label": 4278190080},
  "cells": [[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
            [0, 8388612, 4, 4, 4, 4, 65540, 130, 130, 262148, 66, 66],
            [0, 0, 0, 0, 4194308, 0, 16, 130, 838860930, 16, 66, 66]],
  "settings": {"name": "The Pit", "bleed": 1},
  "details": {"history": "Dwarves dug it.", "walls": "Hewn stone", "special": null},
  "rooms": [null, {"id": "1", "contents": {"summary": "Empty"}},
            {"id": 2, "shape": "square",
             "contents": {"detail": {"monster": ["3 x Rat", "--", "Treasure: 9 cp"]}},
             "doors": {"east": [{"row": 0, "col": 8, "desc": "Locked Iron Door", "trap": "Darts"}]}}],
  "corridor_features": {"a": {"detail": "A draught", "marks": [{"row": 0, "col": 3}]}},
  "wandering_monsters": {"1": "A bat"}})";

// A house of two rooms with thin walls, a front door, a door between them, a pillar and a lamp.
inline constexpr std::string_view kUvttSample = R"({
  "format": 0.3,
  "resolution": {"map_origin": {"x": 10, "y": 0}, "map_size": {"x": 8, "y": 5}, "pixels_per_grid": 70},
  "line_of_sight": [[{"x": 11, "y": 2}, {"x": 11, "y": 1}, {"x": 17, "y": 1}, {"x": 17, "y": 4},
                     {"x": 11, "y": 4}, {"x": 11, "y": 3}],
                    [{"x": 14, "y": 1}, {"x": 14, "y": 3}]],
  "objects_line_of_sight": [[{"x": 15.2, "y": 2.2}, {"x": 15.8, "y": 2.2}, {"x": 15.5, "y": 2.8}]],
  "portals": [{"bounds": [{"x": 11, "y": 2}, {"x": 11, "y": 3}], "closed": true},
              {"bounds": [{"x": 14, "y": 3}, {"x": 14, "y": 4}], "closed": true}],
  "lights": [{"position": {"x": 12.5, "y": 1.5}, "color": "ffeccd8b"}], "image": ""})";

}  // namespace mapwright::dungeon
