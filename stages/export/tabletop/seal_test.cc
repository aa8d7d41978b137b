#include "stages/export/tabletop/seal.h"

#include <gtest/gtest.h>
#include <png.h>

#include <string>

#include "render/draw/document.h"

namespace mapwright {
namespace {

// One row of tiles, of 8 pixels each unless `columns` is not 16.
std::string Picture(int columns) {
  const auto draw = [](render::Canvas& canvas) {
    canvas.Fill(render::Path().Circle({40, 40}, 30), render::kInk);
  };
  return render::EncodePng({72.0 * columns, 72, draw, true}, render::Style::kColour, 8).value();
}

// The same pixels, as an editor would save them. libpng checks each chunk as it reads.
std::string SavedAgain(const std::string& png) {
  png_image image = {};
  image.version = PNG_IMAGE_VERSION;
  EXPECT_TRUE(png_image_begin_read_from_memory(&image, png.data(), png.size()));
  std::string pixels(PNG_IMAGE_SIZE(image), '\0');
  EXPECT_TRUE(png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr));
  std::string saved(2 * pixels.size(), '\0');
  png_alloc_size_t size = saved.size();
  EXPECT_TRUE(png_image_write_to_memory(&image, saved.data(), &size, 0, pixels.data(), 0, nullptr));
  return saved.substr(0, size);
}

TEST(Seal, HoldsUntilThePictureChanges) {
  std::string png = Sealed(Picture(3));
  EXPECT_TRUE(IsUnedited(png));
  EXPECT_FALSE(IsUnedited(SavedAgain(png)));
  EXPECT_FALSE(IsUnedited(png + "x"));
  png[png.find("IDAT") + 20] ^= 1;
  EXPECT_FALSE(IsUnedited(png));
}

TEST(Seal, OfUnsealedFilesOnlyAnOldTileSetMayGo) {
  EXPECT_TRUE(IsUnedited(Picture(16)));
  EXPECT_FALSE(IsUnedited(SavedAgain(Picture(16))));
  EXPECT_FALSE(IsUnedited(Picture(3)));
  EXPECT_FALSE(IsUnedited("my art"));
  EXPECT_FALSE(IsUnedited(""));
}

}  // namespace
}  // namespace mapwright
