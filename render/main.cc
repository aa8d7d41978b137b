// mw-render. Each output is a file for each map if its name holds {n}, and else one for all.
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "proto/render_options.pb.h"
#include "render/render.h"
#include "stages/core/command.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

struct Output {
  std::string path;
  std::string format;
};

absl::StatusOr<Output> OutputNamed(const std::string& path, const v1::RenderOptions& options) {
  if (IsTerminal(path)) return BadInput("a picture cannot go to a terminal; give -o map.png");
  if (options.sheet() && IsNumbered(path)) {
    return BadInput("--sheet puts all maps in one file; take {n} out of ", path);
  }
  const std::string extension = Extension(path);
  if (extension == ".png" || extension == ".pdf" || extension == ".svg") {
    return Output{path, extension.substr(1)};
  }
  if (extension.empty() || options.has_format()) return Output{path, options.format()};
  return BadInput("cannot draw a ", extension, " file; end ", path, " in .png, .pdf or .svg");
}

class Drawing {
 public:
  Drawing(const v1::RenderOptions& options, Album album)
      : options_(options), album_(std::move(album)) {}

  absl::Status Run(const Invocation& invocation) {
    for (const std::string& path : invocation.outputs) {
      MW_ASSIGN_OR_RETURN(Output output, OutputNamed(path, options_));
      (IsNumbered(path) ? numbered_ : shared_).push_back(std::move(output));
    }
    // An album takes its maps in order, so only files of their own are drawn side by side.
    Invocation reading = invocation;
    if (!shared_.empty()) reading.threads = 1;
    MW_RETURN_IF_ERROR(ForEachMapInParallel(
        reading, [&](v1::Map& map, const Record& record) { return Draw(map, record.position); }));
    for (const Output& output : shared_) {
      MW_ASSIGN_OR_RETURN(const std::string bytes, album_.Encode(output.format));
      MW_RETURN_IF_ERROR(files_.Write(output.path, bytes));
    }
    return files_.Commit();
  }

 private:
  absl::StatusOr<Finish> Draw(const v1::Map& map, size_t position) {
    for (const Output& output : shared_) {
      if (position == 0 || options_.sheet() || output.format == "pdf") continue;
      return BadInput("the input holds several maps, but a ", output.format,
                      " file holds one; put {n} in the name after -o, use --sheet, or choose one "
                      "with mw-best");
    }
    if (!shared_.empty()) MW_RETURN_IF_ERROR(album_.Add(map));
    std::vector<std::pair<std::string, std::string>> pictures;
    for (const Output& output : numbered_) {
      v1::RenderOptions options = options_;
      options.set_format(output.format);
      MW_ASSIGN_OR_RETURN(std::string bytes, Render(map, options));
      pictures.emplace_back(Numbered(output.path, position), std::move(bytes));
    }
    return [this, pictures = std::move(pictures)]() -> absl::Status {
      for (const auto& [path, bytes] : pictures) MW_RETURN_IF_ERROR(files_.Write(path, bytes));
      return absl::OkStatus();
    };
  }

  const v1::RenderOptions& options_;
  Album album_;
  std::vector<Output> numbered_;
  std::vector<Output> shared_;
  OutputFiles files_;
};

absl::Status DrawAll(const v1::RenderOptions& options, const Invocation& invocation) {
  MW_ASSIGN_OR_RETURN(Album album, Album::Create(options));
  return Drawing(options, std::move(album)).Run(invocation);
}

}  // namespace
}  // namespace mapwright::render

int main(int argc, char** argv) {
  mapwright::v1::RenderOptions options;
  return mapwright::RunCommand(
      argc, argv, options, nullptr,
      [&](const mapwright::Invocation& invocation) {
        return mapwright::render::DrawAll(options, invocation);
      },
      /*several_outputs=*/true);
}
