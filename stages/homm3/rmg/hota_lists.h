// The lists that a HotA pack keeps in single cells.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common.pb.h"

namespace mapwright::homm3::rmg {

// The numbers with a minus in a list such as "-4 +71 -8". What has a plus is allowed anyway.
std::vector<int> BannedInHotaList(std::string_view list);

// Rules such as "-16 2 +25 0 d 200 d n": a sign and a class, words that narrow it, and after a plus
// the value, frequency, map limit and zone limit, with d for the default and n for none. What the
// original game lacks is named in `left_out`.
std::vector<v1::ObjectRule> ReadHotaObjects(std::string_view list, std::set<std::string>& left_out);

}  // namespace mapwright::homm3::rmg
