#include "stages/gloomhaven/combat/move_cases.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/gloomhaven/combat/focus.h"

namespace mapwright::gloomhaven::combat {
namespace {

using Json = nlohmann::json;
// Where the monster ends, and whom it attacks.
using Answers = std::set<std::pair<Hex, std::set<Hex>>>;

constexpr int kColumns = 16;
constexpr int kRows = 7;
constexpr size_t kMaxBytes = 4 << 20;
constexpr int kMaxEnemies = 32;
constexpr int kMaxTargets = 8;
constexpr int kMaxAreaHexes = 37;
constexpr int kMaxNumber = 1000;

bool IsOnBoard(Hex hex) {
  const int row = hex.r + (hex.q >> 1);
  return hex.q >= 0 && hex.q < kColumns && row >= 0 && row < kRows;
}

std::string Named(Hex hex) { return Cat("[", hex.q, ", ", hex.r, "]"); }

std::string Named(const Answers& answers) {
  std::string text;
  for (const auto& [to, attacks] : answers) {
    text += Cat(text.empty() ? "" : " or ", Named(to), attacks.empty() ? "" : " attacking");
    for (const Hex hex : attacks) text += Cat(" ", Named(hex));
  }
  return text.empty() ? "nothing" : text;
}

// Reads one case. The first refusal is kept, and a refused value reads as empty.
class Case {
 public:
  explicit Case(const Json& json) : json_(json) {}

  const absl::Status& status() const { return status_; }

  Answers Expected() {
    Answers answers;
    if (!json_.contains("answers")) Refuse("answers", "is missing");
    for (const Json& answer : List(json_, "answers")) {
      const std::vector<Hex> attacks = Hexes(answer, "attacks");
      answers.emplace(HexOf(Member(answer, "to"), "to"), std::set(attacks.begin(), attacks.end()));
    }
    return answers;
  }

  Answers Solve() {
    const Field field = ReadField();
    const auto cell_at = [&](Hex hex, const char* key) {
      const int cell = field.CellAt(hex);
      if (cell == kNoCell) Refuse(key, Cat("has ", Named(hex), ", which is a wall"));
      return std::max(cell, 0);
    };
    if (field.size() == 0) Refuse("walls", "fill the board");
    if (!status_.ok()) return {};
    std::vector<Ground> ground(field.size());
    for (const auto& [key, bit] : {std::pair("obstacles", kObstacle),
                                   {"traps", kTrap},
                                   {"hazards", kHazard},
                                   {"difficult", kDifficult},
                                   {"allies", kMonsterHere}}) {
      for (const Hex hex : Hexes(json_, key)) ground[cell_at(hex, key)] |= bit;
    }
    std::vector<Enemy> enemies;
    for (const Json& enemy : List(json_, "enemies")) {
      const int cell = cell_at(HexOf(enemy, "enemies"), "enemies");
      enemies.push_back(
          {cell, enemy.is_array() && enemy.size() > 2 ? Number(enemy[2], "enemies", 0) : 0});
      ground[cell] |= kPartyHere;
    }
    if (Count(enemies) > kMaxEnemies) Refuse("enemies", Cat("has more than ", kMaxEnemies));
    Mover mover = {cell_at(HexOf(Member(json_, "monster"), "monster"), "monster")};
    mover.move = Number(Member(json_, "move"), "move", 0);
    mover.gait = Switch("flying") ? Gait::kFly : Switch("jump") ? Gait::kJump : Gait::kWalk;
    const Strike strike = ReadStrike();
    if (!status_.ok()) return {};
    Answers answers;
    Focus focus(field);
    for (const Move& move : focus.Moves(ground, mover, strike, enemies)) {
      std::set<Hex> attacks;
      for (const int enemy : Each{move.targets}) attacks.insert(field.hex(enemies[enemy].cell));
      answers.emplace(field.hex(move.to), attacks);
    }
    return answers;
  }

 private:
  void Refuse(const char* key, std::string_view problem) {
    if (status_.ok()) status_ = BadInput("\"", key, "\" ", problem);
  }

  static const Json& Member(const Json& object, const char* key) {
    static const Json absent;
    return object.contains(key) ? object[key] : absent;
  }

  const Json& List(const Json& object, const char* key) {
    static const Json empty = Json::array();
    const Json& list = Member(object, key);
    if (!list.is_array() && !list.is_null()) Refuse(key, "must be a list");
    return list.is_array() ? list : empty;
  }

  int Number(const Json& value, const char* key, int least, int most = kMaxNumber) {
    const double number = value.is_number() ? value.get<double>() : least - 1;
    if (number >= least && number <= most && number == std::floor(number))
      return static_cast<int>(number);
    Refuse(key, Cat("needs a whole number from ", least, " to ", most));
    return 0;
  }

  bool Switch(const char* key) {
    const Json& value = Member(json_, key);
    if (!value.is_boolean() && !value.is_null()) Refuse(key, "must be true or false");
    return value.is_boolean() && value.get<bool>();
  }

