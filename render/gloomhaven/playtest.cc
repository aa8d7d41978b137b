#include "render/gloomhaven/playtest.h"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>

#include "proto/map.pb.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::render {
namespace {

constexpr int kMaxTrails = 4;
constexpr int kRoomsNamed = 2;
constexpr double kLeastFalls = 0.1;  // Rarer ones would only clutter the map.
constexpr Colour kTrodden = Rgb(0x2b6cb0);
// They differ in dash too, for print in black.
constexpr std::array<Pen, kMaxTrails> kTrailPens = {{{Rgb(0x14407a), 0.07},
                                                     {Rgb(0x1d6b35), 0.07, 0.16, 0.13},
                                                     {Rgb(0x7a2f8c), 0.09, 0, 0.16},
                                                     {Rgb(0xb35a00), 0.07, 0.36, 0.13}}};

Hex HexOf(const v1::Scenario::Hex& hex) {
  constexpr int kLimit = gloomhaven::kMaxCoordinate;
  return HexAt(std::clamp(hex.x(), -kLimit, kLimit), std::clamp(hex.y(), -kLimit, kLimit));
}

Vec CentreOf(Hex hex) { return {HexX(hex), HexY(hex)}; }

std::string PerCent(double share) { return absl::StrFormat("%.0f%%", 100 * share); }

void DrawTrodden(Canvas& canvas, Vec at, double share) {
  canvas.Fill(Path().Regular(at, kHexRadius, 6), Faded(kTrodden, 0.4 * share));
}

void DrawFall(Canvas& canvas, Vec at, double share) {
  const double arm = 0.06 + 0.2 * std::sqrt(share);
  Path cross;
  cross.Line(at + Vec{-arm, -arm}, at + Vec{arm, arm})
      .Line(at + Vec{-arm, arm}, at + Vec{arm, -arm});
  canvas.Stroke(cross, {kWhite, 0.17});
  canvas.Stroke(cross, {kAccent, 0.09});
}

void DrawTrail(Canvas& canvas, const Path& path, int index) {
  canvas.Stroke(path, {Faded(kWhite, 0.8), 0.14});
  canvas.Stroke(path, kTrailPens[index]);
}

Block ResultsOf(const v1::Combat& combat) {
  Block block = {.heading = "Playtest"};
  block.table.push_back({nullptr, {"Players", "Won", "95% within", "Rounds", "Minutes"}});
  for (const v1::Combat::Size& size : combat.sizes()) {
    if (Count(block.table) > gloomhaven::kParties) break;
    block.table.push_back(
        {nullptr,
         {Cat(size.players()), PerCent(1.0 * size.wins() / std::max(1, size.games())),
          absl::StrFormat("%.0f–%.0f", 100 * size.low(), 100 * size.high()),
          absl::StrFormat("%.0f", size.rounds()), Cat(size.minutes())}});
  }
  std::vector<std::string> party;
  for (const std::string& name : combat.party()) party.push_back(AsLabel(name));
  block.note = Cat(
      Counted(combat.sizes(0).games(), "simulated game"), " for each row, at level ",
      combat.level(), ", by ", party.empty() ? "the starting classes" : absl::StrJoin(party, ", "),
      ". The rates compare scenarios; they do not forecast your group's. Minutes are a "
      "rule of thumb, without set-up.");
  return block;
}

std::string DefeatsOf(const v1::Combat& combat) {
  double lost = 0;
  for (const v1::Combat::Defeat& defeat : combat.defeats()) lost += std::max(0, defeat.games());
  if (lost == 0) return "";
  std::vector<std::string> rooms;
  for (const v1::Combat::Defeat& defeat : combat.defeats()) {
    if (Count(rooms) == kRoomsNamed || (!rooms.empty() && defeat.games() < lost / 10)) break;
    rooms.push_back(Cat(defeat.room(), " (", PerCent(defeat.games() / lost),
                        rooms.empty() ? " of defeats)" : ")"));
  }
  return Cat("Parties fall most in ", absl::StrJoin(rooms, " and "), ".");
}

}  // namespace

