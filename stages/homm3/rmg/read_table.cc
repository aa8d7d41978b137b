#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>

#include "stages/core/text.h"
#include "stages/homm3/rmg/cells.h"
#include "stages/homm3/rmg/columns.h"
#include "stages/homm3/rmg/hota_lists.h"
#include "stages/homm3/rmg/reading.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr std::array kHotaFactions = {"Cove", "Factory", "Bulwark"};
constexpr std::array kHotaTerrains = {"highlands", "wasteland"};

std::string Trimmed(std::string_view cell) {
  return std::string(absl::StripAsciiWhitespace(std::string(cell)));
}

// A spreadsheet may save 12000 as "12,000", "12.000" or "12 000", of which the game would read 12.
std::string WithoutGrouping(std::string_view cell) {
  const std::string text =
      absl::StrReplaceAll(std::string(cell), {{"\u00A0", " "}, {"\u202F", " "}});
  const std::vector<std::string> groups = absl::StrSplit(text, absl::ByAnyChar(",. '"));
  std::string digits;
  for (const std::string& group : groups) {
    const bool fits = digits.empty() ? !group.empty() && group.size() <= 3 : group.size() == 3;
    if (!fits || group.find_first_not_of("0123456789") != std::string::npos) return text;
    digits += group;
  }
  return digits;
}

// A row's cells, read as the game reads them.
struct Cells {
  const Row& row;

  bool Set(int column) const { return !row.Cell(column).empty() && row.Cell(column)[0] != ' '; }
  int Number(int column) const { return LeadingNumber(row.Cell(column)); }
  int Value(int column) const { return LeadingNumber(WithoutGrouping(row.Cell(column))); }
  int Amount(int column) const { return std::clamp(Number(column), 0, kMaxCount); }
  std::string Word(int column) const { return Lower(Trimmed(row.Cell(column))); }
  Place At(int column) const { return {row.line, column + 1}; }

  Limits LimitsIn(Group group) const {
    return {CountsBetween(Number(group[0]), Number(group[1])),
            CountsBetween(Number(group[2]), Number(group[3]))};
  }

  Towns TownsIn(Group group) const {
    return {Amount(group[kVillages]), Amount(group[kCastles]),
            Number(group[kVillageDensity]) > 0 || Number(group[kCastleDensity]) > 0};
  }

  // The ticks that a Shadow of Death map can follow. The names of the others go to `left_out`.
  template <typename Ticks, typename Names>
  Ticks TicksIn(Group group, const Names& beyond, std::set<std::string>& left_out) const {
    Ticks ticks;
    for (int i = 0; i < group.width; ++i) {
      const int past = i - Count(ticks);
      if (!Set(group[i])) continue;
      if (past < 0) {
        ticks.set(i);
      } else {
        left_out.insert(past < Count(beyond) ? beyond[past] : "HotA's newer towns and terrains");
      }
    }
    return ticks;
  }
};

v1::ZoneStock::Monsters MonstersOf(std::string_view cell) {
  switch (cell.empty() ? ' ' : absl::ascii_tolower(cell[0])) {
    case 'n':
      return v1::ZoneStock::MONSTERS_NONE;
    case 'w':
      return v1::ZoneStock::MONSTERS_WEAK;
    case 's':
      return v1::ZoneStock::MONSTERS_STRONG;
    default:
      return v1::ZoneStock::MONSTERS_UNSPECIFIED;
  }
}

