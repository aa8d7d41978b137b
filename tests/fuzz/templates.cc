#include "tests/fuzz/templates.h"

#include <cstdlib>
#include <iostream>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/rmg/rmg.h"
#include "stages/homm3/rmg/sample_pack.h"
#include "stages/homm3/template/shipped.h"
#include "stages/homm3/template/template.h"
#include "stages/homm3/to_template/to_template.h"

namespace mapwright::fuzz {
namespace {

std::vector<std::string> Shipped(std::string (*write)(const homm3::rmg::Template&)) {
  const std::vector<homm3::rmg::Template> templates =
      homm3::rmg::ReadTemplates(homm3::ShippedTemplates()).value();
  std::vector<std::string> files;
  files.reserve(templates.size());
  for (const homm3::rmg::Template& one : templates) files.push_back(write(one));
  return files;
}

}  // namespace

absl::Status UseTemplateFile(std::string_view bytes) {
  v1::TemplateOptions options;
  options.set_template_bytes(std::string(bytes));
  options.set_list(true);
  MW_RETURN_IF_ERROR(homm3::AnswerTemplateList(options).status());
  Random random(Mix(0, bytes));
  Scores scores;
  v1::Map map;
  MW_ASSIGN_OR_RETURN(const v1::TemplateLayout layout,
                      homm3::FromTemplate(map, options, random, scores));
  *map.mutable_lml() = layout.lml();
  *map.mutable_mlml() = layout.mlml();
  for (const char* path : {"a.json", "a.txt"}) {
    MW_ASSIGN_OR_RETURN(const Exported file, homm3::ToTemplate({{&map, 1}, path}, {}));
    if (const auto back = homm3::rmg::ReadTemplates(file.bytes); !back.ok()) {
      std::cerr << path << " does not read back: " << back.status().message() << '\n';
      std::abort();
    }
  }
  return absl::OkStatus();
}

std::vector<std::string> SampleTables() { return Shipped(homm3::rmg::WriteTable); }

std::vector<std::string> SamplePacks() { return {std::string(homm3::rmg::SamplePack())}; }

std::vector<std::string> SampleVcmiTemplates() {
  std::vector<std::string> files = Shipped(homm3::rmg::WriteVcmi);
  files.emplace_back(R"({a: {players: '2', bannedHeroes: ["lordHaart"], zones: {  // A comment.
    1: {owner: 1, minesLikeZone: 2}, 2: {owner: 2, mines: {wood: 1}, townHints: [{likeZone: 1}],
    customObjects: {bannedCategories: ["bonus"], bannedObjects: {creatureBank: {impCache: true}},
    requiredObjects: {prison: 2}, commonObjects: [{type: "arena", rmg: {value: 900}}]}}},
    connections: [{a: 1, b: 2, type: "forcePortal"}, {a: 1, b: 2, type: "repulsive"},]}})");
  return files;
}

}  // namespace mapwright::fuzz
