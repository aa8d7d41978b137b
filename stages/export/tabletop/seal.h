// Tells a picture that we wrote, and may write again, from one that someone has painted.
#pragma once

#include <string>
#include <string_view>

namespace mapwright {

// The PNG with a text chunk that holds a hash of its size and its pixels.
std::string Sealed(std::string png);

// Whether a file is a sealed PNG whose picture is unchanged, or a tile set just as release 1.0.0
// wrote it, without a seal.
bool IsUnedited(std::string_view png);

}  // namespace mapwright
