// Reads the stream of maps that flows between stages: binary, or its text or JSON view.
//
//   StreamReader reader({"maps.pb"});
//   while (true) {
//     MW_ASSIGN_OR_RETURN(const std::optional<Record> record, reader.Next());
//     if (!record) break;
//     v1::Map map;
//     MW_RETURN_IF_ERROR(ParseMap(*record, map));
//   }
//
// Memory is bounded by one record. Empty input is an error, and so is binary input that does not
// finish with an End. Fields that this release does not know stay in the map.
#pragma once

#include <absl/status/statusor.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/text_proto.h"

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

inline constexpr uint32_t kFormatVersion = 1;
// The largest map in the binary encoding, and in a view.
inline constexpr size_t kMaxRecordBytes = size_t{32} << 20;
inline constexpr size_t kMaxViewBytes = size_t{128} << 20;

// The tags that start a map and an End: fields 77 and 78 of Stream.
inline constexpr std::string_view kMapTag = "\xEA\x04";
inline constexpr std::string_view kEndTag = "\xF2\x04";

// One map as it was read, to parse on any thread or to pass on unchanged.
struct Record {
  std::string bytes;    // The binary encoding of a Map.
  size_t position = 0;  // In the whole input, from 0.
  std::string source;   // The file's name for messages.
};

// Appends more of an input, at least one byte. Returns false at its end.
using ReadMore = std::function<absl::StatusOr<bool>(std::string& bytes)>;
using OpenSource = std::function<absl::StatusOr<ReadMore>(const std::string& path)>;

class StreamReader {
 public:
  // Reads the files one after another; "-" is standard input.
  explicit StreamReader(std::vector<std::string> paths);
  StreamReader(OpenSource open, std::vector<std::string> paths);
  // Reads from memory. `name` is for messages.
  StreamReader(std::string bytes, std::string name);
  ~StreamReader();

  // The next map, or nothing after the last one.
  absl::StatusOr<std::optional<Record>> Next();

 private:
  class File;

  OpenSource open_;
  std::vector<std::string> paths_;
  size_t next_path_ = 0;
  size_t position_ = 0;
  std::unique_ptr<File> file_;
};

// Refuses a damaged record, and one of a later format version.
absl::Status ParseMap(const Record& record, v1::Map& map);

// All the maps that a reader has left. Together they may hold at most kMaxFileBytes.
absl::StatusOr<std::vector<v1::Map>> ReadAllMaps(StreamReader& reader);

// Whether bytes start like a binary stream.
bool IsBinaryStream(std::string_view bytes);

// Whether they start like a text or JSON view that mw-cat wrote.
bool IsView(std::string_view bytes);

// A map's binary encoding as one record of a stream.
std::string FrameMap(std::string_view map_bytes);

// The record with which a writer finishes.
std::string FrameEnd(uint64_t maps);

}  // namespace mapwright
