#include "render/render.h"

#include <algorithm>
#include <array>
#include <utility>

#include "render/captions.h"
#include "render/page/pages.h"
#include "render/painters.h"
#include "stages/core/flags.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/geometry/grid.h"

namespace mapwright::render {
namespace {

Paper PaperOf(const v1::RenderOptions& options) {
  if (options.paper() == "a3") return {297 * kMillimetre, 420 * kMillimetre};
  if (options.paper() == "letter") return {8.5 * 72, 11 * 72};
  return {};
}

// The layer that a stage makes; null if the map does not have it.
const google::protobuf::FieldDescriptor* LayerOf(const std::string& stage, const v1::Map& map) {
  const google::protobuf::Descriptor& fields = *v1::Map::descriptor();
  for (int i = 0; i < fields.field_count() && !stage.empty(); ++i) {
    const google::protobuf::FieldDescriptor* field = fields.field(i);
    if (field->options().GetExtension(v1::layer).stage() == stage &&
        v1::Map::GetReflection()->HasField(map, field)) {
      return field;
    }
  }
  return nullptr;
}

// A picture of the map as each stage left it, found by undoing the stages from the last one back.
absl::StatusOr<std::vector<Picture>> StepsOf(v1::Map map, const View& view) {
  std::vector<Picture> pictures;
  for (int index = map.recipe().steps_size() - 1; index >= 0; --index) {
    const std::string& stage = map.recipe().steps(index).stage();
    const google::protobuf::FieldDescriptor* layer = LayerOf(stage, map);
    // An import makes a layer that is named for another stage.
    if (layer == nullptr && (index > 0 || stage != "import")) continue;
    MW_ASSIGN_OR_RETURN(std::unique_ptr<Painter> painter, MakePainter(map, view));
    pictures.insert(
        pictures.begin(),
        {.painter = std::move(painter), .caption = Cat("mw-", stage), .note = StepCaption(stage)});
    if (layer != nullptr) v1::Map::GetReflection()->ClearField(&map, layer);
  }
  if (pictures.empty()) return BadInput("--steps needs the map's recipe, and this map has none");
  return pictures;
}

std::string AllText(const Painter& painter) {
  std::string text = painter.Title() + painter.Subtitle();
  for (const Block& block : painter.Blocks()) {
    text += block.heading + block.note;
    for (const std::string& paragraph : block.paragraphs) text += paragraph;
    for (const Entry& entry : block.entries) text += entry.term + entry.text;
  }
  return text;
}

// A picture for each of `painters`, or else the whole.
std::vector<Picture> PartsOf(const Picture& whole,
                             const std::vector<std::shared_ptr<const Painter>>& painters) {
  std::vector<Picture> parts(std::max<size_t>(painters.size(), 1), whole);
  for (size_t i = 0; i < painters.size(); ++i) parts[i].painter = painters[i];
  return parts;
}

}  // namespace

struct Album::Contents {
  Sheet ContactSheet() const {
    Sheet sheet = {"Contact sheet",
                   "Take one out with mw-cat --pick N",
                   SheetCommand(first_command, recipes, options),
                   {}};
    for (const Sheet& map : maps) sheet.pictures.push_back(map.pictures.front());
    return sheet;
  }

  absl::StatusOr<std::vector<Page>> Pages() const {
    const Paper paper = PaperOf(options);
    if (options.sheet()) return SheetPages(ContactSheet(), paper);
    std::vector<Page> pages;
    const auto append = [&](const std::vector<Page>& more) {
      pages.insert(pages.end(), more.begin(), more.end());
    };
    for (const Sheet& map : maps) {
      const Picture& picture = map.pictures.front();
      if (options.steps()) {
        append(SheetPages(map, paper));
        continue;
      }
      for (const Picture& part : PartsOf(picture, picture.painter->Pages())) {
        append(FittedPages(part, paper));
      }
      if (options.scale() != "table") continue;
      for (const Picture& part : PartsOf(picture, picture.painter->TableParts())) {
        MW_ASSIGN_OR_RETURN(const Tiling tiling, TileMap(part, paper));
        append(TablePages(part, tiling));
      }
    }
    return pages;
  }

