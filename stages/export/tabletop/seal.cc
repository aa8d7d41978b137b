#include "stages/export/tabletop/seal.h"

#include <zlib.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "stages/core/random.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

constexpr std::string_view kSignature = "\x89PNG\r\n\x1A\n";
constexpr std::string_view kKeyword("mapwright seal\0", 15);
constexpr size_t kChunkFrame = 12;  // Its length, type and checksum.

struct Chunk {
  std::string_view type;
  std::string_view data;
};

uint32_t BigEndian(std::string_view bytes) {
  uint32_t value = 0;
  for (const char byte : bytes.substr(0, 4)) value = value << 8 | static_cast<uint8_t>(byte);
  return value;
}

std::string BigEndian(uint32_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

// Empty unless the file is nothing but a PNG's chunks.
std::vector<Chunk> ChunksOf(std::string_view png) {
  if (!png.starts_with(kSignature)) return {};
  std::vector<Chunk> chunks;
  for (png.remove_prefix(kSignature.size()); !png.empty();) {
    const size_t length = BigEndian(png);
    if (png.size() < kChunkFrame || length > png.size() - kChunkFrame) return {};
    chunks.push_back({png.substr(4, 4), png.substr(8, length)});
    png.remove_prefix(kChunkFrame + length);
  }
  return chunks;
}

bool IsSeal(const Chunk& chunk) { return chunk.type == "tEXt" && chunk.data.starts_with(kKeyword); }

std::string SealOf(const std::vector<Chunk>& chunks) {
  uint64_t hash = 0;
  for (const Chunk& chunk : chunks) {
    if (!IsSeal(chunk)) hash = Mix(Mix(hash, chunk.type), chunk.data);
  }
  return Cat(kKeyword, absl::Hex(hash, absl::kZeroPad16));
}

// No editor leaves all of these: 16 tiles to a row and an inch to a tile, zlib's fast level, pieces
// of 8 KB, and no chunk about colour, time or software.
bool IsFirstReleaseTileSet(const std::vector<Chunk>& chunks) {
  constexpr int kColumns = 16;
  constexpr size_t kPiece = 8192;
  if (chunks.size() < 4 || chunks[0].type != "IHDR" || chunks[1].type != "pHYs") return false;
  const double tile = static_cast<double>(BigEndian(chunks[0].data)) / kColumns;
  const auto is_pixels = [](const Chunk& chunk) { return chunk.type == "IDAT"; };
  const auto is_piece = [](const Chunk& chunk) { return chunk.data.size() == kPiece; };
  const std::string_view zlib = chunks[2].data;
  const bool fast = zlib.size() > 1 && static_cast<uint8_t>(zlib[1]) >> 6 == 1;
  return fast && BigEndian(chunks[1].data) == std::round(tile / 0.0254) &&
         std::all_of(chunks.begin() + 2, chunks.end() - 1, is_pixels) &&
         std::all_of(chunks.begin() + 2, chunks.end() - 2, is_piece);
}

}  // namespace

std::string Sealed(std::string png) {
  const std::string body = Cat("tEXt", SealOf(ChunksOf(png)));
  const auto checksum =
      static_cast<uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
  // It goes before the last chunk, which is empty.
  png.insert(png.size() - kChunkFrame,
             Cat(BigEndian(static_cast<uint32_t>(body.size() - 4)), body, BigEndian(checksum)));
  return png;
}

bool IsUnedited(std::string_view png) {
  const std::vector<Chunk> chunks = ChunksOf(png);
  const auto seal = std::find_if(chunks.begin(), chunks.end(), IsSeal);
  return seal == chunks.end() ? IsFirstReleaseTileSet(chunks) : seal->data == SealOf(chunks);
}

}  // namespace mapwright
