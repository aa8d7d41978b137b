#include "render/dungeon/marks.h"

#include <algorithm>
#include <string>
#include <utility>

namespace mapwright::render {

using dungeon::Door;
using dungeon::StoryMark;

double Legible(const Canvas& canvas, double points, double most) {
  return std::clamp(points / canvas.PointsPerUnit(), 1.0, most);
}

DoorLook LookOf(const Door& door) {
  if (door.secret) return DoorLook::kWall;
  if (door.kind == Door::kPortcullis) return DoorLook::kPortcullis;
  if (door.lock != 0 || door.barred) return DoorLook::kLocked;
  if (door.kind == Door::kOpening) return DoorLook::kNone;
  if (door.kind == Door::kArch) return DoorLook::kArch;
  return door.kind == Door::kSteel ? DoorLook::kSteel : DoorLook::kPlain;
}

void DrawMarkedDoor(Canvas& canvas, const Door& door, double radians, int width) {
  {
    const Canvas::Scope scope(canvas);
    canvas.Place({}, 1, radians);
    DrawDoor(canvas, LookOf(door), width);
  }
  const double size = 0.62 * Legible(canvas, 12, 1.7);
  if (door.secret) {
    const Vec at = {door.lock != 0 ? -size : 0, 0};
    canvas.Fill(Path().Rectangle(Box::Around(at, size * 1.05, size * 1.05)), kInk);
    canvas.Text("S", at, {.size = size, .bold = true, .colour = kWhite, .align = Align::kCentre});
  }
  if (door.lock != 0)
    DrawBadge(canvas, LockLetter(door.lock), {}, size, canvas.Pick(kGold, kWhite));
  if (door.trapped) DrawDoorTrap(canvas, {0.45, -0.45}, size);
}

void DrawDoorTrap(Canvas& canvas, Vec at, double size) {
  DrawBadge(canvas, "!", at, size, canvas.Pick(kAccent, kInk));
}

void DrawStairsLabel(Canvas& canvas, int floor) {
  const double size = 0.6 * Legible(canvas, 12, 1.6);
  const Box plate = Box::Around({0.5, 0.5}, size * 1.35, size);
  canvas.Shape(Path().Rectangle(plate, size / 4), kWhite, {kInk, size / 12});
  canvas.FittedText("F" + std::to_string(floor), plate.centre(), plate.width * 0.85,
                    {.size = size * 0.72, .bold = true, .align = Align::kCentre});
}

void DrawSpawnMark(Canvas& canvas, int digit) {
  canvas.Shape(Path().Regular({}, 0.45, 4), canvas.Pick(Rgb(0xd9e8c8), kWhite), {kInk, 0.04});
  canvas.Text(std::to_string(digit), {}, {.size = 0.45, .align = Align::kCentre});
}

Icon IconOf(StoryMark::Kind kind) {
  switch (kind) {
    case StoryMark::kPerson:
      return Icon::kHero;
    case StoryMark::kObject:
      return Icon::kGem;
    case StoryMark::kClue:
      return Icon::kScroll;
    case StoryMark::kPuzzle:
      break;
  }
  return Icon::kEye;
}

Symbol NumberSymbol(std::string number, Rank rank) {
  return [number = std::move(number), rank](Canvas& canvas) {
    const Canvas::Scope scope(canvas);
    canvas.Place({}, rank == Rank::kMain ? 0.62 : 0.8);
    DrawRoomNumber(canvas, number, rank);
  };
}

}  // namespace mapwright::render
