#include "stages/strategy/lml/content.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "stages/strategy/lml/request.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

// By dial, from 1 to 5.
constexpr std::array kZoneScale = {0.62, 0.8, 1.0, 1.3, 1.7};
constexpr std::array kLocalShare = {0.25, 0.4, 0.52, 0.65, 0.8};
constexpr std::array kAmountScale = {0.15, 0.55, 1.0, 1.7, 2.6};

constexpr int kMostZones = 10;
constexpr int kMostRooms = 6;
// With this much land a player gets a zone between the start and the contested ones.
constexpr int kLandForThreeZones = 720;
constexpr int kCellsForTwoStairs = 300;
// What each step of a handicap adds to the features that dials scale.
constexpr double kHandicapShare = 0.12;
// The load of a class that can take no more at all.
constexpr double kFull = 100;
constexpr ZoneClass kStart = {ZoneType::kLocal, 1};

double ByDial(const std::array<double, 5>& table, int dial) {
  return table[std::clamp(dial, 1, 5) - 1];
}

int ZonesOf(const Content& content, ZoneClass home) {
  return static_cast<int>(std::count(content.zones.begin(), content.zones.end(), home));
}

int SurfaceZones(const Content& content) {
  return static_cast<int>(
      std::count_if(content.zones.begin(), content.zones.end(),
                    [](ZoneClass zone) { return zone.type <= ZoneType::kBuffer; }));
}

void AddOuter(Content& content, ZoneClass home, int level, const std::string& value = "") {
  content.features.push_back({"outer", value, home, level, kMinorCells / 2});
}

void ChooseZones(const v1::LmlOptions& options, const v1::LogicLayout& layout, int zone_cells,
                 Random& random, Content& content) {
  const v1::Settings& settings = layout.settings();
  const bool party = layout.profile().cooperative();
  const double land =
      LandPerPlayer(settings.side(), party ? 1 : settings.players_size(), settings.water());
  const int wanted = random.Round(land / (zone_cells * ByDial(kZoneScale, options.zone_size())));
  const int most =
      std::min(party ? kMostRooms : kMostZones, static_cast<int>(land / (kLeastZoneCells * 1.3)));
  // Teleports are no use in the start, nor near the middle, where the copies of a zone touch.
  const int spare = options.teleports() == 0 ? 0 : settings.players_size() <= 5 ? 2 : 3;
  const int least = std::max({land >= kLandForThreeZones * 1.5 && !party ? 3 : 2,
                              options.teleports(), std::min(options.teleports() + spare, most)});
  const int count = std::max(least, std::min(wanted, most));
  const int locals =
      std::clamp(random.Round(count * ByDial(kLocalShare, options.focus())), 1, count - 1);
  const int top = count >= 5 ? 5 : count >= 3 ? 4 : 3;
  content.zones = {kStart, {ZoneType::kBuffer, top}};
  for (int i = 1; i < locals; ++i)
    content.zones.push_back(
        {ZoneType::kLocal, i == 1 ? 2 : random.Between(2, top - 2 + (count >= 8))});
  for (int i = locals + 1; i < count; ++i)
    content.zones.push_back({ZoneType::kBuffer, random.Between(3, top - 1)});
  std::sort(content.zones.begin(), content.zones.end());
  content.zone_cells = land / count;
  content.dry_share = settings.water() == "none" ? 1 : 0.85;
}