Zone ReadZone(Cells cells, const Columns& at, std::set<std::string>& left_out) {
  Zone zone;
  zone.id = cells.Number(at.id);
  for (int kind = 0; kind <= static_cast<int>(ZoneKind::kJunction); ++kind) {
    if (cells.Set(at.kinds[kind])) zone.kind = static_cast<ZoneKind>(kind);
  }
  zone.size = std::max(cells.Number(at.size), 1);
  zone.limits = cells.LimitsIn(at.limits);
  zone.owner = cells.Amount(at.owner);
  zone.own = cells.TownsIn(at.own);
  zone.neutral = cells.TownsIn(at.neutral);
  zone.towns_alike = cells.Set(at.towns_alike);
  zone.factions = cells.TicksIn<Factions>(at.factions, kHotaFactions, left_out);
  for (int i = 0; i < at.mines.width; ++i) zone.mines[i] = cells.Amount(at.mines[i]);
  zone.native_terrain = cells.Set(at.native_terrain);
  zone.terrains = cells.TicksIn<Terrains>(at.terrains, kHotaTerrains, left_out);
  // The game falls back on dirt. A zone that ticks only HotA's terrains gets the nearest of ours.
  if (zone.terrains.none() && !(zone.native_terrain && zone.factions.any())) {
    const int beyond = Count(kTerrains);
    zone.terrains.set(PlaceOf(kTerrains, cells.Set(at.terrains[beyond])       ? "grass"
                                         : cells.Set(at.terrains[beyond + 1]) ? "rough"
                                                                              : "dirt"));
  }
  zone.stock.set_monsters(MonstersOf(cells.row.Cell(at.monsters)));
  zone.native_guards = cells.Set(at.native_guards);
  SetGuardFactions(cells.TicksIn<Factions>(at.guards, kHotaFactions, left_out),
                   cells.Set(at.neutral_guards), zone.stock);
  for (int column = at.bands.first; column < at.bands.end(); column += 3)
    AddBand(cells.Value(column), cells.Value(column + 1), cells.Number(column + 2), zone.stock);
  const std::string level = cells.Word(at.zone[kZoneLevel]);
  zone.level = level == "ground"        ? Level::kSurface
               : level == "underground" ? Level::kUnderground
                                        : Level::kAny;
  zone.repels = cells.Set(at.zone[kZoneRepulsion]);
  for (const v1::ObjectRule& rule :
       ReadHotaObjects(cells.row.Cell(at.zone[kZoneObjects]), left_out))
    *zone.stock.add_objects() = rule;
  return zone;
}

Link ReadLink(Cells cells, const Columns& at) {
  Link link;
  link.from = cells.Number(at.link[kFrom]);
  link.to = cells.Number(at.link[kTo]);
  if (link.from == kTwin) std::swap(link.from, link.to);
  link.value = std::max(cells.Value(at.link[kValue]), 0);
  link.kind = cells.Set(at.link_options[kLinkFictive])               ? LinkKind::kFictive
              : cells.Word(at.link_options[kLinkType]) == "teleport" ? LinkKind::kPortal
              : cells.Set(at.link[kWide])                            ? LinkKind::kWide
                                                                     : LinkKind::kGuarded;
  if (cells.Set(at.link[kWide])) link.value = 0;
  // In a link to a zone's copy, this cell names the monoliths.
  link.border_guard = cells.Set(at.link[kBorderGuard]) && link.to != kTwin;
  const std::vector<std::string> code =
      absl::StrSplit(cells.Word(at.link[kBorderGuard]), ' ', absl::SkipEmpty());
  if (link.to == kTwin && code.size() == 3) link.monoliths = {code[1], code[2]};
  const std::string road = cells.Word(at.link_options[kLinkRoad]);
  if (road == "+") link.road = v1::Graph::Edge::ROAD_ALWAYS;
  if (road == "-") link.road = v1::Graph::Edge::ROAD_NEVER;
  link.limits = cells.LimitsIn(at.link_limits);
  return link;
}

