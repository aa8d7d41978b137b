#include "stages/homm3/template/fit.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLeastPlayers = 2;
constexpr int kLargestUsualSize = 3;  // XL, where the unmodified game stops.
constexpr int kMostNamesSaid = 8;

// A name as one cell of a table, or one part of a line.
std::string Plain(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
  return name;
}

bool AllowsSize(const rmg::Template& source, int size, int levels) {
  const int64_t side = int64_t{size + 1} * rmg::kUnitSide;
  const int64_t cells = side * side * (source.mirror ? 1 : levels);
  return (levels == 2 || !source.mirror) && cells >= source.least_cells &&
         cells <= source.most_cells;
}

// A mirror's limits count one level's players.
std::pair<int, int> AsCounted(const rmg::Template& source, int humans, int players) {
  if (!source.mirror) return {humans, players};
  return {std::min(humans, players / 2), players / 2};
}

// Humans take the lowest owners that have a human start, and computers the lowest that are left. A
// start without an owner, or with that of an earlier one, comes last.
std::optional<std::vector<int>> Homes(const std::vector<rmg::Zone>& zones, int humans,
                                      int players) {
  std::vector<std::pair<int, int>> seats;
  std::vector<int> owners = {0};
  for (int i = 0; i < Count(zones); ++i) {
    if (!zones[i].IsStart() || !zones[i].limits.Allow(humans, players)) continue;
    seats.emplace_back(Holds(owners, zones[i].owner) ? rmg::kMaxCount + 1 : zones[i].owner, i);
    owners.push_back(zones[i].owner);
  }
  std::sort(seats.begin(), seats.end());
  std::vector<int> homes;
  for (const auto& [owner, zone] : seats) {
    if (Count(homes) < humans && zones[zone].kind == rmg::ZoneKind::kHumanStart)
      homes.push_back(zone);
  }
  if (Count(homes) < humans || Count(seats) < players) return std::nullopt;
  for (const auto& [owner, zone] : seats) {
    if (Count(homes) < players && !Holds(homes, zone)) homes.push_back(zone);
  }
  return homes;
}

bool AllowsSeats(const rmg::Template& source, int all_humans, int all_players) {
  const auto [humans, players] = AsCounted(source, all_humans, all_players);
  return all_humans <= all_players && (!source.mirror || all_players % 2 == 0) &&
         source.limits.Allow(humans, players) && Homes(source.zones, humans, players).has_value();
}

// The fewest players that suit the wish, with as many humans as may be.
bool ChooseSeats(const rmg::Template& source, const TemplateWish& wish, TemplateFit& fit) {
  for (fit.players = kLeastPlayers; fit.players <= rmg::kMaxSeats; ++fit.players) {
    for (fit.humans = fit.players; fit.humans >= 1; --fit.humans) {
      if (wish.players.value_or(fit.players) == fit.players &&
          wish.humans.value_or(fit.humans) == fit.humans &&
          AllowsSeats(source, fit.humans, fit.players))
        return true;
    }
  }
  return false;
}

// The largest size that the unmodified game opens, on one level if that is allowed; failing that,
// the smallest of the others.
bool ChooseSize(const rmg::Template& source, const TemplateWish& wish, TemplateFit& fit) {
  std::vector<std::pair<int, int>> order;
  for (const int levels : {1, 2}) {
    for (int size = kLargestUsualSize; size >= 0; --size) order.emplace_back(size, levels);
  }
  for (int size = kLargestUsualSize + 1; size < Count(rmg::kSizes); ++size)
    order.insert(order.end(), {{size, 1}, {size, 2}});
  for (const auto& [size, levels] : order) {
    const bool levels_suit =
        wish.underground ? levels == 2 : levels == 1 || !wish.size || source.mirror;
    if (!levels_suit || wish.size.value_or(size) != size || !AllowsSize(source, size, levels))
      continue;
    fit.size = size;
    fit.levels = levels;
    return true;
  }
  return false;
}

void Keep(const rmg::Template& source, TemplateFit& fit) {
  const std::pair<int, int> counted = AsCounted(source, fit.humans, fit.players);
  const auto ruled_out = [&](const auto& part) {
    return !part.limits.Allow(counted.first, counted.second);
  };
  fit.kept = source;
  std::erase_if(fit.kept.zones, ruled_out);
  std::erase_if(fit.kept.links, ruled_out);
  fit.homes = Homes(fit.kept.zones, counted.first, counted.second).value_or(std::vector<int>());
}

// "M,M+U,L", where +U has an underground.
std::string SizesOf(std::span<const rmg::Template> templates) {
  std::vector<std::string> words;
  for (int size = 0; size < Count(rmg::kSizes); ++size) {
    for (const int levels : {1, 2}) {
      if (std::any_of(templates.begin(), templates.end(),
                      [&](const rmg::Template& one) { return AllowsSize(one, size, levels); }))
        words.push_back(Cat(rmg::kSizes[size], levels == 2 ? "+U" : ""));
    }
  }
  return words.empty() ? "none" : absl::StrJoin(words, ",");
}

