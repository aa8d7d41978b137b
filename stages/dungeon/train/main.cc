#include "stages/core/stage.h"
#include "stages/dungeon/train/train.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::dungeon::TrainPersona);
}
