#include "render/painters.h"

#include "proto/map.pb.h"
#include "render/dungeon/dungeon_painter.h"
#include "render/gloomhaven/scenario_painter.h"
#include "render/homm3/homm3_painter.h"
#include "render/playtest/playtest_painter.h"
#include "render/strategy/strategy_painter.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {
namespace {

struct PainterRow {
  bool (*suits)(const v1::Map&);
  absl::StatusOr<std::unique_ptr<Painter>> (*make)(const v1::Map&, const View&);
};

// The first row that suits a map paints it, so later layers come first.
constexpr PainterRow kPainters[] = {
    {[](const v1::Map& map) { return map.has_playtest(); }, MakePlaytestPainter},
    {dungeon::HasFloor, MakeDungeonPainter},
    {[](const v1::Map& map) { return map.has_scenario(); }, MakeScenarioPainter},
    {IsHomm3Map, MakeHomm3Painter},
    {[](const v1::Map& map) { return map.has_lml() || map.has_mlml(); }, MakeStrategyPainter},
};

}  // namespace

absl::StatusOr<std::unique_ptr<Painter>> MakePainter(const v1::Map& map, const View& view) {
  for (const PainterRow& row : kPainters) {
    if (row.suits(map)) return row.make(map, view);
  }
  return BadInput(
      "the input has no layer to draw; start with mw-lml, mw-scenario, mw-rooms, mw-minidungeon or "
      "mw-import");
}

}  // namespace mapwright::render
