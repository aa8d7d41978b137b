// The signs that a dungeon's picture and its legend share. Each is drawn around the origin.
#pragma once

#include "render/draw/painter.h"
#include "render/dungeon/fixtures.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/key/key.h"

namespace mapwright::render {

// How much a mark is enlarged so that one cell of it takes at least `points` on paper.
double Legible(const Canvas& canvas, double points, double most);

DoorLook LookOf(const dungeon::Door& door);
// A door that is `width` cells wide and turned by `radians`, with the letter of its lock, the S of
// a secret and the sign of a trap.
void DrawMarkedDoor(Canvas& canvas, const dungeon::Door& door, double radians, int width = 1);
void DrawDoorTrap(Canvas& canvas, Vec at, double size);

// The number, from 1, of the floor to which stairs lead.
void DrawStairsLabel(Canvas& canvas, int floor);
void DrawSpawnMark(Canvas& canvas, int digit);
Icon IconOf(dungeon::StoryMark::Kind kind);

// A room's number as a symbol for a legend or key.
Symbol NumberSymbol(std::string number, Rank rank);

}  // namespace mapwright::render
