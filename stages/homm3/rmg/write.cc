#include <absl/strings/str_join.h>

#include <algorithm>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/homm3/rmg/columns.h"
#include "stages/homm3/rmg/rmg.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kUnitCells = kUnitSide * kUnitSide;
// By the numbers of their enums.
constexpr std::array kVcmiKinds = {"playerStart", "cpuStart", "treasure", "junction"};
constexpr std::array kVcmiLinks = {"guarded", "wide", "forcePortal", "fictive", "repulsive"};
constexpr std::array kVcmiLevels = {"automatic", "surface", "underground"};
constexpr std::array kVcmiRoads = {"random", "true", "false"};
constexpr std::array kVcmiMonsters = {"normal", "none", "weak", "strong"};
constexpr std::array kTableMonsters = {"avg", "none", "weak", "strong"};

using Parts = std::vector<std::string>;

std::pair<int, int> Span(Counts counts) {
  int least = 1;
  int most = kMaxSeats;
  while (least < most && !counts[least]) ++least;
  while (most > least && !counts[most]) --most;
  return {least, most};
}

bool GuardsFrom(const Zone& zone, std::string_view faction) {
  return zone.stock.guard_factions().empty() || Holds(zone.stock.guard_factions(), faction);
}

// VCMI reads no \u escapes, so control characters become spaces.
std::string Quoted(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    quoted += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
  }
  return quoted + '"';
}

std::string Member(std::string_view key, std::string_view value) {
  return Cat(Quoted(key), ": ", value);
}

std::string InLine(std::string_view brackets, const Parts& parts) {
  return Cat(brackets.substr(0, 1), absl::StrJoin(parts, ", "), brackets.substr(1));
}

std::string InLines(std::string_view brackets, const Parts& parts, int depth) {
  const std::string indent = "\n" + std::string(depth, '\t');
  return Cat(brackets.substr(0, 1), indent, "\t", absl::StrJoin(parts, Cat(",", indent, "\t")),
             indent, brackets.substr(1));
}

template <typename Ticks, typename Names>
std::string VcmiList(Ticks ticks, const Names& names) {
  Parts parts;
  for (int i = 0; i < Count(names); ++i) {
    if (ticks[i]) parts.push_back(Quoted(names[i] == "subterranean" ? "subterra" : names[i]));
  }
  return InLine("[]", parts);
}

std::string VcmiSize(int64_t cells) {
  for (int units = 1; units <= Count(kSizes); ++units) {
    const int64_t level = int64_t{units} * units * kUnitCells;
    if (cells == level || cells == 2 * level)
      return Quoted(Cat(Lower(kSizes[units - 1]), cells == level ? "" : "+u"));
  }
  return Quoted(Cat(cells, "x1x1"));
}

std::string VcmiCounts(Counts counts) {
  const auto [least, most] = Span(counts);
  return Quoted(least == most ? Cat(least) : Cat(least, "-", most));
}

std::string VcmiZone(const Zone& zone) {
  Parts parts = {Member("type", Quoted(kVcmiKinds[static_cast<int>(zone.kind)])),
                 Member("size", Cat(zone.size))};
  const auto add = [&](std::string_view key, std::string_view value) {
    parts.push_back(Member(key, value));
  };
  if (zone.owner > 0) add("owner", Cat(zone.owner));
  if (zone.level != Level::kAny)
    add("forcedLevel", Quoted(kVcmiLevels[static_cast<int>(zone.level)]));
  for (const auto& [key, towns] :
       {std::pair("playerTowns", zone.own), std::pair("neutralTowns", zone.neutral)}) {
    if (towns.count() == 0) continue;
    add(key, InLine("{}",
                    {Member("castles", Cat(towns.castles)), Member("towns", Cat(towns.villages))}));
  }
  if (zone.towns_alike) add("townsAreSameType", "true");
  if (!zone.factions.all()) add("allowedTowns", VcmiList(zone.factions, kFactions));
  add("matchTerrainToTown", zone.native_terrain ? "true" : "false");
  if (!zone.terrains.all()) add("terrainTypes", VcmiList(zone.terrains, kTerrains));
  add("monsters", Quoted(kVcmiMonsters[zone.stock.monsters()]));
  Parts guards;
  for (const std::string& faction : zone.stock.guard_factions()) guards.push_back(Quoted(faction));
  if (!guards.empty()) add("allowedMonsters", InLine("[]", guards));
  Parts mines;
  for (int i = 0; i < Count(kResources); ++i) {
    if (zone.mines[i] > 0) mines.push_back(Member(kResources[i], Cat(zone.mines[i])));
  }
  if (!mines.empty()) add("mines", InLine("{}", mines));
  Parts bands;
  for (const v1::ZoneStock::Band& band : zone.stock.bands()) {
    bands.push_back(InLine("{}", {Member("min", Cat(band.low())), Member("max", Cat(band.high())),
                                  Member("density", Cat(band.density()))}));
  }
  if (!bands.empty()) add("treasure", InLines("[]", bands, 4));
  return Member(Cat(zone.id), InLines("{}", parts, 3));
}

