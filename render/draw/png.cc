#include "render/draw/png.h"

#include <png.h>

#include <cmath>
#include <csetjmp>
#include <cstdint>
#include <cstring>
#include <vector>

#include "absl/status/status.h"

namespace mapwright::render {
namespace {

void Append(png_structp png, png_bytep data, png_size_t size) {
  static_cast<std::string*>(png_get_io_ptr(png))->append(data, data + size);
}

void AddText(png_structp png, png_infop info, const char* key, const std::string& text) {
  if (text.empty()) return;
  png_text chunk = {};
  chunk.compression = PNG_ITXT_COMPRESSION_NONE;
  chunk.key = const_cast<char*>(key);  // libpng copies both strings.
  chunk.text = const_cast<char*>(text.c_str());
  png_set_text(png, info, &chunk, 1);
}

int ChannelsOf(cairo_surface_t* image, const PngOptions& options) {
  if (cairo_image_surface_get_format(image) == CAIRO_FORMAT_ARGB32) return 4;
  return options.grey ? 1 : 3;
}

int ColourType(int channels) {
  if (channels == 4) return PNG_COLOR_TYPE_RGB_ALPHA;
  return channels == 3 ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_GRAY;
}

// Converts one row of Cairo's native-endian, premultiplied pixels to PNG's bytes.
void PackRow(const unsigned char* pixels, int channels, std::vector<png_byte>& row) {
  for (png_byte *out = row.data(), *end = out + row.size(); out != end; out += channels) {
    std::uint32_t pixel = 0;
    std::memcpy(&pixel, pixels, sizeof(pixel));
    pixels += sizeof(pixel);
    out[0] = pixel >> 16;
    if (channels == 1) continue;
    out[1] = pixel >> 8;
    out[2] = pixel;
    if (channels == 3) continue;
    out[3] = pixel >> 24;
    for (int i = 0; i < 3 && out[3] > 0; ++i) out[i] = (out[i] * 255 + out[3] / 2) / out[3];
  }
}

// libpng reports an error by jumping back here, so this function owns nothing.
bool Write(png_structp png, png_infop info, cairo_surface_t* image, const PngOptions& options,
           std::vector<png_byte>& row) {
  if (setjmp(png_jmpbuf(png)) != 0) return false;  // NOLINT(cert-err52-cpp)
  const int height = cairo_image_surface_get_height(image);
  png_set_IHDR(png, info, cairo_image_surface_get_width(image), height, 8,
               ColourType(ChannelsOf(image, options)), PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  const auto per_metre = static_cast<png_uint_32>(std::lround(options.dpi / 0.0254));
  png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
  AddText(png, info, "Title", options.title);
  AddText(png, info, "Comment", options.comment);
  // Flat colours and repeated stamps pack best unfiltered, which is also fastest.
  png_set_filter(png, 0, PNG_FILTER_NONE);
  png_set_compression_level(png, 2);
  png_write_info(png, info);
  const unsigned char* pixels = cairo_image_surface_get_data(image);
  for (int y = 0; y < height; ++y, pixels += cairo_image_surface_get_stride(image)) {
    PackRow(pixels, ChannelsOf(image, options), row);
    png_write_row(png, row.data());
  }
  png_write_end(png, nullptr);
  return true;
}

}  // namespace

absl::StatusOr<std::string> WritePng(cairo_surface_t* image, const PngOptions& options) {
  cairo_surface_flush(image);
  std::string bytes;
  bytes.reserve(std::size_t{4} << 20);
  const std::size_t channels = ChannelsOf(image, options);
  std::vector<png_byte> row(channels * cairo_image_surface_get_width(image));
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  png_set_write_fn(png, &bytes, Append, [](png_structp) {});
  const bool written = info != nullptr && Write(png, info, image, options, row);
  png_destroy_write_struct(&png, &info);
  if (!written) return absl::InternalError("cannot encode the PNG");
  return bytes;
}

}  // namespace mapwright::render
