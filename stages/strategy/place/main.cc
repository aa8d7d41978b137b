#include "stages/core/stage.h"
#include "stages/strategy/place/place.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::strategy::Place);
}