std::string VcmiLink(const Link& link) {
  Parts parts = {Member("a", Quoted(Cat(link.from))), Member("b", Quoted(Cat(link.to))),
                 Member("guard", Cat(link.value))};
  if (link.kind != LinkKind::kGuarded)
    parts.push_back(Member("type", Quoted(kVcmiLinks[static_cast<int>(link.kind)])));
  if (link.road != v1::Graph::Edge::ROAD_UNSPECIFIED)
    parts.push_back(Member("road", Quoted(kVcmiRoads[link.road])));
  return InLine("{}", parts);
}

// One row of rmg.txt.
struct RowWriter {
  Columns at;
  Parts cells = Parts(at.link_limits.end());

  void Tick(int column, bool set) { cells[column] = set ? "x" : ""; }
  void Number(int column, int64_t number) { cells[column] = Cat(number); }
  void Run(int column, const Parts& parts) {
    std::copy(parts.begin(), parts.end(), cells.begin() + column);
  }
  template <typename Names>
  void NameRun(int column, const Names& names) {
    for (const std::string_view name : names) cells[column++] = Capitalised(name);
  }
  std::string Line() const { return absl::StrJoin(cells, "\t") + "\r\n"; }

  void PutLimits(Group group, const Limits& own, const Limits& all) {
    const auto [least_humans, most_humans] = Span(own.humans & all.humans);
    const auto [least, most] = Span(own.players & all.players);
    Run(group.first, {Cat(least_humans), Cat(most_humans), Cat(least), Cat(most)});
  }

  void PutZone(const Zone& zone, const Limits& limits) {
    Number(at.id, zone.id);
    Tick(at.kinds[static_cast<int>(zone.kind)], true);
    Number(at.size, zone.size);
    PutLimits(at.limits, zone.limits, limits);
    if (zone.owner > 0) Number(at.owner, zone.owner);
    Run(at.own.first, {Cat(zone.own.villages), Cat(zone.own.castles)});
    Run(at.neutral.first, {Cat(zone.neutral.villages), Cat(zone.neutral.castles)});
    Tick(at.towns_alike, zone.towns_alike);
    for (int i = 0; i < Count(kFactions); ++i) {
      Tick(at.factions[i], zone.factions[i]);
      Tick(at.guards[i], GuardsFrom(zone, kFactions[i]));
    }
    for (int i = 0; i < Count(kResources); ++i) Number(at.mines[i], zone.mines[i]);
    Tick(at.native_terrain, zone.native_terrain);
    for (int i = 0; i < Count(kTerrains); ++i) Tick(at.terrains[i], zone.terrains[i]);
    cells[at.monsters] = kTableMonsters[zone.stock.monsters()];
    Tick(at.neutral_guards, GuardsFrom(zone, "neutral"));
    for (int i = 0; i < std::min(zone.stock.bands_size(), kTableBands); ++i) {
      const v1::ZoneStock::Band& band = zone.stock.bands(i);
      Run(at.bands[3 * i], {Cat(band.low()), Cat(band.high()), Cat(band.density())});
    }
  }

  void PutLink(const Link& link, const Limits& limits) {
    Run(at.link.first, {Cat(link.from), Cat(link.to), Cat(link.value)});
    Tick(at.link[kWide], link.kind == LinkKind::kWide);
    Tick(at.link[kBorderGuard], link.border_guard);
    PutLimits(at.link_limits, link.limits, limits);
  }
};

