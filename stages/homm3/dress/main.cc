#include "stages/core/stage.h"
#include "stages/homm3/dress/dress.h"

int main(int argc, char** argv) { return mapwright::RunStage(argc, argv, mapwright::homm3::Dress); }
