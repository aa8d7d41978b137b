// The evolutionary cycle of Tijben and Gerhold (FDG 2023), on plain structs.
#pragma once

#include <optional>

#include "stages/core/random.h"
#include "stages/gloomhaven/scenario/brief.h"
#include "stages/gloomhaven/scenario/site.h"

namespace mapwright::gloomhaven {

struct Outcome {
  Scenario scenario;  // Sound, with its goal and rules, and without a title or a story.
  // What it was judged by.
  Brief brief;
  std::shared_ptr<const Site> site;
  int parents_used = 0;
};

// `wishes` must pass CheckWishes and outlive the outcome. Fails if no first scenario is found.
std::optional<Outcome> Search(const Wishes& wishes, Random& random);

}  // namespace mapwright::gloomhaven
