// A placement in the making. Copy it to try something.
#pragma once

#include <vector>

#include "stages/strategy/place/features.h"
#include "stages/strategy/place/ground.h"
#include "stages/strategy/place/survey.h"

namespace mapwright::strategy {

class Worksite {
 public:
  // The pieces of links must stand already.
  Worksite(Ground ground, const Features& features);

  const ZonePlan& plan() const { return ground_.plan(); }
  const Features& features() const { return *features_; }
  const Ground& ground() const { return ground_; }
  // For marks that change no distance.
  Ground& ground() { return ground_; }
  Survey& survey() { return survey_; }
  // Of a building, by its index in the features; kNone until it stands.
  int EntranceOf(int building) const { return entrances_[building]; }
  Ride FromHome(int player, int building) {
    return survey_.FromHome(player, features_->buildings[building].zone, entrances_[building]);
  }

  void Stand(int building, int entrance);
  // No road will be built in the zone, but for its gates.
  void ForbidRoads(int zone);

  // Keeps a shortest way from the portal to the cell open, so that its length cannot change.
  void ReserveWay(int portal, int zone, int cell, Metric metric);
  // The same by both metrics, with a road along the way of fewest points.
  void PaveWay(int portal, int zone, int cell);

 private:
  Ground ground_;
  Survey survey_;
  const Features* features_;
  std::vector<int> entrances_;
};

}  // namespace mapwright::strategy
