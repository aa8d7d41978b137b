#include "stages/core/stage.h"
#include "stages/dungeon/playtest/playtest.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::RunPlaytest);
}
