#include <absl/strings/str_split.h>

#include <algorithm>
#include <map>

#include "stages/core/lists.h"
#include "stages/core/text.h"
#include "stages/homm3/rmg/loose_json.h"
#include "stages/homm3/rmg/reading.h"
#include "stages/homm3/rmg/vcmi_objects.h"

namespace mapwright::homm3::rmg {
namespace {

absl::Status Expect(const Json& value, Json::Kind kind, std::string_view example) {
  if (value.kind == kind || value.IsNull()) return absl::OkStatus();
  return BadAt(value.place, value.key.empty() ? "this" : Cat('"' + value.key, "\""),
               " should look like ", example);
}

// "xl+u" or "144x144x2".
absl::StatusOr<int64_t> CellsOf(const Json& size, int64_t otherwise) {
  if (size.IsNull()) return otherwise;
  const std::string word = size.Word();
  for (int units = 1; units <= Count(kSizes); ++units) {
    const int64_t side = int64_t{units} * kUnitSide;
    if (word == Lower(kSizes[units - 1])) return side * side;
    if (word == Lower(kSizes[units - 1]) + "+u") return 2 * side * side;
  }
  const std::vector<std::string> parts = absl::StrSplit(word, 'x');
  constexpr int kLongest = 10'000;
  int64_t cells = parts.size() == 3 ? 1 : 0;
  for (int i = 0; i < 3 && cells > 0; ++i)
    cells *= std::clamp(LeadingNumber(parts[i]), i == 2 ? 1 : 0, kLongest);
  if (cells > 0) return cells;
  return BadAt(size.place, "a size is s, m, l, xl, h, xh or g, with +u for two levels, or 72x72x1");
}

// "2", "2-4" or "2,4-6".
Counts CountsOf(const Json& ranges) {
  Counts counts;
  const std::vector<std::string> parts = absl::StrSplit(ranges.text, ',', absl::SkipWhitespace());
  for (const std::string& part : parts)
    counts |= CountsBetween(LeadingNumber(part), LeadingNumber(part.substr(part.find('-') + 1)));
  return parts.empty() ? counts.set() : counts;
}

bool Lists(const Json& list, std::string_view word) {
  return std::any_of(list.items.begin(), list.items.end(),
                     [&](const Json& item) { return item.Word() == word; });
}

// The allowed names, or all if none is, less the banned ones. VCMI's "subterra" is cut short.
template <typename Ticks, typename Names>
Ticks TicksOf(const Json& allowed, const Json& banned, const Names& names,
              std::set<std::string>& left_out) {
  const auto index_of = [&](const Json& item) {
    return PlaceOf(names, item.Word() == "subterra" ? "subterranean" : item.Word());
  };
  Ticks ticks;
  for (const Json& item : allowed.items) {
    if (index_of(item) < Count(names)) {
      ticks.set(index_of(item));
    } else if (item.Word() != "neutral" && !item.Word().empty()) {
      left_out.insert(item.Word());
    }
  }
  if (ticks.none() && !Lists(allowed, "neutral")) ticks.set();
  for (const Json& item : banned.items) {
    if (index_of(item) < Count(names)) ticks.reset(index_of(item));
  }
  return ticks;
}

Towns TownsOf(const Json& towns) {
  return {std::clamp(towns["towns"].Number(), 0, kMaxCount),
          std::clamp(towns["castles"].Number(), 0, kMaxCount), false};
}

TownHint HintOf(const Json& entry) {
  for (const auto& [key, kind] : {std::pair("likeZone", TownHint::Kind::kLike),
                                  std::pair("notLikeZone", TownHint::Kind::kUnlike),
                                  std::pair("relatedToZoneTerrain", TownHint::Kind::kOfTerrain)}) {
    const Json& zones = entry[key];
    if (zones.IsNull()) continue;
    TownHint hint = {kind, {}};
    if (zones.kind != Json::Kind::kArray) hint.zones.push_back(zones.Number());
    for (const Json& zone : zones.items) hint.zones.push_back(zone.Number());
    return hint;
  }
  return {};
}

class ZoneReader {
 public:
  ZoneReader(const Json& zones, std::set<std::string>& left_out) : left_out_(left_out) {
    for (const Json& zone : zones.items) by_id_[LeadingNumber(zone.key)] = &zone;
  }

  // Of two zones with one id, the later counts.
  bool IsReplaced(const Json& zone) const { return by_id_.at(LeadingNumber(zone.key)) != &zone; }

