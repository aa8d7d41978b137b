#include "stages/strategy/model/land.h"

#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

absl::StatusOr<Link> ReadLink(const Land& land, const v1::Partition::Link& message,
                              const Edge& edge) {
  const Point from = ToPoint(message.from());
  const Point to = ToPoint(message.to());
  if (!land.shape().Contains(from) || !land.shape().Contains(to))
    return BadInput("lies outside the map");
  const Link link = {land.shape().Index(from), land.shape().Index(to), message.kind() == "teleport",
                     message.channel()};
  if (message.kind() == "gate" || message.kind() == "harbour") {
    if (!link.IsGap() || land.cells[from] != symbol::kGap)
      return BadInput("needs both its ends on one G of the grid");
    return link;
  }
  if (link.teleport
          ? link.channel < 0 || link.channel >= ChannelCount(*land.plan.profile)
          : message.kind() != "stairs" || Named(land.plan.profile->kinds(), "stairs") == nullptr) {
    return BadInput("is of a kind or channel that the game lacks");
  }
  const auto clear = [&](Point at, int zone) {
    return AllInBox(land.shape(), at - Point{2, 2}, at + Point{2, 2}, [&](int cell) {
      return land.cells[cell] == symbol::kOpen && land.zones[cell] == zone;
    });
  };
  if (!clear(from, edge.from) || !clear(to, edge.to))
    return BadInput("needs two open cells of its zone all round each end");
  return link;
}

absl::StatusOr<Piece> ReadPiece(const Land& land, const v1::Placement::Piece& message) {
  MW_RETURN_IF_ERROR(ValidateFootprint(message.footprint()));
  Piece piece = {&message, FootprintOf(message.footprint())};
  const Point at = ToPoint(message.entrance());
  const v1::Profile::Kind* kind = Named(land.plan.profile->kinds(), message.kind());
  if (kind == nullptr) return BadInput("the game has no kind '", message.kind(), "'");
  if (message.zone() < 0 || message.zone() >= Count(land.plan.zones))
    return BadInput("there is no zone ", message.zone());
  const Point margin = message.has_link() ? Point() : Point{1, 1};
  if (!land.shape().Contains(at) || !land.shape().Contains(at + piece.footprint.low - margin) ||
      !land.shape().Contains(at + piece.footprint.high + margin)) {
    return BadInput("it must lie inside the map");
  }
  piece.entrance = land.shape().Index(at);
  const v1::Profile::Role* role = Named(kind->roles(), message.role());
  if (role != nullptr && !role->exact() && !message.has_link() &&
      (!kind->major() || message.role() == "artifact"))
    piece.post = land.shape().Index(at + kPostStep);
  if (message.role() == "monster") piece.post = piece.entrance;
  return piece;
}

}  // namespace

std::vector<int> Land::PostsOf(const Link& link) const {
  if (link.IsGap()) return {link.from};
  if (link.teleport) return {link.from + shape().width, link.to + shape().width};
  return {std::min(link.from, link.to) + shape().width};
}

absl::StatusOr<Land> ReadLand(const v1::LogicLayout& layout, const v1::Graph& graph,
                              const v1::Partition& partition) {
  Land land;
  MW_ASSIGN_OR_RETURN(land.plan, ReadPlan(layout, graph));
  MW_ASSIGN_OR_RETURN(land.zones, ReadNumbers(partition.zones(), "zone", Count(land.plan.zones)));
  MW_ASSIGN_OR_RETURN(
      land.terrain, ReadNumbers(partition.terrain(), "terrain", layout.profile().terrains_size()));
  MW_ASSIGN_OR_RETURN(land.cells,
                      ReadSymbols(partition.cells(), "partition's cell", symbol::kOfPartition));
  MW_RETURN_IF_ERROR(ExpectShape(land.zones.shape(), land.shape(), "zone"));
  MW_RETURN_IF_ERROR(ExpectShape(land.terrain.shape(), land.shape(), "terrain"));
  MW_RETURN_IF_ERROR(ExpectShape(land.cells.shape(), land.shape(), "partition's cell"));
  std::vector<uint8_t> wet(layout.profile().terrains_size());
  for (const int terrain : TerrainsFor(layout.profile(), "water")) wet[terrain] = 1;
  land.water = Grid<uint8_t>(land.shape());
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (land.terrain[cell] == kNone ||
        (land.zones[cell] == kNone && land.cells[cell] != symbol::kRock)) {
      const Point at = land.shape().At(cell);
      return BadInput("the cell at (", at.x, ", ", at.y, ", ", at.z,
                      ") needs a terrain, and a zone unless it is rock");
    }
    land.water[cell] = wet[land.terrain[cell]];
  }
  if (partition.links_size() != Count(land.plan.edges)) {
    return BadInput("the partition has ", partition.links_size(), " links for ",
                    Count(land.plan.edges),
                    " edges; run mw-project again after changing the zone graph");
  }
  for (int i = 0; i < partition.links_size(); ++i) {
    const absl::StatusOr<Link> link = ReadLink(land, partition.links(i), land.plan.edges[i]);
    if (!link.ok()) return BadInput("link ", i, " ", link.status().message());
    land.links.push_back(*link);
  }
  return land;
}

absl::StatusOr<PlacedPieces> ReadPlacedPieces(const Land& land, const v1::Placement& placement) {
  PlacedPieces placed;
  MW_ASSIGN_OR_RETURN(placed.cells,
                      ReadSymbols(placement.cells(), "placement's cell", symbol::kOfPlacement));
  MW_RETURN_IF_ERROR(ExpectShape(placed.cells.shape(), land.shape(), "placement's cell"));
  for (int cell = 0; cell < placed.cells.size(); ++cell) {
    if ((land.cells[cell] == symbol::kWall || land.cells[cell] == symbol::kRock) &&
        placed.cells[cell] != symbol::kWall) {
      return BadInput(
          "the placement opens a border; run mw-place again after changing the partition");
    }
  }
  if (placement.pieces_size() > kMaxFeatures + 2 * kMaxLinks)
    return BadInput("the placement is past the limit of ", kMaxFeatures + 2 * kMaxLinks, " pieces");
  placed.watched = Grid<uint8_t>(land.shape());
  const auto watch = [&](int post) {
    ForNear(land.shape(), land.shape().At(post), 1, [&](int cell) { placed.watched[cell] = 1; });
  };
  for (const v1::Placement::Piece& message : placement.pieces()) {
    const absl::StatusOr<Piece> piece = ReadPiece(land, message);
    if (!piece.ok())
      return BadInput("piece ", Count(placed.pieces), ": ", piece.status().message());
    placed.pieces.push_back(*piece);
    if (piece->post != kNone) watch(piece->post);
  }
  for (const Link& link : land.links) {
    for (const int post : land.PostsOf(link)) watch(post);
  }
  return placed;
}

}  // namespace mapwright::strategy
