// Reading files, and writing them whole or not at all.
//
//   OutputFiles files;
//   MW_RETURN_IF_ERROR(files.Write("crypt.tmj", json));
//   MW_RETURN_IF_ERROR(files.Write("crypt.tiles.png", picture));
//   return files.Commit();
//
// Until Commit, no name that the user gave is touched. An early return, a full disk or a fatal
// signal leaves existing files as they were and no temporary file behind.
#pragma once

#include <absl/status/status.h>
#include <absl/status/statusor.h>

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/export.h"
#include "stages/core/paths.h"
#include "stages/core/stream.h"

namespace mapwright {

// Owns a file descriptor. The three standard ones are never closed.
class FileHandle {
 public:
  explicit FileHandle(int number = -1) : number_(number) {}
  FileHandle(FileHandle&& other) noexcept;
  FileHandle& operator=(FileHandle&& other) noexcept;
  ~FileHandle();

  int number() const { return number_; }

 private:
  int number_;
};

// Opens a file, or standard input for "-". A terminal is refused, so that no command waits on one.
absl::StatusOr<FileHandle> OpenInput(const std::string& path);

// Appends the bytes that are ready, waiting for at least one. Returns false at the end of the file.
absl::StatusOr<bool> ReadSome(const FileHandle& input, std::string& bytes);

// OpenInput and ReadSome, for a StreamReader.
absl::StatusOr<ReadMore> OpenSourceFile(const std::string& path);

// Returns all of a file, or of standard input for "-", up to kMaxFileBytes.
absl::StatusOr<std::string> ReadFile(const std::string& path);

// Writes all of `bytes`. `name` is for the message.
absl::Status WriteAll(int descriptor, std::string_view bytes, const std::string& name);

// Whether an output is standard output, and that is a terminal.
bool IsTerminal(const std::string& output);

// The error that writing to `path` would meet, so that a command can fail before it works.
absl::Status CheckWritable(const std::string& path);

// A set of output files that take their names together. "-" is standard output; that,
// devices and named pipes are written straight away. Not for use by several threads at once.
class OutputFiles {
 public:
  OutputFiles() = default;
  // It refuses to replace one of the `spared` files, where "-" is standard input.
  explicit OutputFiles(std::vector<std::string> spared) : spared_(std::move(spared)) {}
  OutputFiles(const OutputFiles&) = delete;
  OutputFiles& operator=(const OutputFiles&) = delete;
  ~OutputFiles();

  // Ends the current file and starts another. Two that would be the same file are refused.
  absl::Status Open(const std::string& path);

  // Adds to the current file.
  absl::Status Append(std::string_view bytes);

  // Open, then Append. Binary data for a terminal is refused.
  absl::Status Write(const std::string& path, std::string_view bytes);

  // Write, with what a NamedFile says about replacing and about pieces.
  absl::Status Put(const NamedFile& file);

  // Gives every file its name. An existing file keeps its permissions, and a symbolic link its
  // target's place.
  absl::Status Commit();

 private:
  struct Pending {
    std::string name;       // As the user gave it.
    std::string target;     // With symbolic links resolved.
    std::string temporary;  // Empty while the file has no name at all.
  };

  absl::Status Close();

  std::vector<std::string> spared_;
  std::set<std::string> targets_;
  std::map<std::string, FileHandle> in_pieces_;
  std::vector<Pending> pending_;
  FileHandle current_;
  std::string current_name_;
};

}  // namespace mapwright
