#include "proto/gloomhaven_options.pb.h"
#include "stages/core/stage.h"
#include "stages/gloomhaven/scenario/evolve_scenario.h"

int main(int argc, char** argv) {
  return mapwright::RunStage(argc, argv, mapwright::gloomhaven::EvolveScenario);
}
