#include "stages/export/foundry/foundry.h"

#include <absl/strings/ascii.h>

#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "render/draw/document.h"
#include "render/dungeon/dungeon_painter.h"
#include "stages/core/random.h"
#include "stages/export/foundry/containers.h"
#include "stages/export/foundry/documents.h"
#include "stages/export/tabletop/resolution.h"

namespace mapwright::foundry {
namespace {

using dungeon::Shown;

constexpr int kUsualPixels = 70;
constexpr double kUsualMegapixels = 25;
constexpr int kIconPixels = 200;
constexpr size_t kLongestSlug = 40;
constexpr std::string_view kPackFolder = "packs/adventure";

// Bytes that are no UTF-8 are replaced.
std::string TextOf(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

std::string Description(const dungeon::Key& key) {
  std::string html = Paragraph(key.summary);
  for (const std::string& paragraph : key.introduction) html += Paragraph(paragraph);
  return html + Paragraph(key.credit);
}

// An adventure without actors or items needs no `system`, so it opens in any.
Json Manifest(const dungeon::Key& key, const Module& module) {
  const Json pack = {
      {"name", "adventure"},
      {"label", key.title},
      {"path", kPackFolder},
      {"type", "Adventure"},
      {"ownership", {{"PLAYER", "NONE"}, {"TRUSTED", "NONE"}, {"ASSISTANT", "OWNER"}}}};
  return {{"id", module.id()},
          {"title", key.title},
          {"description", Description(key)},
          {"version", "1.0.0"},
          {"authors", Json::array({Json{{"name", "mapwright"}}})},
          {"compatibility", {{"minimum", "12"}, {"verified", "13"}}},
          {"packs", Json::array({pack})}};
}

absl::StatusOr<std::string> IconPicture(render::Icon icon, render::Style style) {
  constexpr double kInch = 72;
  const auto draw = [icon](render::Canvas& canvas) {
    DrawIcon(canvas, icon, {kInch / 2, kInch / 2}, 0.86 * kInch);
  };
  return render::EncodePng({kInch, kInch, draw, true}, style, kIconPixels);
}

// What the ids derive from. It leaves out the scores, whose last digits may differ by machine.
uint64_t SeedOf(v1::Map map, const v1::FoundryOptions& options) {
  map.clear_scores();
  map.clear_recipe();
  return Mix(Mix(0, map.SerializeAsString()), options.audience());
}

absl::StatusOr<Exported> Export(const v1::Map& map, const v1::FoundryOptions& options) {
  const bool for_players = options.audience() == "players";
  const render::Style style =
      options.style() == "ink" ? render::Style::kInk : render::Style::kColour;
  MW_ASSIGN_OR_RETURN(dungeon::Floor floor, dungeon::FloorOf(map));
  MW_ASSIGN_OR_RETURN(dungeon::Key key, dungeon::KeyOf(map));
  if (for_players) {
    floor = AsPlayersKnowIt(std::move(floor));
    key = ForPlayers(key);
  }
  if (absl::StripAsciiWhitespace(key.title).empty()) key.title = "Dungeon";
  MW_ASSIGN_OR_RETURN(
      const auto painters,
      render::MakeFloorPainters(map, style, for_players ? Shown::kKnown : Shown::kScenery));

  Exported exported;
  const render::Box extent = painters[0]->Extent();
  dungeon::Resolution resolution = {{}, {}, kUsualPixels, kUsualMegapixels};
  if (options.has_pixels_per_grid()) resolution.asked = options.pixels_per_grid();
  if (options.has_max_side()) resolution.max_side = options.max_side();
  MW_ASSIGN_OR_RETURN(const int pixels, PixelsPerCell(resolution, extent, exported.missed));

  Module module(key.title, SeedOf(map, options));
  std::vector<Member> members = {{"module.json", TextOf(Manifest(key, module), 2) + "\n"}};
  Json adventure = module.Document("adventure");
  adventure.update({{"name", key.title},
                    {"description", Description(key)},
                    {"journal", Json::array({JournalOf(key, module)})}});
  for (int z = 0; z < floor.storeys(); ++z) {
    if (painters[z]->IsEmpty(extent)) continue;
    adventure["scenes"].push_back(SceneOf(floor, z, key, extent, module));
    MW_ASSIGN_OR_RETURN(std::string picture, BarePng(*painters[z], extent, pixels, style));
    members.push_back({PictureFile(z), std::move(picture)});
  }
  for (const auto& [file, icon] : module.icons()) {
    MW_ASSIGN_OR_RETURN(std::string picture, IconPicture(icon, style));
    members.push_back({file, std::move(picture)});
  }
  for (Member& file : LevelDb("!adventures!" + module.IdOf("adventure"), TextOf(adventure, -1))) {
    members.push_back({Cat(kPackFolder, "/", file.path), std::move(file.bytes)});
  }
  for (Member& member : members) member.path = Cat(module.id(), "/", member.path);
  exported.bytes = Zip(members);
  return exported;
}

}  // namespace

Module::Module(std::string_view title, uint64_t seed) : seed_(seed) {
  for (const char letter : title.substr(0, kLongestSlug)) {
    if (absl::ascii_isalnum(letter)) {
      id_ += absl::ascii_tolower(letter);
    } else if (!id_.empty() && id_.back() != '-') {
      id_ += '-';
    }
  }
  if (id_.empty()) id_ = "dungeon";
  id_ += Cat(id_.back() == '-' ? "" : "-", absl::Hex(seed >> 40, absl::kZeroPad6));
}

std::string Module::IdOfName(std::string_view name) const {
  constexpr std::string_view kLetters =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  Random random(Mix(seed_, name));
  std::string id(16, ' ');
  for (char& letter : id) letter = random.Pick(kLetters);
  return id;
}

std::string Module::IconUrl(render::Icon icon, std::string_view name) {
  return Url(icons_.emplace(Cat("icons/", name, ".png"), icon).first->first);
}

}  // namespace mapwright::foundry

namespace mapwright::dungeon {

absl::StatusOr<Exported> ExportFoundry(const ExportJob& job, const v1::FoundryOptions& options) {
  return foundry::Export(job.maps[0], options);
}

}  // namespace mapwright::dungeon
