// mw-to-markdown: a dungeon's key, for notes and wikis.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/encounters_options.pb.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// CommonMark, which a script can rely on: the first line is the title. Each room has a `##` heading
// that starts with its number, and no other heading starts with a digit. Each fight of
// mw-encounters, and nothing else, is one line that starts with "Encounter" and ends in its
// creatures, as in "Encounter (low, 850 XP): 1 × Ghast, 2 × Ghoul". A user's text stays text.
absl::StatusOr<std::string> ToMarkdown(const v1::Map& map, const v1::MarkdownOptions& options);

}  // namespace mapwright::dungeon
