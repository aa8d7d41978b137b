#include "stages/gloomhaven/scenario/lore.h"

#include "proto/gloomhaven_data.pb.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/lore_data.h"

namespace mapwright::gloomhaven {
namespace {

using Names = google::protobuf::RepeatedPtrField<std::string>;

Lore::Texts Copy(const Names& texts) { return {texts.begin(), texts.end()}; }

template <typename Item>
std::vector<int> Indices(const std::vector<Item>& items, const Names& names) {
  std::vector<int> indices;
  for (const std::string& name : names) indices.push_back(IndexOf(items, name));
  return indices;
}

Lore LoadLore() {
  const Box& box = TheBox();
  v1::GloomhavenLore data;
  data.ParseFromArray(LoreData().data(), Count(LoreData()));
  Lore lore;
  lore.terrains.resize(box.terrains.size());
  for (const auto& terrain : data.terrains()) {
    lore.terrains[IndexOf(box.terrains, terrain.name())] = {
        Indices(box.overlays, terrain.overlays()), Copy(terrain.places()), Copy(terrain.scenes())};
  }
  lore.themes.resize(box.themes.size());
  for (const auto& theme : data.themes()) {
    lore.themes[IndexOf(box.themes, theme.name())] = {Indices(box.themes, theme.allies()),
                                                      Indices(box.terrains, theme.terrains()),
                                                      Indices(box.overlays, theme.overlays()),
                                                      Indices(box.monsters, theme.bosses()),
                                                      Copy(theme.titles()),
                                                      Copy(theme.hooks())};
  }
  for (const auto& goal : data.goals()) {
    lore.goals[GoalNamed(goal.kind()).value_or(Goal::kUnstated)] = {
        goal.text(), Copy(goal.closings()), {goal.rule_name(), goal.rule(), 0, true}};
  }
  for (const auto& rule : data.rules()) {
    lore.rules.push_back({{rule.name(), rule.text(), rule.threat()}, Copy(rule.suits()), {}});
    if (!rule.needs().empty()) lore.rules.back().needs = RoleNamed(rule.needs());
  }
  for (const auto& note : data.notes()) {
    lore.notes.emplace_back(IndexOf(box.overlays, note.needs()),
                            Rule{note.name(), note.text(), 0, true});
  }
  lore.treasures = Copy(data.treasures());
  return lore;
}

}  // namespace

bool Lore::SpecialRule::Suits(int theme, int terrain) const {
  return suits.empty() || Holds(suits, TheBox().themes[theme]) ||
         Holds(suits, TheBox().terrains[terrain]);
}

const Lore& TheLore() {
  static const Lore& lore = *new Lore(LoadLore());
  return lore;
}

}  // namespace mapwright::gloomhaven
