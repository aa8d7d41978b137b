#include <absl/strings/escaping.h>

#include <memory>

#include "render/draw/document.h"
#include "render/painters.h"
#include "stages/core/layers.h"
#include "stages/core/routing.h"
#include "tools/page/engine/calls.h"

namespace mapwright::page {
namespace {

constexpr double kPointsPerInch = 72;

std::unique_ptr<render::Painter> shown;
render::Style shown_style = render::Style::kColour;

Json BoxJson(const render::Box& box) {
  return {{"x", box.x}, {"y", box.y}, {"width", box.width}, {"height", box.height}};
}

// A PNG in base 64; empty if there is no symbol.
std::string SymbolPicture(const render::Symbol& symbol) {
  constexpr double kSide = 16;
  constexpr double kDpi = 3 * kPointsPerInch;
  if (!symbol) return "";
  const render::Page page = {kSide, kSide,
                             [&](render::Canvas& canvas) {
                               canvas.Place({kSide / 2, kSide / 2}, 0.9 * kSide);
                               symbol(canvas);
                             },
                             /*transparent=*/true};
  return absl::Base64Escape(render::EncodePng(page, shown_style, kDpi).value_or(""));
}

Json BlockJson(const render::Block& block) {
  Json json = {{"heading", block.heading}, {"paragraphs", block.paragraphs},
               {"italic", block.italic},   {"columns", block.entry_columns},
               {"note", block.note},       {"entries", Json::array()},
               {"table", Json::array()}};
  for (const render::Entry& entry : block.entries) {
    json["entries"].push_back(
        {{"symbol", SymbolPicture(entry.symbol)}, {"term", entry.term}, {"text", entry.text}});
  }
  for (const render::Row& row : block.table) {
    json["table"].push_back({{"symbol", SymbolPicture(row.symbol)}, {"cells", row.cells}});
  }
  return json;
}

}  // namespace

absl::StatusOr<Json> Show(const Json& request, const Caller& caller) {
  MW_ASSIGN_OR_RETURN(std::vector<v1::Map> maps, caller.ReadMaps(request.at("stream")));
  v1::Map& map = maps.at(request.at("index"));
  for (const Json& stage : request.at("without")) RemoveLayer(map, stage.get<std::string>());
  v1::RenderOptions options;
  MW_RETURN_IF_ERROR(SetFlags(request.at("flags"), options));
  const render::View view = render::ViewOf(options);
  MW_ASSIGN_OR_RETURN(shown, render::MakePainter(map, view));
  shown_style = view.style;

  Json reply = {{"title", shown->Title()},
                {"subtitle", shown->Subtitle()},
                {"extent", BoxJson(shown->Extent())},
                {"levels", Json::array()},
                {"blocks", Json::array()}};
  for (const auto& [name, box] : shown->Levels())
    reply["levels"].push_back({{"name", name}, {"box", BoxJson(box)}});
  if (request.at("text")) {
    for (const render::Block& block : shown->Blocks()) reply["blocks"].push_back(BlockJson(block));
  }
  return reply;
}

absl::StatusOr<Json> Draw(const Json& request, const Caller& caller) {
  if (shown == nullptr) return BadInput("no map is shown");
  const Json& box = request.at("area");
  const render::Box area = {box.at("x"), box.at("y"), box.at("width"), box.at("height")};
  // Painters size their labels for paper, so they are told how large the map looks.
  const double points = request.at("pointsPerUnit");
  const double pixels = request.at("pixelsPerUnit");
  const render::Page page = {area.width * points, area.height * points,
                             [&](render::Canvas& canvas) {
                               canvas.Place(render::Vec{area.x, area.y} * -points, points);
                               shown->Draw(canvas);
                             }};
  MW_ASSIGN_OR_RETURN(const std::string png,
                      render::EncodePng(page, shown_style, kPointsPerInch * pixels / points));
  caller.take_file("picture.png", png);
  return Json::object();
}

}  // namespace mapwright::page
