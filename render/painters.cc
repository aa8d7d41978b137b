#include "render/painters.h"

#include "stages/core/lists.h"
#include "stages/core/status.h"

namespace mapwright::render {

View ViewOf(const v1::RenderOptions& options) {
  const auto shows = [&](const char* overlay) { return Holds(options.show(), overlay); };
  return {.style = options.style() == "ink" ? Style::kInk : Style::kColour,
          .for_players = options.audience() == "players",
          .zones = shows("zones"),
          .distances = shows("distances"),
          .paths = shows("paths"),
          .booklet = options.booklet()};
}

PainterTable& LinkedPainters() {
  static auto* const kPainters = new PainterTable;
  return *kPainters;
}

absl::StatusOr<std::unique_ptr<Painter>> MakePainter(const v1::Map& map, const View& view) {
  const auto painter = LinkedPainters().find(KindOf(map));
  if (painter != LinkedPainters().end()) return painter->second(map, view);
  if (KindOf(map) != MapKind::kNone) return BadInput("this program cannot draw this kind of map");
  return BadInput(
      "the input has no layer to draw; start with mw-lml, mw-scenario, mw-rooms, mw-minidungeon or "
      "mw-import");
}

}  // namespace mapwright::render
