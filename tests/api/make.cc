// make FAMILY [NAME=VALUE...] [FILE...]: the library's call, to compare with the commands.
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "stages/pipeline/pipeline.h"

int main(int argc, char** argv) {
  mapwright::pipeline::Request request = {argc > 1 ? argv[1] : ""};
  for (int i = 2; i < argc; ++i) {
    const std::string word = argv[i];
    const size_t equals = word.find('=');
    if (equals == std::string::npos) {
      request.outputs.push_back(word);
    } else {
      request.flags.emplace_back(word.substr(0, equals), word.substr(equals + 1));
    }
  }
  const auto result = mapwright::pipeline::Make(request);
  if (!result.ok()) {
    std::cerr << result.status().message() << '\n';
    return 1;
  }
  for (const auto& file : result->files) std::ofstream(file.path, std::ios::binary) << file.bytes;
}
