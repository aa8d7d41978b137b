#include "proto/gloomhaven_options.pb.h"
#include "stages/core/stage.h"
#include "stages/gloomhaven/vgb/vgb.h"

int main(int argc, char** argv) {
  return mapwright::RunExporter(argc, argv, mapwright::gloomhaven::ToVgb);
}
