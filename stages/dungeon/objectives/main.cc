#include "stages/core/stage.h"
#include "stages/dungeon/objectives/objectives.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::ChooseObjectives);
}