// `pack` is the first row, which holds what applies to all templates.
Template ReadHead(Cells cells, Cells pack, const Columns& at) {
  Template head;
  head.name = Trimmed(cells.row.Cell(at.head[kName]));
  head.description = Trimmed(pack.row.Cell(at.pack[kPackDescription]));
  head.least_cells = int64_t{cells.Number(at.head[kLeastSize])} * kUnitSide * kUnitSide;
  head.most_cells = int64_t{cells.Number(at.head[kMostSize])} * kUnitSide * kUnitSide;
  head.mirror = pack.Set(at.pack[kPackMirror]);
  for (const int faction : BannedInHotaList(pack.row.Cell(at.pack[kPackTowns]))) {
    if (faction < Count(kFactions)) head.playable.reset(faction);
  }
  const auto ban = [&](Ban::Kind kind, std::string_view list) {
    for (const int id : BannedInHotaList(list)) head.bans.push_back({kind, id, ""});
  };
  ban(Ban::Kind::kHero, pack.row.Cell(at.pack[kPackHeroes]));
  ban(Ban::Kind::kArtifact, cells.row.Cell(at.map[kMapArtifacts]));
  ban(Ban::Kind::kSpell, cells.row.Cell(at.map[kMapSpells]));
  ban(Ban::Kind::kSkill, cells.row.Cell(at.map[kMapSkills]));
  head.objects = ReadHotaObjects(cells.row.Cell(at.map[kMapObjects]), head.left_out);
  return head;
}

absl::StatusOr<Columns> PackColumns(Cells cells) {
  constexpr int kWidest = 40;
  std::array<int, kWidthCells> width{};
  for (int i = 0; i < kWidthCells; ++i) {
    width[i] = cells.Number(i);
    const bool optional = i >= 3;
    if (!cells.Set(i) || width[i] < (optional ? 0 : 1) || width[i] > kWidest) {
      return BadAt(cells.At(i), "a HotA pack starts with ", kWidthCells,
                   " counts of columns, up to ", kWidest, " each, such as 11 10 4 8 10 18 4");
    }
  }
  return Columns{{width[0], width[1], width[2], width[3], width[4], width[5], width[6]},
                 kWidthCells};
}

// The game skips three rows. If they name the columns, a title or empty rows may stand above.
int LastHeaderRow(const std::vector<Row>& rows) {
  constexpr int kLatest = 20;
  for (int i = 0; i < std::min(Count(rows), kLatest); ++i) {
    for (int column = 0; column < Count(rows[i].cells); ++column) {
      if (Cells{rows[i]}.Word(column) == "minimum size") return i;
    }
  }
  return kHeaderRows - 1;
}

}  // namespace

absl::StatusOr<std::vector<Template>> ReadTable(std::string_view text) {
  MW_ASSIGN_OR_RETURN(std::vector<Row> rows, SplitCells(text));
  const int header = LastHeaderRow(rows);
  const auto body = rows.begin() + std::min(header + 1, Count(rows));
  const bool pack =
      std::any_of(rows.begin(), body, [](const Row& row) { return Cells{row}.Word(0) == "pack"; });
  const bool wide = std::any_of(rows.begin(), rows.end(), [](const Row& row) {
    return Count(row.cells) > Columns().limits.end();
  });
  if (!wide) {
    return BadAt({}, "this is no template; give the game's rmg.txt, a HotA pack or VCMI's JSON");
  }
  rows.erase(rows.begin(), body);
  std::erase_if(rows, [](const Row& row) { return row.cells.empty(); });
  Columns at;
  if (pack && !rows.empty()) {
    MW_ASSIGN_OR_RETURN(at, PackColumns({rows[0]}));
  }
  std::vector<Template> templates;
  for (const Row& row : rows) {
    const Cells cells = {row};
    if (cells.Set(at.head[kName])) templates.push_back(ReadHead(cells, {rows[0]}, at));
    const bool zone = cells.Set(at.id);
    const bool link = cells.Set(at.link[kFrom]) && cells.Set(at.link[kTo]);
    if (templates.empty()) {
      if (!zone && !link) continue;
      return BadAt(cells.At(at.head[kName]), "the first template has no name");
    }
    Template& last = templates.back();
    if (zone) last.zones.push_back(ReadZone(cells, at, last.left_out));
    if (link) last.links.push_back(ReadLink(cells, at));
    last.mirror = last.mirror || (link && last.links.back().to == kTwin);
    MW_RETURN_IF_ERROR(CheckLimits(templates, cells.At(at.id)));
  }
  return templates;
}

}  // namespace mapwright::homm3::rmg
