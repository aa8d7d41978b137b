#include "stages/homm3/dress/dress.h"

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/dress/scenery.h"
#include "stages/homm3/world/build_world.h"

namespace mapwright::homm3 {
namespace {

absl::StatusOr<Grid<uint8_t>> ReadBorders(const v1::Partition& partition, const Shape& shape) {
  MW_ASSIGN_OR_RETURN(const Grid<char> cells, ReadSymbols(partition.cells(), "the border grid"));
  MW_RETURN_IF_ERROR(ExpectShape(cells.shape(), shape, "the border grid"));
  Grid<uint8_t> borders(shape);
  for (int cell = 0; cell < cells.size(); ++cell) borders[cell] = cells[cell] == '#' ? 1 : 0;
  return borders;
}

// What `dressed` has more than `bare`.
v1::Dressing Difference(const World& bare, const World& dressed) {
  v1::Dressing dressing;
  for (size_t i = bare.objects.size(); i < dressed.objects.size(); ++i) {
    v1::Dressing::Scenery& piece = *dressing.add_scenery();
    piece.set_sprite(dressed.objects[i].shape->def);
    *piece.mutable_anchor() = ToPosition(dressed.objects[i].at);
  }
  Grid<char> rivers(bare.shape(), '.');
  Grid<char> paint(bare.shape(), '.');
  for (int cell = 0; cell < rivers.size(); ++cell) {
    const Tile& tile = dressed.tiles[cell];
    if (tile.river != 0) rivers[cell] = static_cast<char>('0' + tile.river);
    if (tile.terrain != bare.tiles[cell].terrain) {
      paint[cell] = static_cast<char>('0' + static_cast<int>(tile.terrain));
    }
  }
  *dressing.mutable_rivers() = WriteSymbols(rivers);
  *dressing.mutable_terrain() = WriteSymbols(paint);
  return dressing;
}

}  // namespace

absl::StatusOr<v1::Dressing> Dress(const v1::Map& map, const v1::DressOptions& /*options*/,
                                   Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const World bare, BuildUndressedWorld(map));
  MW_ASSIGN_OR_RETURN(const Grid<uint8_t> borders, ReadBorders(map.partition(), bare.shape()));
  MW_ASSIGN_OR_RETURN(const World dressed, AddScenery(bare, borders, random, scores));
  v1::Dressing dressing = Difference(bare, dressed);
  dressing.set_picture_seed(random.Bits());
  return dressing;
}

}  // namespace mapwright::homm3
