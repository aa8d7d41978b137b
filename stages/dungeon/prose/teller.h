// Turns lines with slots and choices into prose that does not repeat itself.
//
//   Teller teller(random);
//   teller.Learn(tables.phrases());
//   teller.Set("boss", "the Ashen Bishop");
//   teller.Say("$boss {waits|sleeps}. $smell");  // The Ashen Bishop waits. It reeks of tallow.
//
// A slot takes the value that was Set, or else draws a line from the list of its name. No line of a
// list is drawn twice until all have been. A slot with neither stays as it is written.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "proto/dungeon_data.pb.h"
#include "stages/core/random.h"

namespace mapwright::dungeon {

using Lines = google::protobuf::RepeatedPtrField<std::string>;
using PhraseLists = google::protobuf::RepeatedPtrField<v1::Phrases>;

class Teller {
 public:
  using Accept = std::function<bool(std::string_view)>;

  // `random`, and all lines that are learnt, must outlive this.
  explicit Teller(Random& random) : random_(random) {}

  // Adds to the list of that name.
  void Learn(const std::string& list, const Lines& lines);
  // Adds each list, with `prefix` before its name.
  void Learn(const PhraseLists& lists, std::string_view prefix = "");
  bool Knows(std::string_view list) const { return lists_.contains(list); }
  // The value is used as it is, so it may be a user's text.
  void Set(const std::string& slot, std::string value) { values_[slot] = std::move(value); }

  std::string Fill(std::string_view line);
  // Fills the line, and starts each of its sentences with a capital.
  std::string Say(std::string_view line);
  // Says a line of a list that `accept` takes and that has not been drawn; empty if there is none.
  std::string SayNew(std::string_view list, const Accept& accept);
  // The same, but it repeats a line rather than say nothing.
  std::string SayAny(std::string_view list, const Accept& accept);

 private:
  // The first `left` lines have not been drawn.
  struct List {
    std::vector<const std::string*> lines;
    int left = 0;
  };

  void FillSlot(std::string_view name, std::string& text);

  Random& random_;
  std::map<std::string, List, std::less<>> lists_;
  std::map<std::string, std::string, std::less<>> values_;
};

}  // namespace mapwright::dungeon