// At most three, of which one may become the centre: more could not be joined without crossings.
void ChooseOuters(const v1::LmlOptions& options, const v1::LogicLayout& layout, int most,
                  Random& random, Content& content) {
  const std::string& water = layout.settings().water();
  if (layout.profile().cooperative() || water == "islands") return;
  const bool centre_taken =
      water == "continents" || GoalOf(layout) != nullptr || layout.settings().grail();
  int left = (centre_taken || random.Chance(0.85 - 0.12 * options.branching()) ? 2 : 3) -
             (water == "lakes" ? 1 : 0);
  if (options.teleports() > 0 || options.branching() == 1) left = 1;
  // A centre joins the players by itself, which is the last resort if no ring fits around it.
  left = std::min(left, centre_taken ? most : std::max(most, 1));
  auto zone = content.zones.rbegin();
  for (; left > 0 && zone->type == ZoneType::kBuffer; ++zone, --left)
    AddOuter(content, *zone, zone->level);
  // A way straight into another player's land suits those who want to fight each other.
  const bool wanted =
      *zone == kStart ? options.focus() == 1 : random.Chance(1.25 - 0.2 * options.focus());
  if (left > 0 && wanted) AddOuter(content, *zone, 4);
}

void ChooseAnnexes(const v1::LmlOptions& options, const v1::LogicLayout& layout, Random& random,
                   Content& content) {
  const v1::Settings& settings = layout.settings();
  const auto annex = [&](ZoneType type, int level) {
    return content.zones.emplace_back(ZoneClass{type, level});
  };
  if (options.underground()) {
    // Small zones have room for one flight of stairs each, down to a cave that all share.
    const bool cramped = content.zone_cells < kCellsForTwoStairs || Count(content.zones) < 3;
    const bool deep = !cramped && (Count(content.zones) >= 4 || random.Chance(0.5));
    const ZoneClass cave = annex(ZoneType::kCave, 4);
    if (!deep || random.Chance(0.6)) AddOuter(content, cave, cave.level, cramped ? "centre" : "");
    if (deep) AddOuter(content, annex(ZoneType::kDeepCave, 5), 5, "centre");
  }
  if (settings.water() != "none")
    AddOuter(content, annex(ZoneType::kWater, 3), 3, settings.water() == "lakes" ? "" : "centre");
  const v1::Profile::Victory* goal = GoalOf(layout);
  const bool isle =
      settings.water() == "continents" ||
      (settings.water() == "islands" &&
       LandPerPlayer(settings.side(), settings.players_size(), "islands") >= kLandForThreeZones);
  if (goal == nullptr && !settings.grail() && !isle) return;
  const ZoneClass centre = annex(ZoneType::kCentre, goal == nullptr ? 5 : 6);
  AddOuter(content, centre, centre.level, "centre");
  if (goal != nullptr)
    content.features.push_back({goal->kind(), goal->role(), centre, 0, kMajorCells});
  if (settings.grail() && (goal == nullptr || goal->role() != "grail")) {
    content.features.push_back({"marker", "grail", centre, 0, kMinorCells});
  }
}

bool Suits(const v1::Profile::Role& role, ZoneClass home) {
  if (home.type == ZoneType::kWater) return false;
  return Holds(role.zones(), home == kStart                  ? "start"
                             : home.type == ZoneType::kLocal ? "local"
                                                             : "buffer");
}

// The share of a zone's mean area that its features may take.
double RoomIn(const Content& content, ZoneClass home) {
  if (home == kStart) return 1.25;
  switch (home.type) {
    case ZoneType::kLocal:
      return 0.8 * content.dry_share;
    case ZoneType::kCave:
      return 0.55 * content.dry_share;
    // Every player gets a copy of these zones' features, in less room than a zone each.
    case ZoneType::kDeepCave:
      return 0.09 * SurfaceZones(content) * content.dry_share;
    case ZoneType::kCentre:
      return 0.4 * content.dry_share;
    default:
      return 0.7 * content.dry_share;
  }
}

// The share of a class's room that would be taken with one more feature; above 1 if it is too much.
double Load(const Content& content, ZoneClass home, int cells) {
  int majors = cells == kMajorCells ? 1 : 0;
  for (const Feature& feature : content.features) {
    if (feature.home != home) continue;
    cells += feature.cells;
    majors += feature.cells == kMajorCells && majors > 0 ? 1 : 0;
  }
  const int zones = ZonesOf(content, home);
  return majors > zones || home.type == ZoneType::kWater
             ? kFull
             : cells / (zones * content.zone_cells * RoomIn(content, home));
}

