// Appends the fields of a map file.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "stages/geometry/grid.h"
#include "stages/homm3/h3m/format.h"

namespace mapwright::homm3::h3m {

class Output : public Edition {
 public:
  // For a new Shadow of Death map.
  Output() = default;
  // For a map that a Cursor has read, with the parts that it kept.
  Output(uint32_t format, std::span<const std::string_view> kept) : kept_(kept) {
    set_format(format);
  }

  const std::string& bytes() const { return bytes_; }

  // Writes the next part that was kept, or for a new map calls `write`.
  template <typename Write>
  void KeptOr(Write write) {
    if (kept_.empty()) return write();
    bytes_ += kept_.front();
    DropKept();
  }
  void DropKept() { kept_ = kept_.subspan(kept_.empty() ? 0 : 1); }
  void Bytes(std::string_view bytes) { bytes_ += bytes; }

  // Little-endian. So -1 fills the field with ones, which is how the format says "none".
  void Number(int width, int64_t value) {
    for (int i = 0; i < width; ++i) bytes_ += static_cast<char>(value >> (8 * i));
  }
  void Byte(int64_t value) { Number(1, value); }
  void Flag(bool value) { Byte(value ? 1 : 0); }
  void Zeros(int count) { bytes_.append(count, '\0'); }
  void Text(std::string_view text) {
    Number(4, Count(text));
    bytes_ += text;
  }
  void Position(Point at) {
    for (const int coordinate : {at.x, at.y, at.z}) Byte(coordinate);
  }
  // Bit n is is_set(n).
  template <typename IsSet>
  void Bits(int byte_count, IsSet is_set) {
    for (int first = 0; first < 8 * byte_count; first += 8) {
      int byte = 0;
      for (int bit = 0; bit < 8; ++bit) byte |= (is_set(first + bit) ? 1 : 0) << bit;
      Byte(byte);
    }
  }

 private:
  std::string bytes_;
  std::span<const std::string_view> kept_;
};

}  // namespace mapwright::homm3::h3m
