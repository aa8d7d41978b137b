// Words for messages, reports and legends.
#pragma once

#include <string>
#include <string_view>

namespace mapwright {

// With a capital in place of a first ASCII letter.
std::string Capitalised(std::string_view text);

// "Dead trees" for the name "dead-trees" or "dead_trees".
std::string AsLabel(std::string_view name);

// "1 step" or "2 steps".
std::string Counted(int count, std::string_view noun);

// `text` without line breaks or other control characters, so that it cannot steer a terminal or
// break a table.
std::string OneLine(std::string_view text);

}  // namespace mapwright
