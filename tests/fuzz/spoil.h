// Makes a message senseless while it stays well-formed, as a careless edit of the text view would.
#pragma once

#include <google/protobuf/message.h>

#include <string>

#include "stages/core/random.h"

namespace mapwright::fuzz {

// Changes one field at any depth: an index goes out of range, a number becomes huge or no number, a
// row gets another length or symbol, a list is emptied or repeated. Returns what it did.
std::string Spoil(google::protobuf::Message& message, Random& random);

// Changes, drops or repeats some bytes, or puts an extreme number in the place of another.
std::string SpoilBytes(std::string bytes, Random& random);

}  // namespace mapwright::fuzz
