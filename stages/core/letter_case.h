// Undoes the capitals that an editor or a script gave to the fixed words of a message's text.
#pragma once

#include <google/protobuf/descriptor.h>

#include <string>

namespace mapwright {

// For a message of `type` in the text format or in JSON. Gives true, false and null in lower case,
// and each JSON key as the schema spells it. Strings, comments and all positions stay as they are.
std::string InUsualCase(std::string text, const google::protobuf::Descriptor& type);

}  // namespace mapwright
