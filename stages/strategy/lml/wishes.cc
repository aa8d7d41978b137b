#include "stages/strategy/lml/wishes.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

constexpr const char* kMoreLand = "try a larger --size or fewer --players";

// A dial that is turned up is missed if less than half of what it adds found room.
void SayAmount(const v1::LmlOptions& options, const Content& content, const std::string& dial,
               Scores& scores) {
  Quota sum;
  for (const Quota& quota : content.quotas) {
    if (quota.role->dial() != dial || quota.scaled == 0) continue;
    sum = {quota.kind,
           quota.role,
           sum.fixed,
           sum.scaled + quota.scaled,
           sum.capped + quota.capped,
           sum.got + std::max(0, quota.got - quota.fixed)};
  }
  if (sum.kind == nullptr) return;
  const int setting = DialOf(options, *sum.role);
  if (setting <= kUsualDial || 2 * sum.got >= sum.scaled + sum.scaled / AmountScale(setting))
    return;
  const std::string& kind = sum.kind->name();
  const auto held = static_cast<int>(
      std::count_if(content.features.begin(), content.features.end(), [&](const Feature& feature) {
        return feature.kind == kind && feature.value != "start" && !feature.extra;
      }));
  scores.Miss({Cat("--", dial, " ", setting),
               held == 0 ? Cat("no neutral ", kind)
                         : Cat(Counted(held, "neutral " + kind), " for each player, not ",
                               held + sum.scaled - sum.got),
               sum.capped > 0 && sum.got == sum.scaled - sum.capped
                   ? Cat("the game allows ", sum.kind->most(), " on a map, so try a lower --", dial)
                   : kMoreLand});
}

void SayZones(const v1::LmlOptions& options, const v1::LogicLayout& layout, const Content& content,
              int zone_cells, Scores& scores) {
  const int cells = static_cast<int>(std::lround(content.zone_cells));
  const bool too_large = options.zone_size() < kUsualDial && cells > zone_cells;
  const bool too_small = options.zone_size() > kUsualDial && cells < zone_cells;
  if (too_large || too_small) {
    scores.Miss({Cat("--zone-size ", options.zone_size()),
                 Cat("zones of ", cells, " cells, where ", zone_cells, " is usual"),
                 too_small ? kMoreLand : "try a smaller --size or more --players"});
  }
  const auto& nodes = layout.graph().nodes();
  if (options.focus() > kUsualDial &&
      std::none_of(nodes.begin() + 1, nodes.end(),
                   [](const auto& n) { return n.kind() == "local"; })) {
    scores.Miss({Cat("--focus ", options.focus()), "no zone of a player's own but the start",
                 "try a larger --size or a lower --zone-size"});
  }
  if (LacksBranches(options, layout.graph())) {
    scores.Miss({Cat("--branching ", options.branching()), "no second way between any zones",
                 "try a larger --size or a lower --zone-size"});
  }
}

void SayRole(const v1::Profile& profile, const Quota& quota, Scores& scores) {
  const v1::Profile::Role& role = *quota.role;
  const std::string name = Cat(role.name(), " ", quota.kind->name());
  const int wanted = quota.fixed + quota.scaled;
  if (quota.got < quota.fixed || 2 * quota.got < wanted) {
    scores.Miss({Cat(Counted(wanted, name), " for each player"), Cat(quota.got),
                 quota.capped > 0 ? "raise the kind's `most` in the profile" : kMoreLand});
  }
  if (quota.astray > 0) {
    scores.Miss({Cat("each ", name, " in one of its role's zones"),
                 Cat(quota.astray, " elsewhere, for lack of room"), kMoreLand});
  }
  for (const std::string& variety : role.varieties()) {
    const std::string& shown = FormOf(*quota.kind, variety, "").variety();
    if (quota.got == 0 || shown.empty() || shown == variety) continue;
    scores.Miss({Cat("a ", name, " of the variety ", variety), Cat("the form of ", shown),
                 "add a form for it to the profile"});
  }
  for (const v1::Profile::Faction& faction : profile.factions()) {
    if (quota.got == 0 || role.choice() != "needed" || Holds(role.varieties(), faction.needs()))
      continue;
    scores.Miss({Cat("a ", name, " with what ", faction.name(), " needs"), "any variety",
                 "give the faction a `needs` from the role's varieties"});
  }
}

void SayProfile(const v1::LogicLayout& layout, const Content& content, Scores& scores) {
  const v1::Profile& profile = layout.profile();
  for (const Quota& quota : content.quotas) SayRole(profile, quota, scores);
  for (const v1::Profile::Kind& kind : profile.kinds()) {
    int count = 0;
    for (const Quota& quota : content.quotas)
      count += quota.kind == &kind ? quota.got * layout.settings().players_size() : 0;
    if (kind.most() == 0 || count <= kind.most()) continue;
    scores.Miss({Cat("at most ", Counted(kind.most(), kind.name())), Cat("up to ", count),
                 "lower its roles' counts in the profile, or use fewer --players"});
  }
  for (const v1::Profile::Terrain& terrain : profile.terrains()) {
    const std::string& colour = terrain.colour();
    if (colour.empty() ||
        (colour.size() == 7 && colour[0] == '#' &&
         colour.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos))
      continue;
    scores.Miss({Cat("a colour for ", terrain.name()), "the usual one",
                 "write it as #rrggbb in the profile"});
  }
}

}  // namespace

bool LacksBranches(const v1::LmlOptions& options, const v1::Graph& graph) {
  int ways = graph.edges_size() - graph.nodes_size();
  for (const v1::Graph::Node& node : graph.nodes()) {
    for (const v1::Graph::Feature& feature : node.features())
      ways += feature.kind() == "outer" || feature.kind() == "teleport" ? 1 : 0;
  }
  return options.branching() > kUsualDial && ways <= 0;
}

void SayMissedWishes(const v1::LmlOptions& options, const v1::LogicLayout& layout,
                     const Content& content, int zone_cells, Scores& scores) {
  for (const char* dial : {"towns", "welfare"}) SayAmount(options, content, dial, scores);
  // One party's zones become rooms, whose sizes and links a later stage decides.
  if (!layout.profile().cooperative()) SayZones(options, layout, content, zone_cells, scores);
  if (options.has_profile_text()) SayProfile(layout, content, scores);
}

}  // namespace mapwright::strategy
