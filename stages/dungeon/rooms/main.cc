#include "stages/core/stage.h"
#include "stages/dungeon/rooms/rooms.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::EvolveRooms);
}