enum class Need : uint8_t { kFirm, kIfRoom, kHandicap };

// Adds one feature to a class that suits it and has room. A firm one goes elsewhere if it must.
void AddFeature(Need need, Random& random, Quota& quota, Content& content) {
  const v1::Profile::Kind& kind = *quota.kind;
  const v1::Profile::Role& role = *quota.role;
  const bool locals_only = need == Need::kHandicap;
  const int cells = kind.major() ? kMajorCells : kMinorCells;
  std::vector<double> weights;
  ZoneClass emptiest = kStart;
  int rank = 0;
  for (const ZoneClass home : content.zones) {
    const double load = Load(content, home, cells);
    const bool fits = locals_only ? home.type == ZoneType::kLocal && load <= 1.3 &&
                                        (Suits(role, home) || role.min_steps() == 0)
                                  : Suits(role, home) && load <= 1;
    const bool lowest_only = role.level_bias() <= -4 && rank > 0;
    weights.push_back(fits && !lowest_only
                          ? std::exp2(std::round(role.level_bias() * home.level)) * (1.4 - load)
                          : 0);
    rank += fits ? 1 : 0;
    if (home.type <= ZoneType::kBuffer && load < Load(content, emptiest, cells)) emptiest = home;
  }
  ZoneClass home = emptiest;
  if (Holds(role.zones(), "start") && role.zones_size() == 1) {
    home = kStart;
  } else if (rank > 0) {
    home = content.zones[random.Roulette(weights)];
  } else if (need != Need::kFirm || Load(content, emptiest, cells) >= kFull) {
    return;
  } else if (Load(content, kStart, cells) <= 1) {
    home = kStart;
  }
  content.features.push_back({kind.name(), role.name(), home, 0, cells, locals_only});
  if (locals_only) return;
  const bool could_suit = std::any_of(content.zones.begin(), content.zones.end(),
                                      [&](ZoneClass other) { return Suits(role, other); });
  ++quota.got;
  quota.astray += could_suit && !Suits(role, home) ? 1 : 0;
}

int FeaturesOf(const Content& content, const v1::Profile::Kind& kind) {
  return static_cast<int>(
      std::count_if(content.features.begin(), content.features.end(),
                    [&](const Feature& feature) { return feature.kind == kind.name(); }));
}

int Computers(const v1::Settings& settings) {
  return static_cast<int>(std::count_if(settings.players().begin(), settings.players().end(),
                                        [](const auto& seat) { return seat.computer_only(); }));
}

// How many of a role that deals out varieties each player needs, so that the map has them all.
int EnoughForVariety(const v1::Profile::Role& role, const v1::LogicLayout& layout) {
  if (role.choice() != "other" || role.varieties_size() < 2) return 0;
  const auto& players = layout.settings().players();
  const bool alike = std::all_of(players.begin(), players.end(), [&](const auto& player) {
    return player.faction() == players[0].faction();
  });
  return alike || layout.settings().mirror() ? role.varieties_size() - 1
                                             : (role.varieties_size() - 1) / players.size() + 1;
}

// Takes from the roles that have the most until the players' copies are within the game's limit.
// A handicap's share of the limit is kept free.
void Cap(const v1::Profile::Kind& kind, const v1::Settings& settings, Content& content) {
  const double shares =
      settings.players_size() + Computers(settings) * kHandicapShare * settings.handicap();
  int excess = FeaturesOf(content, kind) - static_cast<int>(kind.most() / shares);
  for (const Quota& quota : content.quotas)
    excess += quota.kind == &kind ? quota.fixed + quota.scaled : 0;
  for (; kind.most() > 0 && excess > 0; --excess) {
    const auto share_left = [&](const Quota& quota) {
      return quota.kind != &kind ? 0 : (quota.scaled - quota.capped) / (quota.scaled + 1.0);
    };
    Quota& richest = *std::max_element(
        content.quotas.begin(), content.quotas.end(),
        [&](const Quota& a, const Quota& b) { return share_left(a) < share_left(b); });
    if (share_left(richest) == 0) return;
    ++richest.capped;
  }
}

