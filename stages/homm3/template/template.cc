#include "stages/homm3/template/template.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>

#include "proto/strategy_options.pb.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/homm3/template/links.h"
#include "stages/homm3/template/peoples.h"
#include "stages/homm3/template/shipped.h"
#include "stages/homm3/template/zones.h"
#include "stages/homm3/world/names.h"
#include "stages/strategy/lml/request.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/packing/packing.h"

namespace mapwright::homm3 {
namespace {

constexpr int kMostTowns = 48;
constexpr int kMostMines = 144;
constexpr int kCrampedCells = 450;  // Smaller zones get fewer obstacles, to hold their treasure.
constexpr std::array kColours = {"red", "blue", "tan", "green", "orange", "purple", "teal", "pink"};

absl::StatusOr<std::vector<rmg::Template>> LoadTemplates(const v1::TemplateOptions& options) {
  const bool file = options.has_template_bytes();
  absl::StatusOr<std::vector<rmg::Template>> templates =
      rmg::ReadTemplates(file ? std::string_view(options.template_bytes()) : ShippedTemplates());
  if (!templates.ok()) return BadInput(options.template_(), ": ", templates.status().message());
  if (!file && options.has_template_()) {
    MW_ASSIGN_OR_RETURN(*templates, TemplatesNamed(*templates, options.template_()));
  }
  if (!options.has_template_name()) return templates;
  return TemplatesNamed(*std::move(templates), options.template_name());
}

absl::StatusOr<TemplateWish> WishOf(const v1::TemplateOptions& options) {
  TemplateWish wish;
  wish.underground = options.underground();
  if (options.has_size()) wish.size = PlaceOf(rmg::kSizes, options.size());
  if (wish.size == Count(rmg::kSizes)) return BadInput("--size ", options.size(), " is unknown");
  const int listed =
      std::max({options.teams_size(), options.factions_size(), options.heroes_size()});
  if (listed >= 2) wish.players = listed;
  if (options.has_players()) wish.players = options.players();
  if (options.has_humans()) wish.humans = options.humans();
  return wish;
}

// The same request as mw-lml's flags would put it.
v1::LmlOptions RequestOf(const v1::TemplateOptions& options, const TemplateFit& fit) {
  v1::LmlOptions request;
  request.set_size(std::string(rmg::kSizes[fit.size]));
  request.set_players(fit.players);
  request.set_humans(fit.humans);
  request.set_monsters(options.monsters());
  *request.mutable_factions() = options.factions();
  *request.mutable_teams() = options.teams();
  *request.mutable_ban() = options.ban();
  *request.mutable_heroes() = options.heroes();
  if (options.has_difficulty()) request.set_difficulty(options.difficulty());
  if (options.has_name()) request.set_name(options.name());
  return request;
}

std::vector<bool> FactionsByChance(const v1::TemplateOptions& options,
                                   const v1::Settings& settings) {
  std::vector<bool> by_chance;
  for (int i = 0; i < settings.players_size(); ++i) {
    const bool named =
        i < options.factions_size() && Lower(options.factions(i)) == settings.players(i).faction();
    by_chance.push_back(!named && settings.players(i).hero().empty());
  }
  return by_chance;
}

// What the original game lacks needs no ban.
void AddBans(const rmg::Template& source, v1::Settings& settings) {
  for (const rmg::Ban& ban : source.bans) {
    const Named kind = kAllNamed[static_cast<int>(ban.kind)];
    const int id = ban.name.empty() ? ban.id : FindNamed(kind, ban.name).value_or(-1);
    if (NameOfId(kind, id).empty()) continue;
    const auto starts_with_it = [&](const v1::Settings::Player& player) {
      return kind == Named::kHero && FindNamed(kind, player.hero()) == id;
    };
    if (std::any_of(settings.players().begin(), settings.players().end(), starts_with_it)) continue;
    const std::string word = Cat(NamedWord(kind), ":", FlagName(NameOfId(kind, id)));
    if (!Holds(settings.bans(), word)) settings.add_bans(word);
  }
}

std::vector<std::optional<int>> FixedLevels(const TemplateFit& fit) {
  std::vector<std::optional<int>> levels;
  for (const rmg::Zone& zone : fit.kept.zones) {
    levels.emplace_back();
    if (zone.level != rmg::Level::kAny) levels.back() = zone.level == rmg::Level::kSurface ? 0 : 1;
    if (fit.levels == 1 || fit.kept.mirror) levels.back() = 0;
  }
  // The surface must have some land.
  if (std::count(levels.begin(), levels.end(), 1) == Count(levels)) levels[fit.homes[0]] = 0;
  return levels;
}

// The template decides how near its towns are, by the zones that it puts them in. Only where starts
// are roomy is a neutral town kept from the home's doorstep.
void SpaceTowns(const TemplateFit& fit, const v1::Graph& graph, v1::LogicLayout& layout) {
  constexpr int kRoomyCells = 2000;
  constexpr int kLeastPoints = 1100;
  const double side = layout.settings().side();
  const double mean_cells = side * side * fit.levels / graph.nodes_size();
  const bool roomy = std::all_of(fit.homes.begin(), fit.homes.end(), [&](int home) {
    return graph.nodes(home).size() * mean_cells >= kRoomyCells;
  });
  for (v1::Profile::Kind& kind : *layout.mutable_profile()->mutable_kinds())
    kind.set_min_points(roomy ? std::min(kind.min_points(), kLeastPoints) : 0);
}

std::string ListWithAnd(const std::vector<std::string>& words) {
  if (words.size() == 1) return words[0];
  return Cat(absl::StrJoin(words.begin(), words.end() - 1, ", "), " and ", words.back());
}

void SayWhoIsAlike(const std::vector<int>& start_kinds, Scores& scores) {
  std::map<int, std::vector<std::string>> kinds;
  for (int player = 0; player < Count(start_kinds); ++player)
    kinds[start_kinds[player]].emplace_back(kColours[player]);
  if (kinds.size() == 1) return;
  std::vector<std::string> clauses;
  std::vector<std::string> others;
  for (const auto& [kind, players] : kinds) {
    if (players.size() > 1) clauses.push_back(ListWithAnd(players) + " are alike");
    if (players.size() == 1) others.push_back(players[0]);
  }
  if (!others.empty())
    clauses.push_back(ListWithAnd(others) + (others.size() > 1 ? " differ" : " differs"));
  scores.Remark(
      Cat("the template's starts are unequal, and stay so: ", absl::StrJoin(clauses, ", and ")));
}

void Score(const v1::Graph& graph, int crossings, const std::vector<int>& start_kinds,
           Scores& scores) {
  int paired = 0;
  for (const v1::Graph::Node& node : graph.nodes()) {
    const auto is_copy = [&](const v1::Graph::Node& other) {
      return other.origin() == node.origin();
    };
    const bool shared = node.players_size() > 1;
    paired += shared || std::count_if(graph.nodes().begin(), graph.nodes().end(), is_copy) > 1;
  }
  scores.Set("score", 1.0 / (1 + crossings));
  scores.Set("zones", graph.nodes_size());
  scores.Set("links", graph.edges_size());
  scores.Set("crossings", crossings);
  scores.Set("start_kinds", *std::max_element(start_kinds.begin(), start_kinds.end()));
  scores.Set("even_zones", 1.0 * paired / graph.nodes_size());
}

}  // namespace

absl::StatusOr<v1::TemplateLayout> FromTemplate(const v1::Map& /*map*/,
                                                const v1::TemplateOptions& options, Random& random,
                                                Scores& scores) {
  if (!options.has_template_() && !options.has_template_name() && !options.has_template_bytes())
    return BadInput("give --template FILE, or the name of one of ours; --list shows them");
  MW_ASSIGN_OR_RETURN(const std::vector<rmg::Template> templates, LoadTemplates(options));
  MW_ASSIGN_OR_RETURN(const TemplateWish wish, WishOf(options));
  MW_ASSIGN_OR_RETURN(const TemplateFit fit, FitTemplate(templates, wish, random));
  const rmg::Template& source = fit.kept;

  v1::TemplateLayout result;
  result.set_name(source.name);
  result.set_description(source.description);
  v1::LogicLayout& layout = *result.mutable_lml();
  v1::Settings& settings = *layout.mutable_settings();
  MW_ASSIGN_OR_RETURN(const v1::Profile::Size size,
                      strategy::SettleRequest(RequestOf(options, fit), random, layout));
  AddTemplateRoles(*layout.mutable_profile());
  AddBans(source, settings);
  SuitPlayersToStarts(fit, FactionsByChance(options, settings), random, settings);

  v1::Graph& graph = *result.mutable_mlml()->mutable_graph();
  graph = ZonesOf(fit);
  AddLinks(fit, graph, scores);
  std::vector<int> start_kinds = MarkCopies(fit, graph);
  const int channels = strategy::ChannelCount(layout.profile());
  if (!source.mirror) SparePortals(channels, graph, scores);
  const int crossings = strategy::PackZones(FixedLevels(fit), settings.side(), random, graph);
  if (source.mirror) {
    AddTwinLevel(Count(fit.homes), graph);
    SparePortals(std::max(channels - 2 * crossings, 0), graph, scores);
    for (int player = 0; player < Count(fit.homes); ++player)
      start_kinds.push_back(start_kinds[player]);
  }
  KeepAtMost(kTownKind, kMostTowns, graph, scores);
  KeepAtMost(kMineKind, kMostMines, graph, scores);
  SpaceTowns(fit, graph, layout);
  if (settings.side() * settings.side() * fit.levels < kCrampedCells * graph.nodes_size())
    settings.set_openness(settings.openness() + 1);
  ChoosePeoples(fit, layout, random, graph);
  MW_RETURN_IF_ERROR(strategy::ReadPlan(layout, graph).status());

  if (!size.remark().empty()) scores.Remark(size.remark());
  if (!source.left_out.empty()) {
    scores.Remark(Cat("replaced or left out, since a Shadow of Death map cannot hold them: ",
                      absl::StrJoin(source.left_out, ", ")));
  }
  SayWhoIsAlike(start_kinds, scores);
  result.mutable_start_kinds()->Assign(start_kinds.begin(), start_kinds.end());
  Score(graph, crossings, start_kinds, scores);
  return result;
}

absl::StatusOr<std::optional<std::string>> AnswerTemplateList(const v1::TemplateOptions& options) {
  if (!options.list()) return std::optional<std::string>();
  MW_ASSIGN_OR_RETURN(const std::vector<rmg::Template> templates, LoadTemplates(options));
  return std::optional(ListTemplates(templates));
}

}  // namespace mapwright::homm3
