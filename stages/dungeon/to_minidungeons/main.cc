#include "stages/core/stage.h"
#include "stages/dungeon/to_minidungeons/to_minidungeons.h"

int main(int argc, char** argv) {
  return mapwright::RunExporter(argc, argv, mapwright::dungeon::WriteMinidungeons);
}
