#include "stages/gloomhaven/scenario/lore.h"

#include <algorithm>

#include "proto/gloomhaven_data.pb.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/lore_data.h"

namespace mapwright::gloomhaven {
namespace {

using google::protobuf::RepeatedPtrField;

template <typename Item>
std::vector<int> Indices(const std::vector<Item>& items,
                         const RepeatedPtrField<std::string>& names) {
  std::vector<int> indices;
  for (const std::string& name : names) indices.push_back(IndexOf(items, name));
  return indices;
}

std::vector<Effect> Effects(const RepeatedPtrField<v1::Scenario::Effect>& entries) {
  std::vector<Effect> effects;
  for (const auto& entry : entries) effects.push_back(EffectOf(entry));
  return effects;
}

Lore::SpecialRule SpecialRuleOf(const v1::GloomhavenLore::Rule& entry) {
  const Box& box = TheBox();
  Lore::SpecialRule rule = {
      .rule = {entry.name(), entry.text(), entry.threat(), false, Effects(entry.effects())},
      .group = entry.group(),
      .names_a_monster = entry.text().find("{monster}") != std::string::npos};
  for (const std::string& name : entry.suits()) {
    if (Holds(box.themes, name)) {
      rule.themes.push_back(IndexOf(box.themes, name));
    } else if (Holds(box.terrains, name)) {
      rule.terrains.push_back(IndexOf(box.terrains, name));
    } else {
      rule.monsters.push_back(IndexOf(box.monsters, name));
    }
  }
  for (const std::string& name : entry.goals()) {
    rule.goals.push_back(GoalNamed(name).value_or(Goal::kUnstated));
  }
  if (!entry.needs().empty()) rule.needs = RoleNamed(entry.needs());
  return rule;
}

Lore LoadLore() {
  const Box& box = TheBox();
  v1::GloomhavenLore data;
  data.ParseFromArray(LoreData().data(), Count(LoreData()));
  Lore lore;
  lore.terrains.resize(box.terrains.size());
  for (const auto& terrain : data.terrains()) {
    lore.terrains[IndexOf(box.terrains, terrain.name())] = {
        Indices(box.overlays, terrain.overlays())};
  }
  lore.themes.resize(box.themes.size());
  for (const auto& theme : data.themes()) {
    lore.themes[IndexOf(box.themes, theme.name())] = {
        Indices(box.themes, theme.allies()), Indices(box.terrains, theme.terrains()),
        Indices(box.overlays, theme.overlays()), Indices(box.monsters, theme.bosses())};
  }
  for (const auto& goal : data.goals()) {
    lore.goals[GoalNamed(goal.kind()).value_or(Goal::kUnstated)] = {
        goal.text(), {goal.rule_name(), goal.rule(), 0, true, Effects(goal.effects())}};
  }
  for (const auto& rule : data.rules()) lore.rules.push_back(SpecialRuleOf(rule));
  for (const auto& note : data.notes()) {
    lore.notes.push_back({IndexOf(box.overlays, note.needs()),
                          IndexOf(box.monsters, note.needs()),
                          {note.name(), note.text(), 0, true, Effects(note.effects())}});
  }
  return lore;
}

}  // namespace

bool Lore::SpecialRule::SuitsType(int type) const {
  return Holds(monsters, type) || Holds(themes, TheBox().monsters[type].theme);
}

bool Lore::SpecialRule::Suits(const std::vector<int>& types, int terrain, Goal::Kind goal) const {
  if (!goals.empty() && !Holds(goals, goal)) return false;
  if (themes.empty() && terrains.empty() && monsters.empty()) return true;
  return Holds(terrains, terrain) || SuitsType(types[0]) ||
         std::any_of(types.begin(), types.end(), [&](int type) { return Holds(monsters, type); });
}

const Lore& TheLore() {
  static const Lore& lore = *new Lore(LoadLore());
  return lore;
}

}  // namespace mapwright::gloomhaven
