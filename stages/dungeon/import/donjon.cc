// donjon: a grid of bits, and lists that describe its rooms, doors and corridors.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/import/import.h"
#include "stages/dungeon/import/json_file.h"
#include "stages/dungeon/import/sketch.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMostEntries = 2000;
constexpr double kMostBits = 0xFFFFFFFF;
constexpr Point kRim = {1, 1};

uint32_t BitsOf(const JsonValue& value) {
  return static_cast<uint32_t>(static_cast<int64_t>(value.Number(kMostBits)));
}

// The meaning of a cell's bits, by the file's own table where it has one.
struct Bits {
  explicit Bits(const JsonValue& table) {
    for (const auto& [name, mask] : {std::pair{"room", &room},
                                     {"corridor", &corridor},
                                     {"room_id", &room_id},
                                     {"arch", &arch},
                                     {"door", &door},
                                     {"locked", &locked},
                                     {"trapped", &trapped},
                                     {"secret", &secret},
                                     {"portcullis", &portcullis},
                                     {"stair_down", &stair_down},
                                     {"stair_up", &stair_up}}) {
      if (table[name]) *mask = BitsOf(table[name]);
    }
  }

  uint32_t AnyDoor() const { return arch | door | locked | trapped | secret | portcullis; }
  int RoomOf(uint32_t cell) const {
    if ((cell & room) == 0 || room_id == 0) return 0;
    return static_cast<int>((cell & room_id) >> std::countr_zero(room_id));
  }

  uint32_t room = 2;
  uint32_t corridor = 4;
  uint32_t room_id = 0xFFC0;
  uint32_t arch = 0x10000;
  uint32_t door = 0x20000;
  uint32_t locked = 0x40000;
  uint32_t trapped = 0x80000;
  uint32_t secret = 0x100000;
  uint32_t portcullis = 0x200000;
  uint32_t stair_down = 0x400000;
  uint32_t stair_up = 0x800000;
};

// Appends "label: text." if there is any text.
void Append(std::string& note, std::string_view label, const std::string& text) {
  if (text.empty()) return;
  note += Cat(note.empty() ? "" : " ", label, label.empty() ? "" : ": ", text,
              Holds(std::string_view(".!?"), text.back()) ? "" : ".");
}

class Reader {
 public:
  Reader(const JsonValue& root, Shape shape) : root_(root), sketch_(shape) {
    const JsonValue bleed = root["settings"]["bleed"];
    bleed_ = bleed ? bleed.Whole(kMaxImportSide) : 0;
  }

  Sketch Read(const std::vector<JsonValue>& rows) {
    ReadCells(rows);
    for (const JsonValue& room : root_["rooms"].Items(kMostEntries)) {
      if (room) ReadRoom(room);
    }
    // A room that the list leaves out is a room all the same.
    for (const auto& [id, at] : room_cells_) sketch_.labels.push_back({.at = at, .number = id});
    for (const JsonValue& egress : root_["egress"].Items(kMostEntries)) {
      if (!sketch_.entrance) sketch_.entrance = PlaceOf(egress);
    }
    ReadNotes();
    return std::move(sketch_);
  }

 private:
  // The lists count rows and columns without the border that `cells` has.
  Point PlaceOf(const JsonValue& value) const {
    return Point{value["col"].Whole(kMaxImportSide) + bleed_,
                 value["row"].Whole(kMaxImportSide) + bleed_} +
           kRim;
  }

  void ReadCells(const std::vector<JsonValue>& rows) {
    const Bits bits(root_["cell_bit"]);
    for (int y = 0; y < Count(rows); ++y) {
      const std::vector<JsonValue> row = rows[y].Items(kMaxImportSide);
      if (Count(row) != sketch_.cells.width() - 2) {
        rows[y].Refuse(Cat("the row has ", row.size(), " cells, but the first has ",
                           sketch_.cells.width() - 2));
        return;
      }
      for (int x = 0; x < Count(row); ++x) ReadCell(Point{x, y} + kRim, BitsOf(row[x]), bits);
    }
  }

