#include "stages/core/loading.h"

#include <utility>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"
#include "stages/core/text.h"

namespace mapwright {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

const FieldDescriptor* ReceiverOf(const Flag& flag) {
  return flag.field()->containing_type()->FindFieldByName(flag.annotation().loads());
}

absl::Status StoreMaps(std::string content, const std::string& name, const FieldDescriptor* field,
                       Message& options) {
  StreamReader reader(std::move(content), name);
  MW_ASSIGN_OR_RETURN(std::vector<v1::Map> maps, ReadAllMaps(reader));
  if (maps.empty()) return NoMapCameIn();
  if (!field->is_repeated() && maps.size() > 1) {
    return BadInput(name, " holds ", maps.size(),
                    " maps; choose one with mw-best or mw-cat --pick N");
  }
  const google::protobuf::Reflection& reflection = *options.GetReflection();
  for (v1::Map& map : maps) {
    Message* slot = field->is_repeated() ? reflection.AddMessage(&options, field)
                                         : reflection.MutableMessage(&options, field);
    *static_cast<v1::Map*>(slot) = std::move(map);
  }
  return absl::OkStatus();
}

// Puts a file into a field of `options`: maps, decoded text or plain bytes, by the field's type.
absl::Status Store(std::string content, const std::string& name, const FieldDescriptor* field,
                   Message& options) {
  if (field->message_type() == v1::Map::descriptor()) {
    return StoreMaps(std::move(content), name, field, options);
  }
  if (field->type() == FieldDescriptor::TYPE_STRING) {
    absl::StatusOr<std::string> text = DecodeText(content);
    if (!text.ok()) return BadInput(name, ": ", text.status().message());
    content = *std::move(text);
  }
  if (content.empty()) return BadInput(name, " is empty");
  if (field->is_repeated()) {
    options.GetReflection()->AddString(&options, field, std::move(content));
  } else {
    options.GetReflection()->SetString(&options, field, std::move(content));
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status LoadFiles(Message& options, const FileReader& read) {
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    for (const std::string& path : flag.Values(options)) {
      if (!flag.NamesFile(path)) continue;
      absl::StatusOr<std::string> content = read(path);
      const bool may_be_a_typo = !content.ok() && !flag.annotation().choices().empty();
      const absl::Status status =
          content.ok() ? Store(*std::move(content), InputName(path), ReceiverOf(flag), options)
                       : content.status();
      if (status.ok()) continue;
      return {status.code(), Cat("--", flag.name(), ": ", status.message(),
                                 may_be_a_typo ? Cat("; it takes ", flag.Rule()) : "")};
    }
  }
  return absl::OkStatus();
}

std::vector<std::string> TextFilesOf(const Message& options) {
  std::vector<std::string> paths;
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    for (const std::string& path : flag.Values(options)) {
      if (flag.NamesFile(path) && ReceiverOf(flag)->type() == FieldDescriptor::TYPE_STRING) {
        paths.push_back(path);
      }
    }
  }
  return paths;
}

}  // namespace mapwright
