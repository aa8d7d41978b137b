#include "stages/core/stage.h"
#include "stages/strategy/project/project.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::strategy::Project);
}
