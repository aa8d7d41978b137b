#include "stages/strategy/lml/spelling.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <initializer_list>
#include <map>
#include <string>

#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

using Words = google::protobuf::RepeatedPtrField<std::string>;

void LowerAll(Words& words) {
  for (std::string& word : words) absl::AsciiStrToLower(&word);
}

void LowerIfAmong(std::string& name, std::initializer_list<const char*> fixed) {
  for (const char* word : fixed) {
    if (absl::EqualsIgnoreCase(name, word)) name = word;
  }
}

template <typename Entries>
void SpellAsIn(const Entries& entries, std::string& mention) {
  if (Named(entries, mention) != nullptr) return;
  for (const auto& entry : entries) {
    if (absl::EqualsIgnoreCase(mention, entry.name())) mention = entry.name();
  }
}

// A variety has no entry of its own unless it is a faction's, so its first mention decides.
class Varieties {
 public:
  void Spell(std::string& variety) {
    variety = spellings_.try_emplace(absl::AsciiStrToLower(variety), variety).first->second;
  }

 private:
  std::map<std::string, std::string> spellings_;
};

void RespellKind(const v1::Profile& profile, Varieties& varieties, v1::Profile::Kind& kind) {
  LowerIfAmong(*kind.mutable_name(), {"teleporter", "stairs", "shipyard", "boat", "marker"});
  for (v1::Profile::Role& role : *kind.mutable_roles()) {
    LowerIfAmong(*role.mutable_name(), {"start", "grail"});
    LowerAll(*role.mutable_zones());
    absl::AsciiStrToLower(role.mutable_dial());
    absl::AsciiStrToLower(role.mutable_choice());
    for (std::string& variety : *role.mutable_varieties()) varieties.Spell(variety);
  }
  for (v1::Profile::Form& form : *kind.mutable_forms()) {
    varieties.Spell(*form.mutable_variety());
    for (std::string& terrain : *form.mutable_terrains()) SpellAsIn(profile.terrains(), terrain);
    for (std::string& row : *form.mutable_footprint()) absl::AsciiStrToUpper(&row);
  }
}

}  // namespace

void Respell(v1::Profile& profile) {
  SpellAsIn(profile.sizes(), *profile.mutable_default_size());
  LowerAll(*profile.mutable_waters());
  for (v1::Profile::Terrain& terrain : *profile.mutable_terrains())
    LowerAll(*terrain.mutable_uses());
  Varieties varieties;
  for (v1::Profile::Faction& faction : *profile.mutable_factions()) {
    varieties.Spell(*faction.mutable_name());
    for (std::string& terrain : *faction.mutable_terrains()) SpellAsIn(profile.terrains(), terrain);
  }
  for (v1::Profile::Kind& kind : *profile.mutable_kinds()) RespellKind(profile, varieties, kind);
  for (v1::Profile::Faction& faction : *profile.mutable_factions())
    varieties.Spell(*faction.mutable_needs());
  for (v1::Profile::Victory& victory : *profile.mutable_victories()) {
    SpellAsIn(profile.kinds(), *victory.mutable_kind());
    if (const v1::Profile::Kind* kind = Named(profile.kinds(), victory.kind()))
      SpellAsIn(kind->roles(), *victory.mutable_role());
  }
}

}  // namespace mapwright::strategy