  absl::StatusOr<Zone> Read(const Json& source) {
    Zone zone;
    zone.id = LeadingNumber(source.key);
    const std::string type = source["type"].Word();
    zone.kind = type == "treasure"   ? ZoneKind::kTreasure
                : type == "junction" ? ZoneKind::kJunction
                : type == "cpustart" ? ZoneKind::kComputerStart
                                     : ZoneKind::kHumanStart;
    zone.size = std::max(source["size"].Number(), 1);
    zone.owner = std::clamp(source["owner"].Number(), 0, kMaxCount);
    const std::string level = source["forcedLevel"].Word();
    zone.level = level == "surface"       ? Level::kSurface
                 : level == "underground" ? Level::kUnderground
                                          : Level::kAny;
    ReadTowns(Like(source, "townsLikeZone"), zone);
    zone.towns_alike = source["townsAreSameType"].Truth(false);
    const Json& ground = Like(source, "terrainTypeLikeZone");
    zone.terrains =
        TicksOf<Terrains>(ground["terrainTypes"], ground["bannedTerrains"], kTerrains, left_out_);
    ReadGuards(source, zone.stock);
    const Json& mines = Like(source, "minesLikeZone")["mines"];
    MW_RETURN_IF_ERROR(Expect(mines, Json::Kind::kObject, R"({"wood": 1, "ore": 1})"));
    for (int i = 0; i < Count(kResources); ++i)
      zone.mines[i] = std::clamp(mines[kResources[i]].Number(), 0, kMaxCount);
    const Json& bands = Like(source, "treasureLikeZone")["treasure"];
    MW_RETURN_IF_ERROR(
        Expect(bands, Json::Kind::kArray, R"([{"min": 500, "max": 3000, "density": 9}])"));
    for (const Json& band : bands.items)
      AddBand(band["min"].Number(), band["max"].Number(), band["density"].Number(), zone.stock);
    for (const v1::ObjectRule& rule :
         ReadVcmiObjects(Like(source, "customObjectsLikeZone")["customObjects"], left_out_))
      *zone.stock.add_objects() = rule;
    return zone;
  }

 private:
  // The zone at the end of a chain of references. A circle, or a zone that is missing, ends it.
  const Json& Like(const Json& zone, std::string_view key) const {
    const Json* source = &zone;
    for (size_t step = 0; step < by_id_.size() && !(*source)[key].IsNull(); ++step) {
      const auto next = by_id_.find((*source)[key].Number());
      if (next == by_id_.end()) break;
      source = next->second;
    }
    return *source;
  }

  void ReadTowns(const Json& source, Zone& zone) {
    zone.neutral = TownsOf(source["neutralTowns"]);
    if (zone.IsStart()) {
      zone.own = TownsOf(source["playerTowns"]);
      if (zone.own.castles == 0) zone.own = {std::max(zone.own.villages - 1, 0), 1, false};
    }
    zone.factions =
        TicksOf<Factions>(source["allowedTowns"], source["bannedTowns"], kFactions, left_out_);
    for (const Json& hint : source["townHints"].items) zone.town_hints.push_back(HintOf(hint));
    zone.native_terrain = source["matchTerrainToTown"].Truth(true);
  }

  void ReadGuards(const Json& source, v1::ZoneStock& stock) {
    const std::string strength = source["monsters"].Word();
    stock.set_monsters(strength == "none"     ? v1::ZoneStock::MONSTERS_NONE
                       : strength == "weak"   ? v1::ZoneStock::MONSTERS_WEAK
                       : strength == "strong" ? v1::ZoneStock::MONSTERS_STRONG
                                              : v1::ZoneStock::MONSTERS_UNSPECIFIED);
    const Json& allowed = source["allowedMonsters"];
    const Json& banned = source["bannedMonsters"];
    SetGuardFactions(
        TicksOf<Factions>(allowed, banned, kFactions, left_out_),
        (allowed.items.empty() || Lists(allowed, "neutral")) && !Lists(banned, "neutral"), stock);
  }