// "2-4,6": the counts that make `wish` fit when they are put in its `field`.
std::string SeatsOf(std::span<const rmg::Template> templates, TemplateWish wish,
                    std::optional<int> TemplateWish::*field) {
  const auto allowed = [&](int count) {
    wish.*field = count;
    TemplateFit fit;
    return std::any_of(templates.begin(), templates.end(),
                       [&](const rmg::Template& one) { return ChooseSeats(one, wish, fit); });
  };
  std::vector<std::string> runs;
  for (int last = 1; last <= rmg::kMaxSeats; ++last) {
    if (!allowed(last)) continue;
    const int first = last;
    while (allowed(last + 1)) ++last;
    runs.push_back(first == last ? Cat(first) : Cat(first, "-", last));
  }
  return runs.empty() ? "none" : absl::StrJoin(runs, ",");
}

std::vector<std::string> DistinctNames(std::span<const rmg::Template> templates) {
  std::vector<std::string> names;
  std::set<std::string> seen;
  for (const rmg::Template& one : templates) {
    if (seen.insert(Lower(one.name)).second) names.push_back(Plain(one.name));
  }
  return names;
}

std::string SomeOf(std::vector<std::string> names) {
  const int more = Count(names) - kMostNamesSaid;
  if (more > 0) names.resize(kMostNamesSaid);
  return Cat("'", absl::StrJoin(names, "', '"), "'", more > 0 ? Cat(" and ", more, " more") : "");
}

absl::Status Refusal(std::span<const rmg::Template> templates, const TemplateWish& wish) {
  const std::vector<std::string> names = DistinctNames(templates);
  const std::string subject = Count(names) == 1 ? Cat("template '", names[0], "'") : "the file";
  std::vector<rmg::Template> sized;
  for (const rmg::Template& one : templates) {
    if (TemplateFit fit; ChooseSize(one, wish, fit)) sized.push_back(one);
  }
  const std::string players =
      SeatsOf(sized.empty() ? templates : sized, {}, &TemplateWish::players);
  if (players == "none") return BadInput(subject, " has no starts for 2 to 8 players");
  if (sized.empty()) {
    if (SizesOf(templates) == "none") return BadInput(subject, " allows no size from S to G");
    return BadInput(subject, " does not fit",
                    wish.size ? Cat(" --size ", rmg::kSizes[*wish.size]) : "",
                    wish.underground ? " --underground" : "", "; it allows the sizes ",
                    SizesOf(templates), " (+U is with --underground) and ", players, " players");
  }
  const std::string humans = SeatsOf(sized, wish, &TemplateWish::humans);
  const std::string at_size = Count(sized) < Count(templates) ? " at this size" : "";
  if (humans == "none") {
    return BadInput(subject, " does not fit ", wish.players.value_or(0), " players", at_size,
                    "; use --players ", players);
  }
  return BadInput(subject, " does not fit --humans ", wish.humans.value_or(0),
                  wish.players ? Cat(" of ", *wish.players, " players") : "", at_size,
                  "; use --humans ", humans);
}

}  // namespace

absl::StatusOr<std::vector<rmg::Template>> TemplatesNamed(std::vector<rmg::Template> templates,
                                                          const std::string& name) {
  const std::string wanted = Lower(std::string(absl::StripAsciiWhitespace(name)));
  const std::vector<std::string> all = DistinctNames(templates);
  const auto is_called = [&](const rmg::Template& one) {
    return Lower(Plain(one.name)) == wanted || (!wanted.empty() && Lower(one.other_name) == wanted);
  };
  const bool exact = std::any_of(templates.begin(), templates.end(), is_called);
  std::erase_if(templates, [&](const rmg::Template& one) {
    if (exact) return !is_called(one);
    return Lower(Cat(one.name, "\n", one.other_name)).find(wanted) == std::string::npos;
  });
  const std::vector<std::string> names = DistinctNames(templates);
  if (names.empty()) {
    return BadInput("no template is called '", name, "'; ",
                    Count(all) > kMostNamesSaid
                        ? Cat("did you mean '", NearestWord(name, all), "'? See mw-template --list")
                        : Cat("the file has ", SomeOf(all)));
  }
  if (Count(names) > 1 && !exact)
    return BadInput("--template-name '", name, "' could mean ", SomeOf(names), "; give more of it");
  return templates;
}

absl::StatusOr<TemplateFit> FitTemplate(std::span<const rmg::Template> templates,
                                        const TemplateWish& wish, Random& random) {
  std::vector<std::pair<const rmg::Template*, TemplateFit>> fits;
  for (const rmg::Template& one : templates) {
    if (TemplateFit fit; ChooseSize(one, wish, fit) && ChooseSeats(one, wish, fit))
      fits.emplace_back(&one, std::move(fit));
  }
  if (fits.empty()) return Refusal(templates, wish);
  auto [source, fit] = random.Pick(fits);
  Keep(*source, fit);
  return std::move(fit);
}

std::string ListTemplates(std::span<const rmg::Template> templates) {
  std::string table = "name\tsizes\tplayers\tzones\n";
  for (const rmg::Template& one : templates) {
    // A spreadsheet would run a cell that starts like a formula.
    const bool formula = one.name.find_first_of("=+-@\"") == 0;
    table += Cat(formula ? " " : "", Plain(one.name), "\t", SizesOf({&one, 1}), "\t",
                 SeatsOf({&one, 1}, {}, &TemplateWish::players), "\t",
                 Count(one.zones) * (one.mirror ? 2 : 1), "\n");
  }
  return table;
}

}  // namespace mapwright::homm3
