#include "stages/homm3/rmg/vcmi_objects.h"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <optional>

#include "stages/core/lists.h"
#include "stages/core/text.h"
#include "stages/homm3/rmg/vcmi_names.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kMaxRules = 1000;

// A row of vcmi_names.tsv, in lower case.
struct Name {
  int object_class = 0;
  std::string key;
  std::string category;
  std::vector<std::string> subtypes;
};

const std::vector<Name>& Names() {
  static const std::vector<Name>* const kNames = [] {
    auto* names = new std::vector<Name>;
    for (const std::string_view line : SplitLines(VcmiNames())) {
      if (line.starts_with('#')) continue;
      std::vector<std::string> cells = absl::StrSplit(Lower(line), '\t');
      cells.resize(4);
      names->push_back({LeadingNumber(cells[0]), cells[1], cells[2],
                        absl::StrSplit(cells[3], ' ', absl::SkipEmpty())});
    }
    return names;
  }();
  return *kNames;
}

class RuleReader {
 public:
  explicit RuleReader(std::set<std::string>& left_out) : left_out_(left_out) {}

  std::vector<v1::ObjectRule> Read(const Json& custom) {
    for (const Json& category : custom["bannedCategories"].items) BanCategory(category.Word());
    for (const Json& entry : custom["bannedObjects"].items) ReadBan(entry);
    for (const Json& entry : custom["commonObjects"].items) ReadCommon(entry);
    for (const Json& entry : custom["requiredObjects"].items) ReadRequired(entry);
    for (const char* key : {"pandoraBoxes", "seerHuts", "spellScrolls"}) {
      if (!custom[key].items.empty()) left_out_.insert("VCMI's custom rewards");
    }
    return std::move(rules_);
  }

 private:
  // The rule to fill in. It is thrown away if the game lacks the object.
  v1::ObjectRule& Add(std::string_view type, std::string_view subtype, bool banned) {
    const std::string key = Lower(WithoutMod(type));
    const auto name = std::find_if(Names().begin(), Names().end(),
                                   [&](const Name& one) { return one.key == key; });
    const bool narrowed = name != Names().end() && !name->subtypes.empty() && !subtype.empty();
    const int subclass = narrowed ? PlaceOf(name->subtypes, Lower(WithoutMod(subtype))) : 0;
    if (name == Names().end() || (narrowed && subclass == Count(name->subtypes)) ||
        Count(rules_) >= kMaxRules) {
      if (!banned) left_out_.insert("objects of VCMI's mods");
      return unused_;
    }
    v1::ObjectRule& rule = rules_.emplace_back();
    rule.set_object_class(name->object_class);
    if (narrowed) rule.set_subclass(subclass);
    rule.set_banned(banned);
    return rule;
  }

  v1::ObjectRule& AddDotted(const Json& id, bool banned) {
    std::vector<std::string> parts = absl::StrSplit(id.Word(), '.');
    if (parts[0] == "object") parts.erase(parts.begin());
    parts.resize(2);
    return Add(parts[0], parts[1], banned);
  }

  void BanCategory(const std::string& category) {
    if (category == "all") rules_.emplace_back().set_banned(true);
    for (const Name& name : Names()) {
      if (name.category == category) Add(name.key, "", true);
    }
  }

  void ReadBan(const Json& entry) {
    if (entry.key.empty()) {
      AddDotted(entry, true);
    } else if (entry.items.empty()) {
      Add(entry.key, "", entry.Truth(true));
    }
    for (const Json& subtype : entry.items) Add(entry.key, subtype.key, subtype.Truth(true));
  }

  void ReadCommon(const Json& entry) {
    v1::ObjectRule& rule = entry["type"].IsNull()
                               ? AddDotted(entry["id"], false)
                               : Add(entry["type"].text, entry["subtype"].text, false);
    const Json& figures = entry["rmg"];
    if (figures["value"].Number() > 0) rule.set_value(figures["value"].Number());
    if (!figures["rarity"].IsNull()) rule.set_frequency(std::max(figures["rarity"].Number(), 0));
    rule.set_zone_limit(figures["zoneLimit"].Number() > 0 ? figures["zoneLimit"].Number() : -1);
  }

  // A count is a number or {"count": N}, for the type or for each of its subtypes.
  void ReadRequired(const Json& entry) {
    const auto require = [&](std::string_view subtype, const Json& count) {
      Add(entry.key, subtype, false)
          .set_required(std::clamp(count["count"].Number(count.Number()), 0, kMaxCount));
    };
    if (entry.items.empty() || !entry["count"].IsNull()) {
      require("", entry);
      return;
    }
    for (const Json& subtype : entry.items) require(subtype.key, subtype);
  }

  std::set<std::string>& left_out_;
  std::vector<v1::ObjectRule> rules_;
  v1::ObjectRule unused_;
};

}  // namespace

std::vector<v1::ObjectRule> ReadVcmiObjects(const Json& custom, std::set<std::string>& left_out) {
  return RuleReader(left_out).Read(custom);
}

}  // namespace mapwright::homm3::rmg