  void ReadCell(Point p, uint32_t cell, const Bits& bits) {
    const auto has = [&](uint32_t mask) { return (cell & mask) != 0; };
    if (has(bits.AnyDoor())) {
      sketch_.AddDoor(p, {.secret = has(bits.secret),
                          .kind = has(bits.portcullis) ? Door::kPortcullis
                                  : has(bits.arch)     ? Door::kArch
                                                       : Door::kPlain,
                          .barred = has(bits.locked),
                          .trapped = has(bits.trapped)});
      return;
    }
    if (!has(bits.room | bits.corridor | bits.stair_up | bits.stair_down)) return;
    sketch_.cells[p] = kFloorSymbol;
    if (bits.RoomOf(cell) > 0) room_cells_.emplace(bits.RoomOf(cell), p);
    if (has(bits.stair_up) && !sketch_.entrance) {
      sketch_.entrance = p;
    } else if (has(bits.stair_up)) {
      sketch_.labels.push_back(
          {.at = p, .room = false, .note = Cat("A second stair leads up at ", Where(p), ".")});
    } else if (has(bits.stair_down)) {
      sketch_.exits.push_back(p);
    }
  }

  void ReadRoom(const JsonValue& room) {
    for (const auto& [side, doors] : room["doors"].Members(kMostEntries)) {
      for (const JsonValue& door : doors.Items(kMostEntries)) ReadDoor(door);
    }
    const auto cell = room_cells_.find(room["id"].Whole(kMostEntries));
    if (cell == room_cells_.end()) return;
    Sketch::Label label = {
        .at = cell->second, .number = cell->first, .rounded = room["shape"].Text() == "circle"};
    for (const auto& [name, part] : room["contents"]["detail"].Members(kMostEntries)) {
      Append(label.note, AsLabel(name), part.Text());
    }
    if (const std::string summary = room["contents"]["summary"].Text();
        label.note.empty() && summary != "Empty") {
      Append(label.note, "", summary);
    }
    sketch_.labels.push_back(std::move(label));
  }

  void ReadDoor(const JsonValue& value) {
    const auto found = sketch_.doors.find(PlaceOf(value));
    if (found == sketch_.doors.end() || !found->second.note.empty()) return;
    Door& door = found->second;
    const std::string description = value["desc"].Text();
    if (door.kind != Door::kArch) Append(door.note, "", description);
    Append(door.note, "Hidden", value["secret"].Text());
    Append(door.note, "Trap", value["trap"].Text());
    // The bits give one property of a door, and its words the others.
    door.trapped = door.trapped || value["trap"];
    door.barred = door.barred || description.find("Locked") != std::string::npos;
  }

  void ReadNotes() {
    Source& source = sketch_.source;
    source = {"donjon", root_["settings"]["name"].Text(), root_["details"]["history"].Text(), {}};
    const auto add = [&](std::string_view label, const std::string& text) {
      if (!text.empty()) Append(source.notes.emplace_back(), label, text);
    };
    std::string details;
    for (const auto& [name, detail] : root_["details"].Members(kMostEntries)) {
      if (name != "history") Append(details, AsLabel(name), detail.Text());
    }
    add("", details);
    for (const auto& [roll, monsters] : root_["wandering_monsters"].Members(kMostEntries)) {
      add(Cat("Wandering monsters, on a ", roll), monsters.Text());
    }
    for (const auto& [letter, feature] : root_["corridor_features"].Members(kMostEntries)) {
      std::string detail = feature["detail"].Text();
      if (detail.empty()) detail = feature["summary"].Text();
      for (const JsonValue& mark : feature["marks"].Items(kMostMarks)) {
        Sketch::Label label = {.at = PlaceOf(mark), .room = false};
        Append(label.note, Cat("At ", Where(label.at)), detail);
        sketch_.labels.push_back(std::move(label));
      }
    }
  }

  // Each repeats the feature's text.
  static constexpr int kMostMarks = 50;

  JsonValue root_;
  Sketch sketch_;
  int bleed_ = 0;
  std::map<int, Point> room_cells_;  // A cell of each room, by its id.
};

}  // namespace

bool LooksLikeDonjon(std::string_view bytes) {
  return HasJsonKey(bytes, "cell_bit") ||
         (HasJsonKey(bytes, "cells") && HasJsonKey(bytes, "settings"));
}

absl::StatusOr<v1::Map> ImportDonjon(std::string_view bytes) {
  JsonFile file(bytes);
  const std::vector<JsonValue> rows = file.root()["cells"].Items(kMaxImportSide);
  const int width = rows.empty() ? 0 : Count(rows[0].Items(kMaxImportSide));
  MW_RETURN_IF_ERROR(file.status());
  if (width == 0) return BadInput("cells: the dungeon has no grid");
  Sketch sketch = Reader(file.root(), {width + 2, Count(rows) + 2}).Read(rows);
  MW_RETURN_IF_ERROR(file.status());
  return MapOf(std::move(sketch));
}

}  // namespace mapwright::dungeon
