// Reads JSON in any letter case, and says where a value is wrong.
#pragma once

#include <absl/strings/match.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "stages/core/status.h"
#include "stages/gloomhaven/model/box.h"

namespace mapwright::gloomhaven {

// Hexes from the first tile, which keeps within kMaxCoordinate.
inline constexpr int kMaxSpread = 90;

// A JSON value and its path. The first refusal is kept, and a refused value reads as empty.
class Node {
 public:
  using Json = nlohmann::json;

  Node(const Json* value, std::string path, absl::Status* status)
      : value_(value), path_(std::move(path)), status_(status) {}

  void Refuse(std::string_view problem) const {
    constexpr size_t kShown = 120;
    if (!status_->ok()) return;
    const size_t cut = path_.size() > kShown ? path_.size() - kShown : 0;
    *status_ = BadInput(cut > 0 ? "..." : "", path_.substr(cut), ": ", problem);
  }

  bool Holds(const char* key) const { return Find(key) != nullptr; }
  Node operator[](const char* key) const {
    const Json* found = Find(key);
    if (found == nullptr) Refuse(Cat("expected an object with the field \"", key, "\""));
    return {found, Cat(path_, ".", key), status_};
  }
  std::string TextOr(const char* key) const { return Holds(key) ? (*this)[key].Text() : ""; }

  int WholeOr(const char* key, int low, int high) const {
    return Holds(key) ? (*this)[key].Whole(low, high) : 0;
  }
  // The entries of a list that may be absent.
  std::vector<Node> ItemsOf(const char* key, int most) const {
    return Holds(key) ? (*this)[key].Items(most) : std::vector<Node>{};
  }
  // The value of an enum by its name, or its first if there is no such field.
  template <typename Enum, size_t Size>
  Enum WordOr(const char* key, const std::array<std::string_view, Size>& names) const {
    if (!Holds(key)) return {};
    return static_cast<Enum>(
        (*this)[key].Among(std::vector<std::string>(names.begin(), names.end()), key));
  }

  std::vector<Node> Items(int most) const {
    std::vector<Node> items;
    if (value_ == nullptr || !value_->is_array()) {
      Refuse("expected a list");
    } else if (Count(*value_) > most) {
      Refuse(Cat("more than the limit of ", most, " entries"));
    } else if (status_->ok()) {
      for (const Json& item : *value_) {
        items.emplace_back(&item, Cat(path_, "[", items.size(), "]"), status_);
      }
    }
    return items;
  }

  std::string Text() const {
    if (value_ != nullptr && value_->is_string()) return value_->get<std::string>();
    Refuse("expected a string");
    return "";
  }
  double Number() const {
    if (value_ != nullptr && value_->is_number()) return value_->get<double>();
    Refuse("expected a number");
    return 0;
  }
  bool IsTrue() const { return value_ != nullptr && *value_ == true; }
  int Whole(int low, int high) const {
    const double number = Number();
    if (number >= low && number <= high && number == std::floor(number)) {
      return static_cast<int>(number);
    }
    Refuse(Cat("expected a whole number from ", low, " to ", high));
    return low;
  }
  int Coordinate() const { return Whole(-kMaxSpread, kMaxSpread); }
  Hex Place(const char* x, const char* y) const {
    const int column = (*this)[x].Coordinate();
    return HexAt(column, (*this)[y].Coordinate());
  }

  // The index of `name`, which is this node's text unless given.
  template <typename Item>
  int Among(const std::vector<Item>& items, const char* what, const std::string& name) const {
    const int index = IndexOf(items, BoxSpelling(name));
    if (index < 0 && status_->ok()) Refuse(UnknownName(what, name, NamesOf(items)));
    return std::max(index, 0);
  }
  template <typename Item>
  int Among(const std::vector<Item>& items, const char* what) const {
    return Among(items, what, Text());
  }
  template <size_t Size>
  int Among(const std::array<const char*, Size>& words, const char* what) const {
    return Among(std::vector<std::string>(words.begin(), words.end()), what);
  }

 private:
  const Json* Find(const char* key) const {
    if (value_ == nullptr || !value_->is_object()) return nullptr;
    if (const auto found = value_->find(key); found != value_->end()) return &*found;
    for (auto field = value_->begin(); field != value_->end(); ++field) {
      if (absl::EqualsIgnoreCase(field.key(), key)) return &*field;
    }
    return nullptr;
  }

  const Json* value_;
  std::string path_;
  absl::Status* status_;
};

}  // namespace mapwright::gloomhaven
