#include "stages/core/stage.h"
#include "stages/homm3/to_h3m/to_h3m.h"

int main(int argc, char** argv) {
  return mapwright::RunExporter(argc, argv, mapwright::homm3::ToH3m);
}
