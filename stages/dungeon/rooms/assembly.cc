#include "stages/dungeon/rooms/assembly.h"

#include <algorithm>

namespace mapwright::dungeon {
namespace {

constexpr int kMiddle = kAssemblySide / 2 + 24;  // In the middle of a strip.

}  // namespace

Assembly::Assembly(const TileSet& set, const Brief& brief)
    : set_(set),
      brief_(brief),
      claimed_(Word(kAssemblySide + 64, 0)),
      buckets_(Bucket(-1, -1) + 1, -1) {
  const auto counted = [](const Blueprint& tile) { return tile.count != kAnyCount; };
  if (std::any_of(set.tiles.begin(), set.tiles.end(), counted)) uses_.resize(set.tiles.size());
}

bool Assembly::CountsAllow(int tile) const {
  const Blueprint& blueprint = set_.tiles[tile];
  if (blueprint.count != kAnyCount) return Due(tile) > 0;
  if (brief_.pieces - Count(pieces_) <= due()) return false;
  if (blueprint.kind == Kind::kEvent) return brief_.events - tally_.events > tally_.events_due;
  return blueprint.kind != Kind::kRoom || RoomsLeft() > tally_.rooms_due;
}

void Assembly::Clear() {
  for (int x = tally_.low.x & ~63; x < tally_.high.x; x += 64) {
    std::fill_n(&claimed_[Word(x, tally_.low.y)], tally_.high.y - tally_.low.y, 0);
  }
  for (const Door& door : doors_) buckets_[Bucket(door.x, door.y)] = -1;
  pieces_.clear();
  doors_.clear();
  tally_ = {.low = {kMiddle, kMiddle},
            .high = {kMiddle, kMiddle},
            .rooms_due = set_.CountsOf(Kind::kRoom),
            .events_due = set_.CountsOf(Kind::kEvent)};
  std::fill(uses_.begin(), uses_.end(), 0);
  beginning_.reset();
}

void Assembly::Restart() {
  if (!beginning_) {
    Build(brief_.frozen);
    beginning_ = {claimed_, pieces_, doors_, uses_, tally_};
    return;
  }
  for (int x = tally_.low.x & ~63; x < tally_.high.x; x += 64) {
    const int word = Word(x, tally_.low.y);
    std::copy_n(&beginning_->claimed[word], tally_.high.y - tally_.low.y, &claimed_[word]);
  }
  for (int at = Count(doors_) - 1; at >= Count(beginning_->doors); --at) {
    int& bucket = buckets_[Bucket(doors_[at].x, doors_[at].y)];
    bucket = bucket == at ? doors_[at].next : bucket;
  }
  pieces_ = beginning_->pieces;
  doors_ = beginning_->doors;
  uses_ = beginning_->uses;
  tally_ = beginning_->tally;
}

bool Assembly::Build(const std::vector<Joint>& tree) {
  Clear();
  Add({.at = -1, .tile = tree[0].tile, .door = -1, .x = kMiddle, .y = kMiddle},
      {.joint = {.tile = tree[0].tile}, .source = true});
  for (const Joint& joint : std::span(tree).subspan(1)) {
    const int at = pieces_[joint.parent].first_door + joint.parent_door;
    const std::optional<Spot> spot =
        IsAvailable(at) ? Fit(at, joint.tile, joint.door) : std::nullopt;
    if (!spot) return false;
    Place(*spot);
  }
  return true;
}

std::optional<Assembly::Spot> Assembly::Fit(int at, int tile, int door) const {
  const Door& host = doors_[at];
  const Blueprint& blueprint = set_.tiles[tile];
  const int turn = (host.side + 2 - blueprint.poses[0].doors[door].side) & 3;
  const Pose& pose = blueprint.poses[turn];
  int x = host.x - pose.doors[door].x;
  int y = host.y - pose.doors[door].y;
  if (host.width != pose.doors[door].width) {
    (host.side % 2 == 0 ? x : y) += (host.width - pose.doors[door].width) / 2;
  }
  const int width = pose.drawing.width();
  const int height = pose.drawing.height();
  if (std::min(x, y) < 1 || std::max(x + width, y + height) >= kAssemblySide) return std::nullopt;

  const uint64_t* strip = &claimed_[Word(x, y)];
  const int shift = x & 63;
  uint64_t clash = 0;
  for (int row = 1; row < height - 1; ++row) {
    clash |=
        (strip[row] >> shift | strip[kAssemblySide + row] << 1 << (63 - shift)) & pose.floor[row];
  }
  if (clash != 0) return std::nullopt;
  return Spot{at, tile, door, turn, x, y};
}

int Assembly::Facing(int x, int y, int side) const {
  int at = buckets_[Bucket(x, y)];
  while (at >= 0 && (doors_[at].x != x || doors_[at].y != y || doors_[at].side != (side ^ 2))) {
    at = doors_[at].next;
  }
  return at;
}

bool Assembly::MeetsAnother(const Spot& spot) const {
  const int host = doors_[spot.at].piece;
  const std::vector<Pose::Door>& doors = set_.tiles[spot.tile].poses[spot.turn].doors;
  return std::any_of(doors.begin(), doors.end(), [&](const Pose::Door& door) {
    const int other = Facing(spot.x + door.x, spot.y + door.y, door.side);
    return other >= 0 && doors_[other].piece != host &&
           pieces_[doors_[other].piece].region == pieces_[host].region;
  });
}

void Assembly::Place(const Spot& spot) {
  const int parent = doors_[spot.at].piece;
  const Piece& host = pieces_[parent];
  const Blueprint& blueprint = set_.tiles[spot.tile];
  const bool event = blueprint.kind == Kind::kEvent;
  const bool source = event && brief_.layout != Layout::kCompact;
  Add(spot, {.joint = {spot.tile, parent, spot.at - host.first_door, spot.door},
             .region = event && brief_.layout == Layout::kRegions ? tally_.events + 1 : host.region,
             .distance = source ? 0 : host.distance + blueprint.size,
             .source = source});
}

void Assembly::Add(const Spot& spot, Piece piece) {
  const Blueprint& blueprint = set_.tiles[spot.tile];
  const Pose& pose = blueprint.poses[spot.turn];
  const int index = Count(pieces_);
  const int height = pose.drawing.height();
  piece.kind = blueprint.kind;
  piece.turn = spot.turn;
  piece.x = spot.x;
  piece.y = spot.y;
  piece.size = blueprint.size;
  piece.first_door = Count(doors_);
  piece.end_door = piece.first_door + Count(pose.doors);
  pieces_.push_back(piece);
  tally_.area += blueprint.area;
  tally_.rooms += piece.kind != Kind::kHallway ? 1 : 0;
  tally_.events += piece.kind == Kind::kEvent ? 1 : 0;
  if (Due(spot.tile) > 0) {
    ++uses_[spot.tile];
    --(piece.kind == Kind::kEvent ? tally_.events_due : tally_.rooms_due);
  }

  uint64_t* strip = &claimed_[Word(spot.x, spot.y)];
  const int shift = spot.x & 63;
  for (int row = 0; row < height; ++row) {
    const uint64_t claim = pose.claim[row];
    strip[row] |= claim << shift;
    strip[kAssemblySide + row] |= claim >> 1 >> (63 - shift);
  }
  tally_.low = {std::min(tally_.low.x, spot.x), std::min(tally_.low.y, spot.y)};
  tally_.high = {std::max(tally_.high.x, spot.x + pose.drawing.width()),
                 std::max(tally_.high.y, spot.y + height)};

  const bool sealed = piece.kind == Kind::kEvent && brief_.layout != Layout::kRegions;
  for (const Pose::Door& door : pose.doors) {
    doors_.push_back(
        {spot.x + door.x, spot.y + door.y, door.side, door.width, index, sealed ? kShut : kOpen});
  }
  if (spot.at >= 0) Link(piece.first_door + spot.door, spot.at);
  for (int at = piece.first_door; at < piece.end_door; ++at) {
    Door& door = doors_[at];
    if (door.leads_to != kOpen) continue;
    int& bucket = buckets_[Bucket(door.x, door.y)];
    if (bucket >= 0) MeetByChance(at);
    door.next = bucket;
    bucket = at;
  }
  if (pieces_[index].links > 1 || piece.source) Shorten(index);
}

void Assembly::MeetByChance(int at) {
  const Door& door = doors_[at];
  const int other = Facing(door.x, door.y, door.side);
  if (other < 0) return;
  Piece& piece = pieces_[door.piece];
  const int neighbour = doors_[other].piece;
  if (pieces_[neighbour].region != piece.region) return;
  for (int own = piece.first_door; own < piece.end_door; ++own) {
    if (doors_[own].leads_to == neighbour) return;
  }
  Link(at, other);
  ++tally_.loops;
  piece.distance = std::min(piece.distance, pieces_[neighbour].distance + piece.size);
}

void Assembly::Link(int a, int b) {
  doors_[a].leads_to = doors_[b].piece;
  doors_[b].leads_to = doors_[a].piece;
  ++pieces_[doors_[a].piece].links;
  ++pieces_[doors_[b].piece].links;
}

// Passes on the distances that a new loop or source has made shorter.
void Assembly::Shorten(int piece) {
  queue_.assign(1, piece);
  for (size_t head = 0; head < queue_.size(); ++head) {
    const Piece& from = pieces_[queue_[head]];
    for (int at = from.first_door; at < from.end_door; ++at) {
      if (doors_[at].leads_to < 0) continue;
      Piece& to = pieces_[doors_[at].leads_to];
      if (to.region != from.region || from.distance + to.size >= to.distance) continue;
      to.distance = from.distance + to.size;
      queue_.push_back(doors_[at].leads_to);
    }
  }
}

Point Assembly::CentreOf(const Piece& piece) const {
  const Grid<char>& drawing = PoseOf(piece).drawing;
  return {piece.x + drawing.width() / 2, piece.y + drawing.height() / 2};
}

int Assembly::Reach() const {
  int reach = 0;
  for (int i = 0; i < Count(pieces_); ++i) {
    if (IsLimited(i)) reach = std::max(reach, pieces_[i].distance);
  }
  return reach;
}

std::vector<Joint> Assembly::UsefulTree() const {
  std::vector<int> links;
  links.reserve(pieces_.size());
  for (const Piece& piece : pieces_) links.push_back(piece.links);
  const auto is_idle = [&](int i) {
    return IsLimited(i) && pieces_[i].kind == Kind::kHallway && links[i] == 1;
  };
  for (int i = Count(pieces_) - 1; i > 0; --i) {
    if (is_idle(i)) --links[pieces_[i].joint.parent];
  }
  std::vector<Joint> tree;
  std::vector<int> new_index(pieces_.size());
  for (int i = 0; i < Count(pieces_); ++i) {
    if (is_idle(i)) continue;
    new_index[i] = Count(tree);
    tree.push_back(pieces_[i].joint);
    tree.back().parent = new_index[tree.back().parent];
  }
  return tree;
}

}  // namespace mapwright::dungeon