std::optional<CombatPlaytest> CombatPlaytest::Of(const v1::Map& map) {
  const v1::Combat& combat = map.combat();
  if (combat.sizes().empty()) return std::nullopt;
  CombatPlaytest playtest;
  playtest.results_ = ResultsOf(combat);
  playtest.defeats_ = DefeatsOf(combat);
  playtest.least_minutes_ = playtest.most_minutes_ = combat.sizes(0).minutes();
  for (const v1::Combat::Size& size : combat.sizes()) {
    playtest.least_minutes_ = std::min(playtest.least_minutes_, size.minutes());
    playtest.most_minutes_ = std::max(playtest.most_minutes_, size.minutes());
  }
  int visits = 1;
  int falls = 1;
  for (const v1::Combat::Spot& spot : combat.spots()) {
    visits = std::max(visits, spot.visits());
    falls = std::max(falls, spot.falls());
  }
  for (const v1::Combat::Spot& spot : combat.spots()) {
    playtest.spots_.push_back({HexOf(spot.hex()), 1.0 * std::max(0, spot.visits()) / visits,
                               1.0 * std::max(0, spot.falls()) / falls});
  }
  for (const v1::Combat::Trail& trail : combat.trails()) {
    if (Count(playtest.trails_) == kMaxTrails) break;
    Trail& own = playtest.trails_.emplace_back(Trail{AsLabel(trail.character()), {}});
    for (const v1::Scenario::Hex& hex : trail.hexes()) own.hexes.push_back(HexOf(hex));
  }
  return playtest;
}

Block CombatPlaytest::Results(bool for_players) const {
  Block block = results_;
  if (!for_players && !defeats_.empty()) block.note = Cat(defeats_, " ", block.note);
  return block;
}

std::string CombatPlaytest::Length() const {
  return Cat("about ", least_minutes_,
             most_minutes_ > least_minutes_ ? Cat(" to ", most_minutes_) : "", " minutes");
}

void CombatPlaytest::DrawPaths(Canvas& canvas, const std::function<bool(Hex)>& shows) const {
  for (const Spot& spot : spots_) {
    if (shows(spot.hex)) DrawTrodden(canvas, CentreOf(spot.hex), spot.visits);
  }
  for (int index = 0; index < Count(trails_); ++index) {
    // Each keeps to its own lane, so that shared steps show them all.
    const Vec lane = Vec{0.1, 0.13} * (index - (Count(trails_) - 1) / 2.0);
    Path path;
    bool drawing = false;
    for (const Hex hex : trails_[index].hexes) {
      const bool shown = shows(hex);
      if (shown) drawing ? path.LineTo(CentreOf(hex) + lane) : path.MoveTo(CentreOf(hex) + lane);
      drawing = shown;
    }
    DrawTrail(canvas, path, index);
  }
  for (const Spot& spot : spots_) {
    if (spot.falls >= kLeastFalls && shows(spot.hex))
      DrawFall(canvas, CentreOf(spot.hex), spot.falls);
  }
}

std::vector<Entry> CombatPlaytest::PathsKey() const {
  std::vector<Entry> key = {{[](Canvas& canvas) { DrawTrodden(canvas, {}, 1); }, "",
                             "The darker a hex, the more it is trodden."},
                            {[](Canvas& canvas) { DrawFall(canvas, {}, 1); }, "",
                             "The larger, the more characters are exhausted there."}};
  for (int index = 0; index < Count(trails_); ++index) {
    key.push_back({[index](Canvas& canvas) {
                     DrawTrail(canvas, Path().Line({-0.45, 0}, {0.45, 0}), index);
                   },
                   "", Cat("The ", trails_[index].character, "'s way in one game.")});
  }
  return key;
}

}  // namespace mapwright::render
