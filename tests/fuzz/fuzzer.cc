// libFuzzer's entry points. The environment variable MW_FUZZ_TARGET names the target, and without
// it the program lists the names. The target's seeds are written to the folder MW_FUZZ_SEEDS.
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>

#include "tests/fuzz/targets.h"

namespace {

const mapwright::fuzz::Target* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* name = std::getenv("MW_FUZZ_TARGET");
  for (const mapwright::fuzz::Target& target : mapwright::fuzz::Targets()) {
    if (name == nullptr) std::cout << target.name << '\n';
    if (name != nullptr && target.name == name) chosen = &target;
  }
  if (chosen == nullptr) std::exit(name == nullptr ? 0 : 2);

  // This also makes the samples, whose time must not count against the first input.
  const char* folder = std::getenv("MW_FUZZ_SEEDS");
  int number = 0;
  for (const std::string& seed : chosen->seeds()) {
    if (folder == nullptr) break;
    std::ofstream(std::string(folder) + "/seed-" + std::to_string(number++), std::ios::binary)
        << seed;
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  chosen->run({reinterpret_cast<const char*>(data), size});
  return 0;
}
