// Draws maps of any family, after any stage, as a PNG, PDF or SVG file.
//
//   v1::RenderOptions options;
//   options.set_format("pdf");
//   MW_ASSIGN_OR_RETURN(const std::string pdf, render::Render(map, options));
//
// The same map and options give the same bytes, given the same fonts and libraries.
#pragma once

#include <absl/status/statusor.h>

#include <memory>
#include <string>

namespace mapwright::v1 {
class Map;
class RenderOptions;
}  // namespace mapwright::v1

namespace mapwright::render {

absl::StatusOr<std::string> Render(const v1::Map& map, const v1::RenderOptions& options);

// The most maps in one PDF or contact sheet.
inline constexpr int kMaxMapsInFile = 1000;

// Maps on their way into one file, which can then be written in several formats.
class Album {
 public:
  // Refuses options that contradict each other.
  static absl::StatusOr<Album> Create(const v1::RenderOptions& options);
  Album(Album&& other) noexcept;
  Album& operator=(Album&& other) noexcept;
  ~Album();

  absl::Status Add(const v1::Map& map);

  // `format` is png, pdf or svg. Only a PDF or a contact sheet holds more than one map.
  absl::StatusOr<std::string> Encode(const std::string& format) const;

  // Some of the letters in the maps' text that no installed font has, and that show as boxes.
  std::string LettersWithoutFont() const;

 private:
  struct Contents;
  explicit Album(std::unique_ptr<Contents> contents);

  std::unique_ptr<Contents> contents_;
};

}  // namespace mapwright::render
