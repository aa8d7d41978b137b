#include "stages/core/text_proto.h"

#include <google/protobuf/io/tokenizer.h>
#include <google/protobuf/text_format.h>

#include <algorithm>

#include "stages/core/letter_case.h"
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

}  // namespace

absl::Status ParseTextProto(const std::string& text, pb::Message& message, size_t first_line) {
  FirstError error(first_line);
  pb::TextFormat::Parser parser;
  parser.RecordErrorsTo(&error);
  parser.SetRecursionLimit(kMaxNesting);
  parser.AllowCaseInsensitiveField(true);
  if (!parser.ParseFromString(InUsualCase(text, *message.GetDescriptor()), &message))
    error.AddError(0, 0, "not a " + message.GetDescriptor()->name());
  return error.status();
}

}  // namespace mapwright
