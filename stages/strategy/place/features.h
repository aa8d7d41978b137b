// The features that must be placed, each with its variety and form.
#pragma once

#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/model/land.h"

namespace mapwright::strategy {

struct Building {
  Building(const v1::Profile::Kind& of_kind, const v1::Profile::Form& in_form, int in_zone);

  const v1::Profile::Kind* kind;
  const v1::Profile::Form* form;
  const v1::Profile::Role* role = nullptr;  // Null for the pieces of links.
  std::string variety;
  Footprint footprint;
  // The cells around the footprint's box, each with its steps to the entrance.
  std::vector<std::pair<Point, int>> ring;
  int zone;
  int player = 0;  // The one whose copy it is.
  int origin = 0;
  int link = kNone;

  bool IsHome() const { return role != nullptr && role->name() == "start"; }
  bool IsMarker() const { return kind->name() == "marker"; }
};

// The features of all zones. Corresponding ones follow one another in each group, clockwise.
struct Features {
  std::vector<Building> buildings;
  Groups groups;
};

Features ListFeatures(const Land& land, Random& random);

v1::Placement::Piece ToPiece(const Building& building, Point entrance);

}  // namespace mapwright::strategy
