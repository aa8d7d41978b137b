// How messages name a grid or a graph.
#pragma once

#include <string>
#include <string_view>

namespace mapwright {

// "the zone grid" for the noun "grid", whether `what` is "zone", "zone grid" or "the zone grid".
inline std::string TheNamed(std::string_view what, std::string_view noun) {
  std::string name = what.starts_with("the ") ? "" : "the ";
  name += what;
  if (!what.ends_with(noun)) name.append(" ").append(noun);
  return name;
}

}  // namespace mapwright