  Page OnePage() const {
    const Paper paper = PaperOf(options);
    if (options.sheet()) return SheetPage(ContactSheet(), paper);
    if (options.steps()) return SheetPage(maps.front(), paper);
    const Picture& picture = maps.front().pictures.front();
    return options.scale() == "table" ? TablePage(picture) : FittedPage(picture, paper);
  }

  v1::RenderOptions options;
  std::vector<Sheet> maps;  // Each with one picture, or with one for each step.
  std::vector<v1::Recipe> recipes;
  std::string first_command;
};

Album::Album(std::unique_ptr<Contents> contents) : contents_(std::move(contents)) {}
Album::Album(Album&& other) noexcept = default;
Album& Album::operator=(Album&& other) noexcept = default;
Album::~Album() = default;

absl::StatusOr<Album> Album::Create(const v1::RenderOptions& options) {
  MW_RETURN_IF_ERROR(CheckFlags(options));
  const std::array<bool, 3> layouts = {options.sheet(), options.steps(),
                                       options.scale() == "table"};
  if (std::count(layouts.begin(), layouts.end(), true) > 1) {
    return BadInput("--sheet, --steps and --scale table each lay out the page; give one of them");
  }
  if (options.audience() == "both") return BadInput("one picture has one audience, not both");
  auto contents = std::make_unique<Contents>();
  contents->options = options;
  return Album(std::move(contents));
}

absl::Status Album::Add(const v1::Map& map) {
  const v1::RenderOptions& options = contents_->options;
  std::vector<Sheet>& maps = contents_->maps;
  if (Count(maps) == kMaxMapsInFile) {
    return BadInput("one file holds at most ", kMaxMapsInFile,
                    " maps; keep fewer with mw-best --keep N");
  }
  const std::string map_command = CanonicalCommand(map);
  Sheet sheet;
  sheet.command = PictureCommand(map_command, options);
  if (options.steps()) {
    MW_ASSIGN_OR_RETURN(sheet.pictures, StepsOf(map, ViewOf(options)));
    sheet.subtitle = "How it was made";
  } else {
    // A playtest's panel for each persona suits neither the table nor a thumbnail.
    v1::Map shown = map;
    if (options.sheet() || options.scale() == "table") shown.clear_playtest();
    MW_ASSIGN_OR_RETURN(std::unique_ptr<Painter> painter, MakePainter(shown, ViewOf(options)));
    sheet.pictures = {{std::move(painter), sheet.command, Cat("#", maps.size()), ScoresOf(map)}};
  }
  sheet.title = sheet.pictures.back().painter->Title();
  if (maps.empty()) contents_->first_command = map_command;
  contents_->recipes.push_back(map.recipe());
  maps.push_back(std::move(sheet));
  return absl::OkStatus();
}

absl::StatusOr<std::string> Album::Encode(const std::string& format) const {
  const v1::RenderOptions& options = contents_->options;
  if (contents_->maps.empty()) return BadInput("there is no map to draw");
  const Sheet named = options.sheet() ? contents_->ContactSheet() : contents_->maps.front();
  const Metadata metadata = {named.title, named.command};
  const Style style = ViewOf(options).style;
  if (format == "pdf") {
    MW_ASSIGN_OR_RETURN(const std::vector<Page> pages, contents_->Pages());
    return EncodePdf(pages, style, metadata);
  }
  if (contents_->maps.size() > 1 && !options.sheet()) {
    return BadInput("only a PDF or --sheet holds several maps");
  }
  if (format == "svg") return EncodeSvg(contents_->OnePage(), style, metadata);
  if (format == "png") return EncodePng(contents_->OnePage(), style, options.dpi(), metadata);
  return BadInput("there is no format ", format, "; use png, pdf or svg");
}

std::string Album::LettersWithoutFont() const {
  std::string text;
  for (const Sheet& map : contents_->maps) text += AllText(*map.pictures.back().painter);
  return render::LettersWithoutFont(text);
}

absl::StatusOr<std::string> Render(const v1::Map& map, const v1::RenderOptions& options) {
  MW_ASSIGN_OR_RETURN(Album album, Album::Create(options));
  MW_RETURN_IF_ERROR(album.Add(map));
  return album.Encode(options.format());
}

}  // namespace mapwright::render
