// The "customObjects" of VCMI's templates.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "proto/common.pb.h"
#include "stages/homm3/rmg/loose_json.h"

namespace mapwright::homm3::rmg {

// Reads both spellings: "core:object.creatureBank.impCache" up to VCMI 1.6, and a type with a
// subtype since. What the original game lacks is named in `left_out`.
std::vector<v1::ObjectRule> ReadVcmiObjects(const Json& custom, std::set<std::string>& left_out);

}  // namespace mapwright::homm3::rmg