void SetQuotas(const v1::LmlOptions& options, const v1::LogicLayout& layout, double share,
               double land, Random& random, Content& content) {
  for (const v1::Profile::Kind& kind : layout.profile().kinds()) {
    for (const v1::Profile::Role& role : kind.roles()) {
      const int dial = DialOf(options, role);
      const double amount = role.per_thousand() * land / 1000 * AmountScale(dial);
      const int fixed = share >= role.min_share() ? random.Round(role.count()) : 0;
      // A dial that was turned up is not left to chance.
      const int least = amount >= 1 && dial >= kUsualDial
                            ? EnoughForVariety(role, layout)
                            : (kind.major() && amount > 0 && dial > kUsualDial ? 1 : 0);
      content.quotas.push_back({&kind, &role, fixed, std::max(least, random.Round(amount))});
    }
    if (!kind.roles().empty()) Cap(kind, layout.settings(), content);
  }
}

// The fixed counts come first. The others take turns, so that a lack of room hits all roles alike.
void FillQuotas(const v1::LogicLayout& layout, Random& random, Content& content) {
  std::vector<std::pair<double, Quota*>> turns;
  for (Quota& quota : content.quotas) {
    for (int i = 0; i < quota.fixed; ++i) AddFeature(Need::kFirm, random, quota, content);
    const int count = quota.scaled - quota.capped;
    const int first = EnoughForVariety(*quota.role, layout);
    for (int i = 0; i < count; ++i)
      turns.emplace_back(i < first || quota.kind->major() ? 0 : (i + 0.5) / count, &quota);
  }
  std::stable_sort(turns.begin(), turns.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  for (const auto& [turn, quota] : turns) AddFeature(Need::kIfRoom, random, *quota, content);
}

}  // namespace

Content ChooseContent(const v1::LmlOptions& options, const v1::LogicLayout& layout, int zone_cells,
                      int most_outers, Random& random) {
  Content content;
  ChooseZones(options, layout, zone_cells, random, content);
  ChooseOuters(options, layout, most_outers, random, content);
  const v1::Settings& settings = layout.settings();
  const double share = LandPerPlayer(settings.side(), settings.players_size(), "none");
  const double land =
      content.zone_cells * Count(content.zones) + (options.underground() ? share * 0.4 : 0);
  ChooseAnnexes(options, layout, random, content);
  SetQuotas(options, layout, share, land, random, content);
  FillQuotas(layout, random, content);
  return content;
}

int DialOf(const v1::LmlOptions& options, const v1::Profile::Role& role) {
  return role.dial() == "towns"     ? options.towns()
         : role.dial() == "welfare" ? options.welfare()
                                    : kUsualDial;
}

double AmountScale(int dial) { return ByDial(kAmountScale, dial); }

void Enrich(const v1::LogicLayout& layout, Random& random, Content& content) {
  const v1::Settings& settings = layout.settings();
  const double land = content.zone_cells * SurfaceZones(content);
  for (const v1::Profile::Kind& kind : layout.profile().kinds()) {
    const int usual = FeaturesOf(content, kind);
    const int spare = (kind.most() - usual * settings.players_size()) / Computers(settings);
    for (Quota& quota : content.quotas) {
      if (quota.kind != &kind || quota.role->dial().empty()) continue;
      const double amount =
          quota.role->per_thousand() * (1000 + land) / 1000 * kHandicapShare * settings.handicap();
      int left = kind.major() ? random.Round(amount) : static_cast<int>(std::ceil(amount));
      if (kind.most() > 0) left = std::min(left, usual + spare - FeaturesOf(content, kind));
      for (; left > 0; --left) AddFeature(Need::kHandicap, random, quota, content);
    }
  }
}

}  // namespace mapwright::strategy
