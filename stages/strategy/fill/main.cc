#include "stages/core/stage.h"
#include "stages/strategy/fill/fill.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::strategy::Fill);
}
