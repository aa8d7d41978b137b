// One zone of a template, as a card.
#pragma once

#include <string>
#include <vector>

#include "proto/common.pb.h"
#include "render/draw/painter.h"

namespace mapwright::render {

// "500", "3k" or "12.5k".
std::string ShortValue(int value);

// What stands in a link: its value, or a word.
std::string GuardOf(const v1::Graph::Edge& edge);

class ZoneCard {
 public:
  ZoneCard(const v1::Graph& graph, int zone);

  Box BoxAround(Vec centre) const;
  void Draw(Canvas& canvas, Vec centre) const;
  // A picture and a name for each sort of town or mine on it.
  std::vector<Entry> Legend() const;

 private:
  struct Tally {
    Entry sort;
    int count = 0;
  };

  int TallyRows() const;

  v1::Graph::Node node_;
  std::string name_;
  std::string caption_;
  std::vector<Tally> tallies_;
  std::vector<Entry> lines_;  // Bands, and links to the other level.
};

}  // namespace mapwright::render
