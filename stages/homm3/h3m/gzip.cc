#include "stages/homm3/h3m/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

#include "stages/core/status.h"

namespace mapwright::homm3 {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;
constexpr int kMemoryLevel = 8;
// Higher levels take several times as long on tile data, to save a few percent.
constexpr int kEffort = 3;
// zlib names the system that it was built for, which would make the file differ between them.
constexpr int kSystemOffset = 9;
constexpr char kUnix = 3;
constexpr size_t kMostBytes = size_t{64} << 20;

absl::Status TooLarge(std::string_view what) {
  return BadInput(what, " more than the limit of ", kMostBytes >> 20, " MiB for a Heroes III map");
}

z_stream StreamOver(std::string_view bytes) {
  z_stream stream = {};
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  return stream;
}

// Resizes the output, and points the stream at the part that it has not written yet.
void MakeRoom(z_stream& stream, std::string& output, size_t size) {
  output.resize(size);
  stream.next_out = reinterpret_cast<Bytef*>(output.data()) + stream.total_out;
  stream.avail_out = static_cast<uInt>(size - stream.total_out);
}

}  // namespace

bool IsGzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

std::string Gzip(std::string_view bytes) {
  z_stream stream = StreamOver(bytes);
  deflateInit2(&stream, kEffort, Z_DEFLATED, kGzipWindow, kMemoryLevel, Z_DEFAULT_STRATEGY);
  std::string packed;
  MakeRoom(stream, packed, deflateBound(&stream, bytes.size()));
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  packed[kSystemOffset] = kUnix;
  return packed;
}

absl::StatusOr<std::string> Gunzip(std::string_view bytes) {
  if (bytes.size() > kMostBytes) return TooLarge("the file is");
  z_stream stream = StreamOver(bytes);
  int result = inflateInit2(&stream, kGzipWindow);
  std::string plain;
  while (result == Z_OK && stream.total_out <= kMostBytes) {
    if (stream.avail_out == 0)
      MakeRoom(stream, plain, std::min(2 * plain.size() + (1 << 16), kMostBytes + 1));
    result = inflate(&stream, Z_NO_FLUSH);
  }
  plain.resize(stream.total_out);
  const std::string reason = stream.msg == nullptr ? "unreadable" : stream.msg;
  const size_t offset = stream.total_in;
  inflateEnd(&stream);
  if (result == Z_OK || plain.size() > kMostBytes) return TooLarge("the file unpacks to");
  if (result == Z_BUF_ERROR) {
    return BadInput("the file is truncated: its gzip stream breaks off at offset ", offset);
  }
  if (result != Z_STREAM_END) {
    return BadInput("the file is damaged: its gzip stream fails before offset ", offset, " (",
                    reason, ")");
  }
  if (offset < bytes.size()) {
    return BadInput("the file is damaged: ", bytes.size() - offset,
                    " bytes follow the end of its gzip stream at offset ", offset);
  }
  return plain;
}

}  // namespace mapwright::homm3