  Hex OffsetOf(const Json& value, const char* key) {
    if (!value.is_array() || value.size() < 2) {
      Refuse(key, "needs a hex such as [4, 1]");
      return {};
    }
    return {Number(value[0], key, -kColumns, kColumns), Number(value[1], key, -kColumns, kColumns)};
  }

  Hex HexOf(const Json& value, const char* key) {
    const Hex hex = OffsetOf(value, key);
    if (!IsOnBoard(hex)) Refuse(key, Cat("has ", Named(hex), ", which is off the board"));
    return hex;
  }

  std::vector<Hex> Hexes(const Json& object, const char* key) {
    std::vector<Hex> hexes;
    for (const Json& value : List(object, key)) hexes.push_back(HexOf(value, key));
    return hexes;
  }

  // Each wall is an edge, named from both sides.
  std::set<std::pair<Hex, int>> ReadEdges(const std::vector<Hex>& solid) {
    std::set<std::pair<Hex, int>> edges;
    const auto add = [&](Hex hex, int direction) {
      edges.insert({{hex, direction}, {hex + kHexSteps[direction], HexTurns(direction + 3)}});
    };
    for (const Hex hex : solid) {
      for (int direction = 0; direction < 6; ++direction) add(hex, direction);
    }
    for (const Json& pair : List(json_, "thin_walls")) {
      const bool two = pair.is_array() && pair.size() == 2;
      const Hex one = two ? OffsetOf(pair[0], "thin_walls") : Hex{};
      const int direction = two ? HexDirection(OffsetOf(pair[1], "thin_walls") - one) : -1;
      direction < 0 ? Refuse("thin_walls", "needs pairs of neighbouring hexes")
                    : add(one, direction);
    }
    return edges;
  }

  Field ReadField() {
    const std::vector<Hex> solid = Hexes(json_, "walls");
    const std::set<std::pair<Hex, int>> edges = ReadEdges(solid);
    std::vector<Hex> floor;
    for (int q = 0; q < kColumns; ++q) {
      for (int row = 0; row < kRows; ++row) {
        if (const Hex hex = {q, row - q / 2}; !Holds(solid, hex)) floor.push_back(hex);
      }
    }
    std::vector<Field::Cell> cells;
    for (const Hex hex : floor) {
      Field::Cell& cell = cells.emplace_back(Field::Cell{hex});
      for (int direction = 0; direction < 6; ++direction) {
        const int next = PlaceOf(floor, hex + kHexSteps[direction]);
        const bool open = next < Count(floor) && !edges.contains({hex, direction});
        cell.next[direction] = open ? next : kNoCell;
      }
    }
    std::vector<Field::Wall> walls;
    for (const auto& [hex, direction] : edges) {
      if (direction < 3) walls.push_back({hex, direction});
    }
    return {std::move(cells), walls, {}};
  }

  Strike ReadStrike() {
    Strike strike = {.range = std::min(Number(Member(json_, "range"), "range", 0), kBeyond - 1),
                     .muddled = Switch("muddled")};
    const Json& targets = Member(json_, "targets");
    const bool all = targets.is_string() && Lower(targets.get<std::string>()) == "all";
    strike.targets = all ? kAllTargets : Number(targets, "targets", 0, kMaxTargets);
    std::vector<Hex> area;
    for (const Json& offset : List(json_, "area")) area.push_back(OffsetOf(offset, "area"));
    if (Count(area) > kMaxAreaHexes) Refuse("area", Cat("has more than ", kMaxAreaHexes, " hexes"));
    if (!area.empty() && status_.ok()) strike.pattern = &pattern_.emplace(area, strike.range > 0);
    return strike;
  }

  const Json& json_;
  absl::Status status_;
  std::optional<Pattern> pattern_;
};

}  // namespace

absl::StatusOr<CaseReport> RunMoveCases(std::string_view bytes) {
  if (bytes.size() > kMaxBytes) return BadInput("the file is larger than ", kMaxBytes >> 20, " MB");
  MW_ASSIGN_OR_RETURN(const std::string text, DecodeText(bytes));
  Json json;
  try {
    json = Json::parse(text);
  } catch (const Json::exception& error) {
    const std::string_view what = error.what();
    return BadInput(what.substr(what.find(' ') + 1));
  }
  const Json& cases = json.contains("cases") ? json["cases"] : json;
  if (!cases.is_array()) return BadInput("expected an object with a list \"cases\"");
  CaseReport report;
  for (const Json& one : cases) {
    ++report.cases;
    const bool named = one.contains("id") && one["id"].is_primitive();
    const std::string name = named ? Cat("case ", one["id"].dump()) : Cat("entry ", report.cases);
    Case position(one);
    const Answers found = position.Solve();
    const Answers expected = position.Expected();
    if (!position.status().ok()) return BadInput(name, ": ", position.status().message());
    if (found == expected) continue;
    report.mismatches.push_back(Cat(name, ": expected ", Named(expected), "; got ", Named(found)));
  }
  return report;
}

}  // namespace mapwright::gloomhaven::combat
