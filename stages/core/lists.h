// Counting, finding and naming things in any container.
#pragma once

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

namespace mapwright {

// A container's size as the int by which everything here is indexed.
template <typename Items>
constexpr int Count(const Items& items) {
  return static_cast<int>(std::size(items));
}

// The index of the first item that equals `wanted`, or the count if none does.
template <typename Items, typename Item>
int PlaceOf(const Items& items, const Item& wanted) {
  return static_cast<int>(std::find(items.begin(), items.end(), wanted) - items.begin());
}

template <typename Items, typename Item>
bool Holds(const Items& items, const Item& wanted) {
  return std::find(items.begin(), items.end(), wanted) != items.end();
}

// The name of a message, of a struct, or of a string, which is its own.
template <typename Item>
const std::string& NameOf(const Item& item) {
  if constexpr (requires { item.name(); }) {
    return item.name();
  } else if constexpr (requires { item.name; }) {
    return item.name;
  } else {
    return item;
  }
}

template <typename Items>
std::vector<std::string> NamesOf(const Items& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) names.push_back(NameOf(item));
  return names;
}

}  // namespace mapwright
