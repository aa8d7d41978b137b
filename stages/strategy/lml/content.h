// What one player's part of the map holds, before it has any layout.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

#include "proto/strategy.pb.h"
#include "proto/strategy_options.pb.h"
#include "stages/core/random.h"

namespace mapwright::strategy {

inline constexpr int kUsualDial = 3;
// The room that a feature takes.
inline constexpr int kMajorCells = 110;
inline constexpr int kMinorCells = 62;

// In the order in which they lie from the start. Those after kBuffer are annexes, which the
// grammar leaves alone: each needs a particular neighbour.
enum class ZoneType : uint8_t { kLocal, kBuffer, kCave, kDeepCave, kWater, kCentre };

struct ZoneClass {
  ZoneType type = ZoneType::kLocal;
  int level = 1;

  friend auto operator<=>(const ZoneClass&, const ZoneClass&) = default;
};

struct Feature {
  std::string kind;
  std::string value;
  ZoneClass home;
  int level = 0;
  int cells = 0;       // The room that it takes, which is also its weight when a class is split.
  bool extra = false;  // Added for a handicap.
};

// How many features of a role each player should have, and has.
struct Quota {
  const v1::Profile::Kind* kind = nullptr;
  const v1::Profile::Role* role = nullptr;
  int fixed = 0;   // By the role's count.
  int scaled = 0;  // By its per_thousand and its dial.
  int capped = 0;  // Of `scaled`, those that the game's limit takes away.
  int got = 0;
  int astray = 0;  // Of `got`, those in a zone that the role does not name.
};

struct Content {
  std::vector<ZoneClass> zones;  // Sorted.
  std::vector<Feature> features;
  std::vector<Quota> quotas;  // They point into the layout's profile.
  double zone_cells = 0;      // The mean area of a zone.
  double dry_share = 1;       // What coasts and harbours leave of it.
};

// Zone classes, outers and the features that the profile's roles ask for.
Content ChooseContent(const v1::LmlOptions& options, const v1::LogicLayout& layout, int zone_cells,
                      int most_outers, Random& random);

// The setting of the role's dial, and the factor that it puts on `per_thousand`.
int DialOf(const v1::LmlOptions& options, const v1::Profile::Role& role);
double AmountScale(int dial);

// Adds features to the local zones for a handicap, within the game's limits.
void Enrich(const v1::LogicLayout& layout, Random& random, Content& content);

}  // namespace mapwright::strategy