// The game skips these rows. Editors and other readers find columns by the names in the last.
std::string TableHeader() {
  const Columns at;
  RowWriter parts;
  parts.cells[at.head.first] = "Map";
  parts.cells[at.id] = "Zone";
  parts.cells[at.link.first] = "Connections";
  RowWriter groups;
  for (const auto& [column, name] :
       {std::pair(at.kinds.first, "Type"), std::pair(at.limits.first, "Restrictions"),
        std::pair(at.owner, "Player towns"), std::pair(at.neutral.first, "Neutral towns"),
        std::pair(at.factions.first, "Town types"), std::pair(at.mines.first, "Minimum mines"),
        std::pair(at.mines.end(), "Mine Density"), std::pair(at.native_terrain, "Terrain"),
        std::pair(at.monsters, "Monsters"), std::pair(at.bands.first, "Treasure"),
        std::pair(at.link.first, "Zones"), std::pair(at.link_limits.first, "Restrictions")})
    groups.cells[column] = name;
  RowWriter names;
  names.Run(0, {"Name", "Minimum Size", "Maximum Size", "Id", "human start", "computer start",
                "Treasure", "Junction", "Base Size"});
  for (const Group group : {at.limits, at.link_limits}) {
    names.Run(group.first, {"Minimum human positions", "Maximum human positions",
                            "Minimum total positions", "Maximum total positions"});
  }
  names.cells[at.owner] = "Ownership";
  for (const Group group : {at.own, at.neutral})
    names.Run(group.first, {"Minimum towns", "Minimum castles", "Town Density", "Castle Density"});
  names.cells[at.towns_alike] = "Towns are of same type";
  names.NameRun(at.factions.first, kFactions);
  names.NameRun(at.mines.first, kResources);
  names.NameRun(at.mines.end(), kResources);
  names.cells[at.native_terrain] = "Match to town";
  names.NameRun(at.terrains.first, kTerrains);
  names.Run(at.monsters, {"Strength", "Match to town", "Neutral"});
  names.NameRun(at.guards.first, kFactions);
  for (int i = 0; i < kTableBands; ++i) names.Run(at.bands[3 * i], {"Low", "High", "Density"});
  names.Run(at.link.first, {"Zone 1", "Zone 2", "Value", "Wide", "Border Guard"});
  return parts.Line() + groups.Line() + names.Line();
}

// A name that stays one cell of plain text, in the game and in a spreadsheet.
std::string NameCell(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
  std::replace(name.begin(), name.end(), '"', '\'');
  name.erase(0, name.find_first_not_of(" =+-@"));
  return name.empty() ? "Template" : name;
}

}  // namespace

std::string WriteVcmi(const Template& source) {
  Parts zones;
  for (const Zone& zone : source.zones) zones.push_back(VcmiZone(zone));
  Parts links;
  for (const Link& link : source.links) links.push_back(VcmiLink(link));
  const Parts parts = {Member("description", Quoted(source.description)),
                       Member("minSize", VcmiSize(source.least_cells)),
                       Member("maxSize", VcmiSize(source.most_cells)),
                       Member("players", VcmiCounts(source.limits.players)),
                       Member("humans", VcmiCounts(source.limits.humans)),
                       Member("zones", InLines("{}", zones, 2)),
                       Member("connections", InLines("[]", links, 2))};
  return InLines("{}", {Member(source.name, InLines("{}", parts, 1))}, 0) + "\n";
}

std::string WriteTable(const Template& source) {
  std::vector<Link> ways = source.links;
  std::erase_if(ways, [](const Link& link) { return !link.IsWay(); });
  std::string text = TableHeader();
  for (int i = 0; i < std::max(Count(source.zones), Count(ways)); ++i) {
    RowWriter row;
    if (i == 0) {
      row.Run(0, {NameCell(source.name), Cat(source.least_cells / kUnitCells),
                  Cat((source.most_cells + kUnitCells - 1) / kUnitCells)});
    }
    if (i < Count(source.zones)) row.PutZone(source.zones[i], source.limits);
    if (i < Count(ways)) row.PutLink(ways[i], source.limits);
    text += row.Line();
  }
  return text;
}

}  // namespace mapwright::homm3::rmg