  std::map<int, const Json*> by_id_;
  std::set<std::string>& left_out_;
};

absl::Status ReadZones(const Json& zones, Template& result) {
  MW_RETURN_IF_ERROR(Expect(zones, Json::Kind::kObject, R"({"1": {...}, "2": {...}})"));
  if (Count(zones.items) > kMaxZones)
    return BadAt(zones.place, "the template is past the limit of ", kMaxZones, " zones");
  ZoneReader reader(zones, result.left_out);
  for (const Json& source : zones.items) {
    MW_RETURN_IF_ERROR(Expect(source, Json::Kind::kObject, R"({"type": "treasure", ...})"));
    if (source.key.empty() || source.key.find_first_not_of(" 0123456789") != std::string::npos)
      return BadAt(source.place, "a zone's id must be a whole number, such as \"1\"");
    const std::string type = source["type"].Word();
    if (type == "water" || type == "sealed") {
      result.left_out.insert(Cat(type, " zones"));
    } else if (!reader.IsReplaced(source)) {
      MW_ASSIGN_OR_RETURN(Zone zone, reader.Read(source));
      result.zones.push_back(std::move(zone));
    }
  }
  std::sort(result.zones.begin(), result.zones.end(),
            [](const Zone& a, const Zone& b) { return a.id < b.id; });
  return absl::OkStatus();
}

absl::StatusOr<Link> ReadLink(const Json& source) {
  if (source["a"].text.empty() || source["b"].text.empty())
    return BadAt(source.place, R"(a connection needs two zones, as in {"a": "1", "b": "2"})");
  Link link;
  link.from = std::max(source["a"].Number(), 0);
  link.to = std::max(source["b"].Number(), 0);
  const std::string type = source["type"].Word();
  link.kind = type == "wide"          ? LinkKind::kWide
              : type == "fictive"     ? LinkKind::kFictive
              : type == "repulsive"   ? LinkKind::kRepulsive
              : type == "forceportal" ? LinkKind::kPortal
                                      : LinkKind::kGuarded;
  link.value = link.kind == LinkKind::kWide ? 0 : std::max(source["guard"].Number(), 0);
  if (source["road"].Word() == "true") link.road = v1::Graph::Edge::ROAD_ALWAYS;
  if (source["road"].Word() == "false") link.road = v1::Graph::Edge::ROAD_NEVER;
  return link;
}

absl::StatusOr<Template> ReadOne(const Json& source) {
  constexpr int64_t kLargest = int64_t{2} * 252 * 252;
  Template result;
  result.name = source.key;
  result.other_name = source["name"].text;
  result.description = source["description"].text;
  MW_ASSIGN_OR_RETURN(result.least_cells, CellsOf(source["minSize"], 0));
  MW_ASSIGN_OR_RETURN(result.most_cells, CellsOf(source["maxSize"], kLargest));
  result.limits = {CountsOf(source["humans"]), CountsOf(source["players"])};
  // One of VCMI's own files asks for more humans than players.
  bool reachable = false;
  for (int count = 1; count <= kMaxSeats; ++count)
    reachable =
        reachable || (result.limits.humans[count] && (result.limits.players >> count).any());
  if (!reachable) result.limits.humans.set();
  for (const auto& [key, kind] : {std::pair("bannedSpells", Ban::Kind::kSpell),
                                  std::pair("bannedArtifacts", Ban::Kind::kArtifact),
                                  std::pair("bannedSkills", Ban::Kind::kSkill),
                                  std::pair("bannedHeroes", Ban::Kind::kHero)}) {
    for (const Json& name : source[key].items)
      result.bans.push_back({kind, -1, std::string(WithoutMod(name.text))});
  }
  if (!source["settings"].items.empty()) result.left_out.insert("VCMI's settings");
  result.objects = ReadVcmiObjects(source["customObjects"], result.left_out);
  MW_RETURN_IF_ERROR(ReadZones(source["zones"], result));
  const Json& links = source["connections"];
  MW_RETURN_IF_ERROR(Expect(links, Json::Kind::kArray, R"([{"a": "1", "b": "2", "guard": 3000}])"));
  for (const Json& entry : links.items) {
    MW_ASSIGN_OR_RETURN(const Link link, ReadLink(entry));
    result.links.push_back(link);
  }
  return result;
}

}  // namespace

absl::StatusOr<std::vector<Template>> ReadVcmi(std::string_view text) {
  MW_ASSIGN_OR_RETURN(const Json root, ParseLooseJson(text));
  if (root.kind != Json::Kind::kObject || !root["zones"]["1"]["size"].IsNull()) {
    return BadAt(root.place,
                 R"(expected templates by name, as in {"My template": {"zones": ...}})");
  }
  std::vector<Template> templates;
  for (const Json& source : root.items) {
    MW_ASSIGN_OR_RETURN(Template one, ReadOne(source));
    templates.push_back(std::move(one));
    MW_RETURN_IF_ERROR(CheckLimits(templates, source.place));
  }
  return templates;
}

}  // namespace mapwright::homm3::rmg
