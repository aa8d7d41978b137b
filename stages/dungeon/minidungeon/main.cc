#include "stages/core/stage.h"
#include "stages/dungeon/minidungeon/minidungeon.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::EvolveMinidungeon);
}
