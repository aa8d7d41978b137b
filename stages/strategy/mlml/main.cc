#include "stages/core/stage.h"
#include "stages/strategy/mlml/mlml.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::strategy::Mlml);
}
