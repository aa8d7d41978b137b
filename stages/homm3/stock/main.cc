#include "stages/core/stage.h"
#include "stages/homm3/stock/stock.h"

int main(int argc, char** argv) { return mapwright::RunStage(argc, argv, mapwright::homm3::Stock); }
