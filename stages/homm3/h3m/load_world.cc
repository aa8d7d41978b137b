#include "stages/homm3/h3m/load_world.h"

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/reader.h"

namespace mapwright::homm3 {
namespace {

// As in the editor's files, a hero who starts in a town has the town's anchor.
void AddStartingHeroes(World& world) {
  for (const Player& player : world.players) {
    if (player.hero == kAnyHero || !player.main_town) continue;
    const Template* town = FindTemplate(object_class::kRandomTown, 0, Terrain::kGrass);
    world.objects.push_back(
        {.shape = FindTemplate(object_class::kHero, ClassOfHero(player.hero), Terrain::kGrass),
         .at = *player.main_town - town->Entrance(),
         .owner = player.colour,
         .content = player.hero});
  }
}

}  // namespace

absl::StatusOr<World> LoadWorld(const v1::Map& map) {
  if (!map.has_h3m()) {
    MW_ASSIGN_OR_RETURN(World world, BuildWorld(map));
    AddStartingHeroes(world);
    return world;
  }
  MW_ASSIGN_OR_RETURN(World world, ReadH3m(map.h3m().h3m()));
  MW_RETURN_IF_ERROR(CheckEntrances(world));
  return world;
}

}  // namespace mapwright::homm3
