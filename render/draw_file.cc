#include "render/draw_file.h"

#include "proto/map.pb.h"
#include "render/render.h"
#include "stages/core/paths.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

absl::Status CheckJob(const ExportJob& job, const v1::RenderOptions& options) {
  if (options.sheet() && job.numbered) {
    return BadInput("--sheet puts all maps in one file; take {n} out of the name after -o");
  }
  if (!options.has_format() && !Extension(job.path).empty()) {
    return BadInput("cannot draw a ", Extension(job.path), " file; end ", job.path,
                    " in .png, .pdf or .svg");
  }
  if (job.maps.size() > 1 && !options.sheet() && options.format() != "pdf") {
    return BadInput("the input holds several maps, but a ", options.format(),
                    " file holds one; put {n} in the name after -o, use --sheet, or choose one "
                    "with mw-best");
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Exported> DrawFile(const ExportJob& job, const v1::RenderOptions& options) {
  MW_RETURN_IF_ERROR(CheckJob(job, options));
  MW_ASSIGN_OR_RETURN(Album album, Album::Create(options));
  for (size_t i = 0; i < job.maps.size(); ++i) {
    MW_RETURN_IF_ERROR(AboutMap(album.Add(job.maps[i]), i));
  }
  Exported exported;
  MW_ASSIGN_OR_RETURN(exported.bytes, album.Encode(options.format()));
  if (const std::string letters = album.LettersWithoutFont(); !letters.empty()) {
    exported.missed.push_back({Cat("the letters ", letters), "boxes, since no font has them",
                               "install one, such as fonts-noto, or choose another --name"});
  }
  return exported;
}

}  // namespace mapwright::render
