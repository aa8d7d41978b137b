// Reads the fields of a map file in order.
//
// The first error sticks: later reads give zeros, so a parser checks ok() only in its loops.
#pragma once

#include <absl/status/status.h>

#include <cstdint>
#include <string_view>
#include <vector>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/h3m/format.h"

namespace mapwright::homm3::h3m {

class Cursor : public Edition {
 public:
  // `unpacked` says that offsets are not those of the gzipped file.
  Cursor(std::string_view bytes, bool unpacked) : bytes_(bytes), unpacked_(unpacked) {
    set_format(Number(4));
  }

  bool ok() const { return status_.ok(); }
  const absl::Status& status() const { return status_; }
  std::string_view rest() const { return bytes_.substr(offset_); }

  // Names the part of the file for errors. A list's items are counted from 1.
  void Enter(std::string_view part, uint32_t item = 0) {
    part_ = part;
    item_ = item;
  }

  std::string_view Take(uint64_t count) {
    if (!ok()) return {};
    field_ = offset_;
    if (count > rest().size()) {
      Fail("truncated or damaged", Cat("needs ", count, " bytes where ", rest().size(), " remain"));
      return {};
    }
    offset_ += count;
    return bytes_.substr(field_, count);
  }

  uint64_t Wide(int width) {
    uint64_t value = 0;
    int shift = 0;
    for (const char byte : Take(width)) {
      value |= uint64_t{static_cast<uint8_t>(byte)} << shift;
      shift += 8;
    }
    return value;
  }
  uint32_t Number(int width) { return static_cast<uint32_t>(Wide(width)); }
  uint8_t Byte() { return static_cast<uint8_t>(Wide(1)); }
  bool Flag() { return Byte() != 0; }
  std::string_view Text() { return Take(Number(4)); }
  Point Position() { return {Byte(), Byte(), Byte()}; }

  // Remembers the bytes that `read` passes, for the matching Output::KeptOr to write back.
  template <typename Read>
  void Keep(Read read) {
    const size_t first = offset_;
    read();
    kept_.push_back(bytes_.substr(first, offset_ - first));
  }
  void KeepBytes(int count) { kept_.push_back(Take(count)); }
  std::vector<std::string_view>& kept() { return kept_; }

  // Skips a count of this width and that many items.
  void SkipList(int count_width, int item_bytes) { Take(Wide(count_width) * item_bytes); }
  // Skips a flag and, if it is set, what follows.
  void SkipIfSet(int count) {
    if (Flag()) Take(count);
  }
  void SkipTextIfSet() {
    if (Flag()) Text();
  }

  // Rejects the value of the field that was read last.
  void Reject(std::string_view what, uint32_t value) {
    if (ok()) Fail("damaged", Cat("has the impossible ", what, " ", value));
  }

 private:
  void Fail(std::string_view state, const std::string& detail) {
    status_ = BadInput("the map is ", state, " at offset ", field_,
                       unpacked_ ? " of its unpacked data: " : ": ", part_,
                       item_ > 0 ? Cat(" ", item_) : "", " ", detail);
  }

  std::string_view bytes_;
  bool unpacked_;
  size_t offset_ = 0;
  size_t field_ = 0;
  std::vector<std::string_view> kept_;
  std::string_view part_ = "the header";
  uint32_t item_ = 0;
  absl::Status status_;
};

}  // namespace mapwright::homm3::h3m
