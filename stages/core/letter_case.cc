#include "stages/core/letter_case.h"

#include <absl/strings/ascii.h>

#include <map>
#include <set>
#include <vector>

#include "stages/core/text.h"

namespace mapwright {
namespace {

namespace pb = google::protobuf;

// The JSON keys of a message and of all within it, each under its own spelling and in lower case.
std::map<std::string, std::string> KeysOf(const pb::Descriptor& type) {
  std::map<std::string, std::string> keys;
  std::set<const pb::Descriptor*> seen = {&type};
  for (std::vector<const pb::Descriptor*> open = {&type}; !open.empty();) {
    const pb::Descriptor& message = *open.back();
    open.pop_back();
    for (int i = 0; i < message.field_count(); ++i) {
      const pb::FieldDescriptor& field = *message.field(i);
      for (const std::string& key : {field.name(), field.json_name()}) {
        keys[key] = key;
        keys.try_emplace(Lower(key), key);
      }
      const pb::Descriptor* inner = field.message_type();
      if (inner != nullptr && seen.insert(inner).second) open.push_back(inner);
    }
  }
  return keys;
}

}  // namespace

std::string InUsualCase(std::string text, const pb::Descriptor& type) {
  const auto in_word = [&](size_t at) { return absl::ascii_isalnum(text[at]) || text[at] == '_'; };
  std::map<std::string, std::string> keys;
  for (size_t at = 0; at < text.size();) {
    const size_t start = at++;
    const char first = text[start];
    if (first == '#') {
      at = text.find('\n', at);
    } else if (first == '"' || first == '\'') {
      while (at < text.size() && text[at] != first) at += text[at] == '\\' ? 2 : 1;
      const size_t next = text.find_first_not_of(" \t\r\n", ++at);
      if (next == std::string::npos || text[next] != ':') continue;
      if (keys.empty()) keys = KeysOf(type);
      const std::string key = text.substr(start + 1, at - start - 2);
      const auto known = keys.find(keys.contains(key) ? key : Lower(key));
      if (known != keys.end()) text.replace(start + 1, key.size(), known->second);
    } else if (in_word(start)) {
      while (in_word(at)) ++at;
      const std::string word = Lower(text.substr(start, at - start));
      if (word == "true" || word == "false" || word == "null")
        text.replace(start, word.size(), word);
    }
  }
  return text;
}

}  // namespace mapwright
