// The two functions that the page's worker calls.
#include <exception>

#include "stages/core/toolbox.h"
#include "tools/page/engine/calls.h"

namespace mapwright::page {
namespace {

std::map<std::string, std::string> handed_over;

std::string Text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

absl::StatusOr<Json> Dispatch(const char* text, const Caller& caller) {
  const std::map<std::string, absl::StatusOr<Json> (*)(const Json&, const Caller&)> calls = {
      {"describe", Describe},
      {"make", MakeMaps},
      {"identify", Identify},
      {"show", Show},
      {"draw", Draw}};
  try {
    const Json request = Json::parse(text);
    return calls.at(request.at("call"))(request, caller);
  } catch (const std::exception& error) {
    return absl::InternalError(error.what());
  }
}

}  // namespace

absl::StatusOr<std::string> Caller::Read(const std::string& name) const {
  const auto found = files.find(name);
  if (found != files.end()) return found->second;
  return BadInput("the page does not have the file ", name, "; open it again");
}

absl::StatusOr<std::vector<v1::Map>> Caller::ReadMaps(const std::string& name) const {
  MW_ASSIGN_OR_RETURN(std::string bytes, Read(name));
  return MapsIn(std::move(bytes), name);
}

// Hands over a file for the next call.
extern "C" void mw_put(const char* name, const char* bytes, size_t size) {
  handed_over[name].assign(bytes, size);
}

// `emit` gets "progress" and "file" any number of times, and then "reply" or "refusal".
extern "C" void mw_call(const char* request, void (*emit)(const char* event, const char* text,
                                                          const char* bytes, size_t size)) {
  const Caller caller = {
      handed_over,
      [&](const std::string& name, std::string_view bytes) {
        emit("file", name.c_str(), bytes.data(), bytes.size());
      },
      [&](const Json& progress) { emit("progress", Text(progress).c_str(), nullptr, 0); }};
  const absl::StatusOr<Json> reply = Dispatch(request, caller);
  handed_over.clear();
  const std::string text = Text(reply.ok() ? *reply : Json(std::string(reply.status().message())));
  emit(reply.ok() ? "reply" : "refusal", text.c_str(), nullptr, 0);
}

}  // namespace mapwright::page
