// A JSON file that is read without a check at each step:
//
//   JsonFile file(bytes);
//   for (const JsonValue& door : file.root()["doors"].Items(kMostDoors)) Add(door["x"].Number());
//   MW_RETURN_IF_ERROR(file.status());
//
// The first mistake is kept with its path, and a value that is wrong reads as empty or 0.
#pragma once

#include <absl/status/status.h>

#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mapwright::dungeon {

class JsonValue {
 public:
  // Whether it is there, and not null.
  explicit operator bool() const;
  // A member, in any letter case. It may be absent.
  JsonValue operator[](std::string_view key) const;
  // The entries of a list, or of an object with their keys. One that is absent has none.
  std::vector<JsonValue> Items(int most) const;
  std::vector<std::pair<std::string, JsonValue>> Members(int most) const;

  // It must be there, and at most `limit` from 0.
  double Number(double limit) const;
  int Whole(int limit) const;
  bool IsTrue() const;
  // A string or number, or all of those within it, as sentences on one line. It may be absent.
  std::string Text() const;

  void Refuse(std::string_view problem) const;

 private:
  friend class JsonFile;
  JsonValue(const nlohmann::json* value, std::string path, absl::Status* status)
      : value_(value), path_(std::move(path)), status_(status) {}

  const nlohmann::json* value_;
  std::string path_;
  absl::Status* status_;
};

class JsonFile {
 public:
  explicit JsonFile(std::string_view bytes);
  ~JsonFile();

  JsonValue root() { return {json_.get(), "", &status_}; }
  const absl::Status& status() const { return status_; }

 private:
  std::unique_ptr<nlohmann::json> json_;
  absl::Status status_;
};

// Whether a file, in any encoding, begins as a JSON object and has this lower-case key at any
// depth.
bool HasJsonKey(std::string_view bytes, std::string_view key);

}  // namespace mapwright::dungeon
