// How far things are, in steps and in movement points.
//
// Zones meet only at their ends: gates, stairs and teleporters. So a search never leaves its zone,
// and a small graph of ends gives the distances between zones. All is worked out when first asked
// for, and a new building makes only its own zone's searches stale.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <vector>

#include "stages/geometry/search.h"
#include "stages/strategy/place/ground.h"
#include "stages/strategy/place/zone_grid.h"

namespace mapwright::strategy {

// How one gets into a building that does not stand yet.
struct Approach {
  // A cell of the open ring around it.
  struct Side {
    int offset = 0;        // From the entrance, in the zone's grid.
    unsigned inwards = 0;  // A bit for each direction of a step that comes from outside the ring.
    Ride onward;           // To the entrance.
  };

  int zone = 0;
  std::vector<Side> sides;
};

class Survey {
 public:
  // The ends that are joined at no cost have the same portal. A home is an end with its own.
  struct End {
    int cell = 0;
    int portal = 0;
  };

  explicit Survey(const Ground& ground);

  // Takes note of what changed in a box of a zone.
  void Update(const Ground& ground, int zone, Point low, Point high);
  void Update(const Ground& ground, int zone);
  void AddHome(int player, int zone, int entrance);
  // Runs all searches now, so that copies share them.
  void MeasureAll();

  const ZoneGrid& GridOf(int zone) const { return zones_[zone].grid; }
  // In an order that is the same in all the zone's copies, with the home last.
  const std::vector<End>& EndsOf(int zone) const { return zones_[zone].ends; }
  int HomePortal(int player) const { return Count(ends_at_) - kMaxPlayers + player; }

  // From an end to a cell of the same zone.
  int FromEnd(int zone, int end, int cell, Metric metric);
  // From one portal to another, and to a cell.
  Ride Between(int from, int to);
  int Distance(int portal, int zone, int cell, Metric metric);
  Ride FromHome(int player, int zone, int cell);
  // A shortest way to the cell, as a stretch for each zone. Ties go to the least sum of tolls.
  std::vector<std::vector<Point>> Way(int portal, int zone, int cell, Metric metric,
                                      const std::function<int(Point)>& toll);

  Approach ApproachTo(const Building& building) const;
  // From an end to the entrance, if the building stood there. It must fit. The result is a real
  // way's length, though rarely not the shortest.
  Ride IfBuilt(const Approach& approach, int end, int entrance);

 private:
  struct ZoneSurvey {
    ZoneGrid grid;
    std::vector<End> ends;
    std::vector<int> end_cells;                                       // In `grid`.
    std::vector<std::array<std::shared_ptr<const Field>, 2>> fields;  // By end and metric.
    std::vector<int> terrain_prices;  // By terrain, for the zone's first player.
    int ground_price = 0;             // Of most of the zone without a road, and with one if it may.
    int way_price = 0;
  };

  void AddEnd(int zone, End end);
  const Field& FieldOf(int zone, int end, Metric metric);
  const Routes& RoutesFrom(int portal, Metric metric);
  int ToPortal(int from, int to, Metric metric);
  // The end of the zone through which the way from the portal to the cell enters it.
  int LastEnd(int portal, int zone, int cell, Metric metric);

  Shape shape_;
  int road_price_;
  std::vector<ZoneSurvey> zones_;
  std::vector<std::vector<std::pair<int, int>>> ends_at_;  // By portal: zones, and their ends.
  std::vector<std::array<std::shared_ptr<const Routes>, 2>> routes_;  // By portal and metric.
};

}  // namespace mapwright::strategy
