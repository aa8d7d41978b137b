// The `main` of every stage and exporter in the tables. Each is linked with one of them.
#include "stages/core/stage.h"
#include "stages/core/toolbox.h"

int main(int argc, char** argv) {
  const mapwright::Toolbox& linked = mapwright::Linked();
  return linked.stages.empty()
             ? mapwright::internal::Run(argc, argv, linked.exporters.begin()->second)
             : mapwright::internal::Run(argc, argv, linked.stages.begin()->second);
}
