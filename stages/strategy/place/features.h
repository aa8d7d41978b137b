// The features that must be placed, each with its variety and form.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/model/land.h"

namespace mapwright::strategy {

struct Building {
  Building(const v1::Profile::Kind& of_kind, const v1::Profile::Form& in_form, int in_zone);

  bool IsHome() const { return is_home; }
  bool IsMarker() const { return kind->name() == "marker"; }
  // Whether a road that comes to its entrance goes on into it.
  bool RoadRunsIn() const { return link != kNone || (kind->major() && !IsMarker()); }

  const v1::Profile::Kind* kind;
  const v1::Profile::Form* form;
  const v1::Profile::Role* role = nullptr;  // Null for the pieces of links.
  std::string variety;
  Footprint footprint;
  int zone;
  int player = 0;  // The one whose copy it is.
  int owner = kNone;
  std::optional<bool> fort;
  int origin = 0;
  int link = kNone;
  bool is_home = false;
  bool is_neutral_town = false;  // Of the homes' kind, and nobody's.
};

// The features of all zones. Corresponding ones follow one another in each group, clockwise.
struct Features {
  std::vector<Building> buildings;
  Groups groups;
  std::vector<int> homes;  // By player.
};

Features ListFeatures(const Land& land, Random& random);

v1::Placement::Piece ToPiece(const Building& building, Point entrance);

}  // namespace mapwright::strategy
