#include "stages/gloomhaven/model/box.h"

#include <absl/strings/ascii.h>
#include <absl/strings/escaping.h>

#include <algorithm>
#include <cmath>

#include "proto/gloomhaven_data.pb.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/box_data.h"

namespace mapwright::gloomhaven {
namespace {

constexpr std::array<std::string_view, kRoles> kRoleNames = {
    "door", "special-door", "corridor", "obstacle", "difficult", "hazard",
    "trap", "chest",        "coin",     "start",    "marker",    "monster"};

// Adds `name` if it is new; -1 for no name.
int Intern(std::vector<std::string>& names, const std::string& name) {
  if (name.empty()) return -1;
  if (IndexOf(names, name) < 0) names.push_back(name);
  return IndexOf(names, name);
}

Outline UnturnedOutline(const v1::GloomhavenBox::Shape& shape) {
  Outline outline;
  for (int y = 0; y < shape.rows_size(); ++y) {
    for (int x = 0; x < Count(shape.rows(y)); ++x) {
      if (shape.rows(y)[x] == '#') outline.floor.push_back(HexAt(x, y));
    }
  }
  std::vector<std::pair<Hex, int>> beside;
  for (const Hex hex : outline.floor) {
    for (int direction = 0; direction < 6; ++direction) {
      const Hex next = hex + kHexSteps[direction];
      if (!Holds(outline.floor, next)) beside.emplace_back(next, direction);
    }
  }
  std::sort(beside.begin(), beside.end());
  for (int first = 0, end = 0; first < Count(beside); first = end) {
    while (end < Count(beside) && beside[end].first == beside[first].first) ++end;
    if (end - first > 1) {
      outline.walls.push_back(beside[first].first);
    } else {
      outline.rim.push_back(beside[first]);
    }
  }
  for (int i = 0; i + 1 < shape.corners_size(); i += 2) {
    outline.corners.push_back({shape.corners(i) / 2.0, shape.corners(i + 1) * kHexRowHeight});
  }
  for (const auto& connector : shape.connectors()) {
    outline.connectors.push_back(
        {HexAt(connector.x(), connector.y()), connector.faces(), connector.tab()});
  }
  return outline;
}

void AddParts(const v1::GloomhavenBox::Shape& shape, Outline& outline) {
  for (const Vec corner : outline.corners) outline.reach.Add(corner);
  for (const auto& part : shape.parts()) {
    Reach& reach = outline.parts.emplace_back();
    for (const int corner : part.corners()) reach.Add(outline.corners[corner]);
  }
  if (outline.corners.empty()) {
    for (const Hex hex : outline.floor) outline.reach.Add(hex);
  } else if (outline.parts.empty()) {
    outline.parts = {outline.reach};
  }
}

Outline TurnedOutline(Outline outline, int turns) {
  for (Hex& hex : outline.floor) hex = Turned(hex, turns);
  for (Hex& hex : outline.walls) hex = Turned(hex, turns);
  for (Vec& corner : outline.corners) {
    corner = {Along(corner, (15 - 2 * turns) % 12), Along(corner, (18 - 2 * turns) % 12)};
  }
  for (auto& [hex, direction] : outline.rim) {
    hex = Turned(hex, turns);
    direction = HexTurns(direction + turns);
  }
  for (Connector& connector : outline.connectors) {
    connector.at = Turned(connector.at, turns);
    connector.faces = (connector.faces + 2 * turns) % 12;
  }
  return outline;
}

void AddSides(const v1::GloomhavenBox& data, Box& box) {
  std::vector<std::string> cardboard;
  for (const auto& shape : data.shapes()) {
    Side side;
    side.shape = Count(box.shapes);
    const Outline outline = UnturnedOutline(shape);
    std::array<Outline, 6>& turned = box.shapes.emplace_back();
    for (int turns = 0; turns < 6; ++turns) {
      turned[turns] = TurnedOutline(outline, turns);
      AddParts(shape, turned[turns]);
    }
    for (const auto& entry : shape.sides()) {
      side.name = entry.name();
      side.terrain = Intern(box.terrains, entry.terrain());
      side.cardboard = side.terrain < 0 ? -1 : Intern(cardboard, side.name.substr(0, 2));
      box.sides.push_back(side);
    }
  }
}

// "captain-of-the-guard" gives "Captain of the Guard".
std::string TitleOf(std::string name) {
  for (size_t i = 0; i < name.size(); ++i) {
    if (name[i] == '-') name[i] = ' ';
    const bool minor = name.compare(i, 3, "of-") == 0 || name.compare(i, 4, "the-") == 0;
    if (i == 0 || (name[i - 1] == ' ' && !minor)) name[i] = absl::ascii_toupper(name[i]);
  }
  return name;
}

void AddMonsters(const v1::GloomhavenBox& data, Box& box) {
  for (const auto& entry : data.monsters()) {
    box.monsters.push_back({.name = entry.name(),
                            .title = TitleOf(entry.name()),
                            .code = entry.code(),
                            .standees = entry.standees(),
                            .rating = entry.rating(),
                            .theme = Intern(box.themes, entry.theme()),
                            .ranged = entry.ranged(),
                            .summons = {},
                            .consumes = {},
                            .boss = entry.boss(),
                            .open_hexes = entry.open_hexes(),
                            .marks = entry.marks(),
                            .opens_doors = entry.opens_doors(),
                            .note = entry.note()});
  }
  for (int type = 0; type < data.monsters_size(); ++type) {
    for (const std::string& name : data.monsters(type).summons()) {
      box.monsters[type].summons.push_back(IndexOf(box.monsters, name));
    }
    const auto& consumed = data.monsters(type).consumes();
    for (int element = 1; element < Count(kElementNames); ++element) {
      if (Holds(consumed, kElementNames[element]) || Holds(consumed, "any")) {
        box.monsters[type].consumes.push_back(static_cast<Element>(element));
      }
    }
    box.monsters[type].commands = IndexOf(box.monsters, data.monsters(type).commands());
  }
}

}  // namespace

Box LoadBox() {
  v1::GloomhavenBox data;
  data.ParseFromArray(BoxData().data(), Count(BoxData()));
  Box box;
  AddSides(data, box);
  AddMonsters(data, box);
  for (const auto& entry : data.overlays()) {
    OverlayKind kind = {entry.name(), entry.title(), RoleNamed(entry.role()), entry.hexes()};
    if (entry.has_known()) kind.known = entry.known();
    if (entry.stands() == "wall") kind.stands = OverlayKind::kByWall;
    if (entry.stands() == "cluster") kind.stands = OverlayKind::kInCluster;
    box.overlays.push_back(kind);
  }
  for (const auto& entry : data.pools()) {
    Pool pool = {.limit = entry.limit()};
    for (const std::string& role : entry.roles()) pool.roles |= RolesOf(RoleNamed(role));
    box.pools.push_back(pool);
  }
  box.start = IndexOf(box.overlays, "starting-location");
  box.chest = IndexOf(box.overlays, "treasure/chest");
  box.coin = IndexOf(box.overlays, "treasure/coin");
  box.token = IndexOf(box.overlays, "token");
  return box;
}

std::string_view RoleName(Role role) { return kRoleNames[static_cast<int>(role)]; }

Role RoleNamed(std::string_view name) { return static_cast<Role>(PlaceOf(kRoleNames, name)); }

void Reach::Add(Vec point) {
  for (int hour = 0; hour < 12; ++hour) far_[hour] = std::max(far_[hour], Along(point, hour));
}

void Reach::Add(Hex hex) {
  for (int hour = 0; hour < 12; ++hour) {
    far_[hour] = std::max(far_[hour], Along(hex, hour) + (hour % 2 == 0 ? kHexRadius : 0.5));
  }
}

double Reach::Overlap(const Reach& other, Hex offset) const {
  double least = std::numeric_limits<double>::infinity();
  for (int hour = 0; hour < 12 && least > 0; ++hour) {
    least = std::min(least, far_[hour] + other.far_[(hour + 6) % 12] - Along(offset, hour));
  }
  return least;
}

int Outline::OverlapMillimetres(const Outline& other, Hex offset) const {
  double deepest = 0;
  for (const Reach& part : parts) {
    for (const Reach& theirs : other.parts)
      deepest = std::max(deepest, part.Overlap(theirs, offset));
  }
  return static_cast<int>(std::lround(deepest * kHexMillimetres));
}

void Reach::Add(const Reach& other, Hex offset) {
  for (int hour = 0; hour < 12; ++hour) {
    far_[hour] = std::max(far_[hour], other.far_[hour] + Along(offset, hour));
  }
}

std::array<int, 2> Reach::Sides(int turns) const {
  const auto across = [&](int hour) {
    const double hexes = far_[hour % 12] + far_[(hour + 6) % 12];
    return hexes > 0 ? static_cast<int>(std::lround(hexes * kHexMillimetres)) : 0;
  };
  const int height = across(12 - 2 * turns);
  const int width = across(15 - 2 * turns);
  return {std::max(width, height), std::min(width, height)};
}

int Reach::BestTurns() const {
  std::array<int64_t, 3> areas = {};
  for (int turns = 0; turns < 3; ++turns) {
    const std::array<int, 2> sides = Sides(turns);
    areas[turns] = int64_t{sides[0]} * sides[1];
  }
  return static_cast<int>(std::min_element(areas.begin(), areas.end()) - areas.begin());
}

std::string Side::Label() const { return Capitalised(name); }

std::string BoxSpelling(std::string_view typed) {
  std::string name = Lower(typed);
  absl::StripAsciiWhitespace(&name);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == ' ' || c == '_'; }, '-');
  return name;
}

std::string UnknownName(std::string_view what, std::string_view typed,
                        const std::vector<std::string>& names) {
  const std::string shown(typed.substr(0, 60));
  return Cat("unknown ", what, " \"", absl::Utf8SafeCEscape(shown), "\"; did you mean ",
             NearestWord(BoxSpelling(shown), names), "?");
}

}  // namespace mapwright::gloomhaven
