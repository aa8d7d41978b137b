#include "stages/core/views.h"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <google/protobuf/io/tokenizer.h>
#include <google/protobuf/text_format.h>
#include <google/protobuf/type.pb.h>
#include <google/protobuf/util/json_util.h>
#include <google/protobuf/util/type_resolver.h>
#include <google/protobuf/util/type_resolver_util.h>

#include <memory>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/letter_case.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"
#include "stages/core/text.h"
#include "stages/core/text_proto.h"

namespace mapwright {
namespace {

namespace pb = google::protobuf;

constexpr const char* kMapUrl = "type.googleapis.com/mapwright.v1.Map";

// The JSON converter wants the schema of whatever an Any holds. Other people's extensions come
// without one, so this resolver shows it Any under another name, as an ordinary message.
class Resolver : public pb::util::TypeResolver {
 public:
  pb::util::Status ResolveMessageType(const std::string& url, pb::Type* type) override {
    const pb::util::Status status = types_->ResolveMessageType(url == kAlias ? kAny : url, type);
    if (url == kAlias) type->set_name("mapwright.v1.Extension");
    for (pb::Field& field : *type->mutable_fields()) {
      if (field.type_url() == kAny) field.set_type_url(kAlias);
    }
    return status;
  }
  pb::util::Status ResolveEnumType(const std::string& url, pb::Enum* type) override {
    return types_->ResolveEnumType(url, type);
  }

 private:
  static constexpr const char* kAny = "type.googleapis.com/google.protobuf.Any";
  static constexpr const char* kAlias = "type.googleapis.com/mapwright.v1.Extension";

  std::unique_ptr<pb::util::TypeResolver> types_{pb::util::NewTypeResolverForDescriptorPool(
      "type.googleapis.com", v1::Map::descriptor()->file()->pool())};
};

// What a layer holds: the sizes of its graph, its first grid and its lists.
std::string Contents(const pb::Message& layer) {
  const pb::Reflection& reflection = *layer.GetReflection();
  std::vector<const pb::FieldDescriptor*> fields;
  reflection.ListFields(layer, &fields);
  std::vector<std::string> parts;
  bool has_grid = false;
  for (const pb::FieldDescriptor* field : fields) {
    if (field->message_type() == nullptr) continue;
    if (field->is_repeated()) {
      parts.push_back(Cat(field->name(), " ", reflection.FieldSize(layer, field)));
      continue;
    }
    const pb::Message* part = &reflection.GetMessage(layer, field);
    if (const auto* graph = pb::DynamicCastToGenerated<v1::Graph>(part)) {
      parts.push_back(Cat("nodes ", graph->nodes_size(), ", edges ", graph->edges_size()));
    }
    const auto* grid = pb::DynamicCastToGenerated<v1::Raster>(part);
    if (grid != nullptr && !grid->rows().empty() && !std::exchange(has_grid, true)) {
      parts.push_back(Cat("grid ", grid->rows(0).size() / std::max(grid->digits(), 1), " x ",
                          grid->rows_size() / std::max(grid->levels(), 1)));
    }
  }
  return absl::StrJoin(parts, ", ");
}

// The kinds of zones, rooms and links are fixed words, so an editor's capitals can be undone.
std::string EncodeEdited(v1::Map& map) {
  std::vector<const pb::FieldDescriptor*> fields;
  v1::Map::GetReflection()->ListFields(map, &fields);
  for (const pb::FieldDescriptor* field : fields) {
    const pb::FieldDescriptor* inner = field->message_type()->FindFieldByName("graph");
    if (inner == nullptr || inner->message_type() != v1::Graph::descriptor()) continue;
    pb::Message& layer = *v1::Map::GetReflection()->MutableMessage(&map, field);
    if (!layer.GetReflection()->HasField(layer, inner)) continue;
    auto& graph = static_cast<v1::Graph&>(*layer.GetReflection()->MutableMessage(&layer, inner));
    for (v1::Graph::Node& node : *graph.mutable_nodes()) node.set_kind(Lower(node.kind()));
    for (v1::Graph::Edge& edge : *graph.mutable_edges()) edge.set_kind(Lower(edge.kind()));
  }
  return map.SerializeAsString();
}

}  // namespace

std::string TextView(const v1::Map& map) {
  pb::TextFormat::Printer printer;
  printer.SetInitialIndentLevel(1);
  printer.SetUseUtf8StringEscaping(true);
  printer.SetUseShortRepeatedPrimitives(true);
  printer.SetHideUnknownFields(true);
  std::string text;
  printer.PrintToString(map, &text);
  return Cat("maps {\n", text, "}\n");
}

absl::StatusOr<std::string> JsonView(const v1::Map& map) {
  pb::util::JsonPrintOptions options;
  options.preserve_proto_field_names = true;
  options.always_print_primitive_fields = true;
  Resolver resolver;
  std::string json;
  const pb::util::Status status =
      pb::util::BinaryToJsonString(&resolver, kMapUrl, map.SerializeAsString(), &json, options);
  if (!status.ok()) return BadInput("the map has no JSON form: ", status.message().ToString());
  return json + '\n';
}

absl::StatusOr<std::string> ParseTextView(const std::string& block, size_t line) {
  v1::Map map;
  MW_RETURN_IF_ERROR(ParseTextProto(block.substr(1, block.size() - 2), map, line));
  return EncodeEdited(map);
}

absl::StatusOr<std::string> ParseJsonView(const std::string& block, size_t line) {
  pb::util::JsonParseOptions options;
  options.case_insensitive_enum_parsing = true;
  Resolver resolver;
  std::string bytes;
  const std::string json = InUsualCase(block, *v1::Map::descriptor());
  const pb::util::Status status =
      pb::util::JsonToBinaryString(&resolver, kMapUrl, json, &bytes, options);
  if (!status.ok()) {
    const std::string message = status.message().ToString();
    const bool foreign = json.find("\"recipe\"") == std::string::npos;
    return BadInput("in the JSON map that starts on line ", line, ": ",
                    absl::StrReplaceAll(message.substr(0, message.rfind('\n')), {{"\n", " "}}),
                    foreign ? " (to read a game's file, pass it through mw-import)" : "");
  }
  // The converter writes fields in the order of the JSON, and writes default values too.
  v1::Map map;
  return map.ParseFromString(bytes) ? EncodeEdited(map) : bytes;
}

std::string Summary(const v1::Map& map, size_t position) {
  std::string text = Cat("map ", position, ": seed ", map.recipe().seed(), "\n");
  std::vector<const pb::FieldDescriptor*> fields;
  v1::Map::GetReflection()->ListFields(map, &fields);
  for (const pb::FieldDescriptor* field : fields) {
    if (!field->options().HasExtension(v1::layer)) continue;
    const std::string score_name = Cat(field->options().GetExtension(v1::layer).stage(), ".score");
    std::vector<std::string> parts = {Contents(v1::Map::GetReflection()->GetMessage(map, field))};
    if (parts[0].empty()) parts.clear();
    for (const v1::Score& score : map.scores()) {
      if (score.name() == score_name)
        parts.push_back(absl::StrFormat("%s %.4g", score_name, score.value()));
    }
    text += absl::StrFormat("  %-11s %s\n", field->name(), absl::StrJoin(parts, "; "));
  }
  if (!map.extensions().empty()) text += Cat("  extensions  ", map.extensions_size(), "\n");
  return text;
}

}  // namespace mapwright
