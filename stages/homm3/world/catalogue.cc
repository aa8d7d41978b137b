#include "stages/homm3/world/catalogue.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <tuple>
#include <vector>

#include "proto/homm3_tables.pb.h"
#include "stages/homm3/world/classes_data.h"
#include "stages/homm3/world/creatures.h"
#include "stages/homm3/world/templates_data.h"

namespace mapwright::homm3 {
namespace {

using ClassFacts = v1::Homm3Classes::Class;

// The enums are converted by number.
static_assert(static_cast<int>(Kind::kHero) == v1::Homm3Classes::Kind_MAX);
static_assert(static_cast<int>(Body::kWitch) == v1::Homm3Classes::Body_MAX);

// By Homm3Classes.Look. Scenery that blocks the way and shows nothing else is rocks.
constexpr std::array<Cover, v1::Homm3Classes::Look_ARRAYSIZE> kCovers = {
    Cover::kRock,      Cover::kMountain, Cover::kVolcano, Cover::kForest, Cover::kPines,
    Cover::kDeadTrees, Cover::kLake,     Cover::kLava,    Cover::kRock,   Cover::kCrater,
    Cover::kHill,      Cover::kShrub,    Cover::kShrub,   Cover::kReef};

const ClassFacts& FactsOf(int object_class) {
  static const v1::Homm3Classes* const table = [] {
    auto* parsed = new v1::Homm3Classes;
    parsed->ParseFromArray(ClassesData().data(), Count(ClassesData()));
    return parsed;
  }();
  const auto found =
      std::lower_bound(table->classes().begin(), table->classes().end(), object_class,
                       [](const ClassFacts& facts, int id) { return facts.id() < id; });
  return found != table->classes().end() && found->id() == object_class
             ? *found
             : ClassFacts::default_instance();
}

// Takes the text up to the next `separator` off the front of `text`.
std::string_view Take(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

template <typename Number>
Number TakeNumber(std::string_view& row, int base = 10) {
  const std::string_view field = Take(row, '\t');
  Number number = 0;
  std::from_chars(field.data(), field.data() + field.size(), number, base);
  return number;
}

// The table has a mask's six bytes in file order, so the first byte is the lowest.
Mask TakeMask(std::string_view& row) { return __builtin_bswap64(TakeNumber<Mask>(row, 16)) >> 16; }

Template ParseRow(std::string_view row) {
  Template shape;
  shape.def = Take(row, '\t');
  shape.object_class = TakeNumber<int>(row);
  shape.subclass = TakeNumber<int>(row);
  shape.group = TakeNumber<uint8_t>(row);
  shape.blocked = ~TakeMask(row) & kWholeFrame;
  shape.action = TakeMask(row);
  shape.allowed_terrains = TakeNumber<uint16_t>(row);
  shape.home_terrains = TakeNumber<uint16_t>(row);
  shape.is_ground = TakeNumber<int>(row) != 0;
  shape.popularity = TakeNumber<int>(row);
  Classify(shape);
  return shape;
}

// Def names are short, so their lower-case form fits a key that needs no allocation.
using DefKey = std::array<char, 16>;

DefKey KeyOf(std::string_view def) {
  DefKey key = {};
  std::transform(def.begin(), def.begin() + std::min(def.size(), key.size()), key.begin(),
                 absl::ascii_tolower);
  return key;
}

struct Catalogue {
  Catalogue() {
    for (std::string_view text = TemplatesData(); !text.empty();) {
      const std::string_view row = Take(text, '\n');
      if (!row.starts_with('#')) templates.push_back(ParseRow(row));
    }
    for (const Template& shape : templates) by_def.emplace_back(KeyOf(shape.def), &shape);
    std::sort(by_def.begin(), by_def.end());
  }

  std::vector<Template> templates;
  std::vector<std::pair<DefKey, const Template*>> by_def;
};

const Catalogue& TheCatalogue() {
  static const Catalogue* const catalogue = new Catalogue;
  return *catalogue;
}

}  // namespace

void Classify(Template& shape) {
  const ClassFacts& facts = FactsOf(shape.object_class);
  shape.class_name = facts.name();
  shape.kind = static_cast<Kind>(facts.kind());
  if (shape.kind == Kind::kScenery && shape.action != 0) shape.kind = Kind::kSite;
  const bool obstacle = shape.kind == Kind::kScenery && shape.blocked != 0;
  shape.cover = obstacle ? kCovers[facts.look()] : Cover::kNothing;
  shape.body = static_cast<Body>(facts.body());
  if (shape.object_class == object_class::kMine && shape.subclass == kAbandoned) {
    shape.body = Body::kAbandonedMine;
  }
  shape.removable = facts.removable();
  shape.open_on_top = facts.open_on_top();
  shape.dead_end = facts.dead_end();
}

std::span<const Template> AllTemplates() { return TheCatalogue().templates; }

std::span<const Template> TemplatesOfClass(int object_class) {
  const std::span<const Template> all = AllTemplates();
  const auto first = std::partition_point(all.begin(), all.end(), [&](const Template& shape) {
    return shape.object_class < object_class;
  });
  return {first, std::partition_point(first, all.end(), [&](const Template& shape) {
            return shape.object_class == object_class;
          })};
}

const Template* FindTemplate(std::string_view def) {
  const auto& by_def = TheCatalogue().by_def;
  const DefKey key = KeyOf(def);
  const auto found = std::partition_point(by_def.begin(), by_def.end(),
                                          [&](const auto& entry) { return entry.first < key; });
  const bool matches =
      found != by_def.end() && found->first == key && found->second->def.size() == def.size();
  return matches ? found->second : nullptr;
}

const Template* FindTemplate(int object_class, int subclass, Terrain terrain) {
  const auto rank = [&](const Template& shape) {
    return std::tuple(shape.BelongsOn(terrain), shape.popularity);
  };
  const Template* best = nullptr;
  for (const Template& shape : TemplatesOfClass(object_class)) {
    if (shape.subclass == subclass && (best == nullptr || rank(shape) > rank(*best))) best = &shape;
  }
  return best;
}

std::string_view TerrainName(Terrain terrain) {
  static constexpr std::string_view kNames[] = {"dirt",  "sand",         "grass", "snow",  "swamp",
                                                "rough", "subterranean", "lava",  "water", "rock"};
  const int number = static_cast<int>(terrain);
  return number < kTerrainCount ? kNames[number] : "unknown";
}

std::string_view KindName(Kind kind) {
  static constexpr std::string_view kNames[] = {
      "scenery",  "site",     "town", "mine",     "monster", "resource", "artifact",
      "treasure", "dwelling", "bank", "monolith", "gate",    "boat",     "hero"};
  return kNames[static_cast<int>(kind)];
}

std::string DisplayName(const Template& shape) {
  const ClassFacts& facts = FactsOf(shape.object_class);
  if (shape.subclass >= 0 && shape.subclass < facts.subclass_names_size()) {
    return facts.subclass_names(shape.subclass);
  }
  if (shape.object_class == object_class::kMonster) {
    if (const Creature* creature = FindCreature(shape.subclass)) return creature->plural;
  }
  if (!facts.name().empty()) return facts.name();
  return shape.kind == Kind::kSite ? "Site" : "Scenery";
}

}  // namespace mapwright::homm3
