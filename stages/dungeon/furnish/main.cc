#include "stages/core/stage.h"
#include "stages/dungeon/furnish/furnish.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::Furnish);
}
