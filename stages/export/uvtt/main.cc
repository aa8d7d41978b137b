#include "stages/core/stage.h"
#include "stages/export/uvtt/uvtt.h"

int main(int argc, char** argv) {
  return mapwright::RunExporter(argc, argv, mapwright::dungeon::ToUvtt);
}
