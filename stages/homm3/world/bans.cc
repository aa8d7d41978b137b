#include "stages/homm3/world/bans.h"

#include <absl/strings/escaping.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <numeric>
#include <optional>

#include "stages/core/status.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLongestName = 60;
constexpr int kMostSuggestions = 3;

// A name, and one thing that it bans.
struct Target {
  std::string name;
  std::string key;
  std::optional<Named> kind = std::nullopt;  // None for an object.
  int id = 0;                                // Or its class.
  int subclass = Bans::kAnySubclass;
  bool is_layout = false;  // The map is planned around it.

  std::string_view Word() const { return kind ? NamedWord(*kind) : "object"; }
};

bool IsLayout(const Template& shape) {
  constexpr std::array kKinds = {Kind::kTown, Kind::kMine, Kind::kMonster, Kind::kMonolith,
                                 Kind::kGate, Kind::kBoat, Kind::kHero};
  return Holds(kKinds, shape.kind) || shape.object_class == object_class::kShipyard ||
         shape.object_class == object_class::kGrail;
}

// An object goes by its class, by its own name if it has one, and some by their kind.
void AddObjectTargets(std::vector<Target>& targets) {
  const Template* last = nullptr;
  for (const Template& shape : AllTemplates()) {
    if (shape.kind == Kind::kScenery) continue;
    const bool new_class = last == nullptr || last->object_class != shape.object_class;
    const bool new_subclass = new_class || last->subclass != shape.subclass;
    last = &shape;
    const auto add = [&](std::string_view name, int subclass) {
      targets.push_back({std::string(name), NameKey(name), std::nullopt, shape.object_class,
                         subclass, IsLayout(shape)});
    };
    if (new_class) add(shape.class_name, Bans::kAnySubclass);
    if (new_class && shape.kind != Kind::kSite) add(KindName(shape.kind), Bans::kAnySubclass);
    if (new_subclass && shape.kind != Kind::kMonster && shape.kind != Kind::kTown &&
        DisplayName(shape) != shape.class_name) {
      add(DisplayName(shape), shape.subclass);
    }
  }
}

std::vector<Target> TargetsOf(std::span<const Named> kinds) {
  std::vector<Target> targets;
  for (const Named kind : kinds) {
    for (const NamedThing& thing : AllNamed(kind)) {
      for (const std::string& key : thing.keys)
        targets.push_back({thing.name, key, kind, thing.id});
    }
  }
  return targets;
}

int EditDistance(std::string_view a, std::string_view b) {
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    int diagonal = row[0]++;
    for (int j = 1; j <= Count(b); ++j) {
      const int changed = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

// "; did you mean town-portal?", for the names that are nearest to `key` or hold it, or else
// `hint`.
std::string Suggestion(const std::string& key, const std::vector<Target>& targets,
                       std::string_view hint) {
  int least = Count(key) / 3 + 1;
  std::vector<std::string> nearest;
  for (const Target& target : targets) {
    if (target.is_layout || Count(key) < 3 || Count(key) > kLongestName) continue;
    const int distance =
        target.key.find(key) != std::string::npos ? 1 : EditDistance(key, target.key);
    if (distance < least) nearest.clear();
    least = std::min(least, distance);
    const std::string name = FlagName(target.name);
    if (distance == least && Count(nearest) < kMostSuggestions && !Holds(nearest, name)) {
      nearest.push_back(name);
    }
  }
  return nearest.empty() ? Cat("; ", hint)
                         : Cat("; did you mean ", absl::StrJoin(nearest, " or "), "?");
}

std::string Quoted(std::string_view name) {
  return Cat("\"", absl::CHexEscape(std::string(name.substr(0, kLongestName))), "\"");
}

absl::Status AddBan(std::string_view name, const std::vector<Target>& targets, Bans& bans) {
  const size_t colon = name.find(':');
  const bool has_prefix = colon != std::string_view::npos;
  const std::string prefix = has_prefix ? NameKey(name.substr(0, colon)) : "";
  const std::string key = NameKey(has_prefix ? name.substr(colon + 1) : name);
  bool found = false;
  bool is_layout = false;
  for (const Target& target : targets) {
    const bool matches = target.key == key || (!target.kind && target.key + 's' == key);
    if (!matches || (has_prefix && prefix != target.Word())) continue;
    (target.is_layout ? is_layout : found) = true;
    if (target.kind) {
      bans.Add(*target.kind, target.id);
    } else if (!target.is_layout) {
      bans.AddObject(target.id, target.subclass);
    }
  }
  if (found) return absl::OkStatus();
  if (is_layout) {
    return BadInput("--ban ", Quoted(name),
                    ": a map is planned around its towns, mines, monsters, monoliths, gates, "
                    "ships and grail, so they cannot be banned");
  }
  return BadInput("--ban ", Quoted(name), " names no spell, artifact, skill, hero or object",
                  Suggestion(key, targets, "use English names, as in angel-wings,town-portal"));
}

}  // namespace

bool Bans::Has(const Template& shape) const {
  if (shape.object_class == object_class::kArtifact && Has(Named::kArtifact, shape.subclass)) {
    return true;
  }
  return std::any_of(objects_.begin(), objects_.end(), [&](const std::pair<int, int>& ban) {
    return ban.first == shape.object_class &&
           (ban.second == kAnySubclass || ban.second == shape.subclass);
  });
}

absl::StatusOr<Bans> ParseBans(const std::vector<std::string>& names) {
  Bans bans;
  if (names.empty()) return bans;
  std::vector<Target> targets = TargetsOf(kAllNamed);
  AddObjectTargets(targets);
  for (const std::string& name : names) MW_RETURN_IF_ERROR(AddBan(name, targets, bans));
  return bans;
}

absl::StatusOr<std::vector<int>> ParseStartingHeroes(const std::vector<std::string>& names,
                                                     const Bans& bans) {
  std::vector<int> heroes;
  for (const std::string& name : names) {
    if (name.empty() || NameKey(name) == "random") {
      heroes.push_back(-1);
      continue;
    }
    const std::optional<int> hero = FindNamed(Named::kHero, name);
    const std::string flag = Cat("--heroes ", Quoted(name));
    if (!hero) {
      return BadInput(flag, " names no hero",
                      Suggestion(NameKey(name), TargetsOf(std::array{Named::kHero}),
                                 "use English names, as in crag-hack,random"));
    }
    if (!IsForHire(*hero)) return BadInput(flag, " belongs to the campaigns; choose another hero");
    if (bans.Has(Named::kHero, *hero)) return BadInput(flag, " is also named by --ban; drop one");
    if (Holds(heroes, *hero)) return BadInput(flag, " is named twice; a hero serves one player");
    heroes.push_back(*hero);
  }
  return heroes;
}

}  // namespace mapwright::homm3
