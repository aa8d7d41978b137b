#include "stages/core/text_proto.h"

#include <absl/strings/ascii.h>
#include <google/protobuf/io/tokenizer.h>
#include <google/protobuf/text_format.h>

#include <algorithm>

#include "stages/core/status.h"

namespace mapwright {
namespace {

namespace pb = google::protobuf;

class FirstError : public pb::io::ErrorCollector {
 public:
  explicit FirstError(size_t first_line) : first_line_(first_line) {}
  void AddError(int line, int column, const std::string& message) override {
    status_.Update(
        BadInput("line ", first_line_ + std::max(line, 0), ", column ", column + 1, ": ", message));
  }
  const absl::Status& status() const { return status_; }

 private:
  size_t first_line_;
  absl::Status status_;
};

// The text with TRUE and FALSE, which the parser refuses, in lower case outside strings.
std::string WithLowerBooleans(std::string text) {
  const auto in_word = [&](size_t at) { return absl::ascii_isalnum(text[at]) || text[at] == '_'; };
  for (size_t at = 0; at < text.size();) {
    const size_t start = at++;
    const char first = text[start];
    if (first == '#') {
      at = text.find('\n', at);
    } else if (first == '"' || first == '\'') {
      while (at < text.size() && text[at] != first) at += text[at] == '\\' ? 2 : 1;
      ++at;
    } else if (in_word(start)) {
      while (in_word(at)) ++at;
      const std::string word = absl::AsciiStrToLower(text.substr(start, at - start));
      if (word == "true" || word == "false") text.replace(start, word.size(), word);
    }
  }
  return text;
}

}  // namespace

absl::Status ParseTextProto(const std::string& text, pb::Message& message, size_t first_line) {
  FirstError error(first_line);
  pb::TextFormat::Parser parser;
  parser.RecordErrorsTo(&error);
  parser.SetRecursionLimit(kMaxNesting);
  parser.AllowCaseInsensitiveField(true);
  if (!parser.ParseFromString(WithLowerBooleans(text), &message))
    error.AddError(0, 0, "not a " + message.GetDescriptor()->name());
  return error.status();
}

}  // namespace mapwright
