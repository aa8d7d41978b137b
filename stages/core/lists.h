// Counting and finding things in any container.
#pragma once

#include <algorithm>
#include <iterator>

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

}  // namespace mapwright
