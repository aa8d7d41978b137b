#include "stages/core/stage.h"
#include "stages/strategy/lml/lml.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::strategy::Lml);
}
