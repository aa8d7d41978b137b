#include "stages/cli/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

#include "stages/cli/leftovers.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

constexpr int kMaxLinks = 40;

std::string Reason() { return std::generic_category().message(errno); }

absl::Status CannotWrite(const std::string& name) {
  return BadInput("cannot write ", name, ": ", Reason());
}

std::filesystem::path Folder(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  return folder.empty() ? "." : folder;
}

// Follows symbolic links to the file that writing to `path` would change or make.
std::string FollowLinks(const std::string& path) {
  std::string target = path;
  for (int links = 0; links < kMaxLinks; ++links) {
    std::error_code no_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, no_link);
    if (no_link) break;
    target = Folder(target) / next;
  }
  return target;
}

// A file in `folder` that has no name yet, so that even SIGKILL leaves nothing. Negative where the
// system cannot make one, or could not name it later.
int OpenNameless(const std::filesystem::path& folder) {
  if (access("/proc/self/fd", X_OK) != 0) return -1;
  return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
}

bool IsSameFile(const std::string& input, const struct stat& output) {
  struct stat found {};
  const int result =
      input == kStandardStream ? fstat(STDIN_FILENO, &found) : stat(input.c_str(), &found);
  return result == 0 && found.st_dev == output.st_dev && found.st_ino == output.st_ino;
}

}  // namespace

FileHandle::FileHandle(FileHandle&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

FileHandle& FileHandle::operator=(FileHandle&& other) noexcept {
  const FileHandle old(std::exchange(number_, std::exchange(other.number_, -1)));
  return *this;
}

FileHandle::~FileHandle() {
  if (number_ > STDERR_FILENO) close(number_);
}

absl::StatusOr<FileHandle> OpenInput(const std::string& path) {
  FileHandle input(path == kStandardStream ? STDIN_FILENO
                                           : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (input.number() < 0) {
    return BadInput("cannot read ", path, ": ", Reason());
  }
  if (isatty(input.number()) != 0) {
    return BadInput("no input; name a file or pipe one in (see --help)");
  }
  return input;
}

absl::StatusOr<bool> ReadSome(const FileHandle& input, std::string& bytes) {
  std::array<char, 1 << 16> block;
  ssize_t size = 0;
  do {
    size = read(input.number(), block.data(), block.size());
  } while (size < 0 && errno == EINTR);
  if (size < 0) return BadInput("cannot be read: ", Reason());
  bytes.append(block.data(), static_cast<size_t>(size));
  return size > 0;
}

absl::StatusOr<ReadMore> OpenSourceFile(const std::string& path) {
  MW_ASSIGN_OR_RETURN(FileHandle input, OpenInput(path));
  return [input = std::make_shared<FileHandle>(std::move(input))](std::string& bytes) {
    return ReadSome(*input, bytes);
  };
}

absl::StatusOr<std::string> ReadFile(const std::string& path) {
  MW_ASSIGN_OR_RETURN(const FileHandle input, OpenInput(path));
  std::string bytes;
  // Reading ahead keeps `bytes` from doubling its room for the block that passes the limit.
  for (std::string block; bytes.size() + block.size() <= kMaxFileBytes;) {
    bytes += block;
    block.clear();
    const absl::StatusOr<bool> more = ReadSome(input, block);
    if (!more.ok()) {
      return BadInput(InputName(path), ": ", more.status().message());
    }
    if (!*more) return bytes;
  }
  return BadInput(InputName(path), ": larger than the limit of ", kMaxFileBytes >> 20,
                  " MiB for a file");
}

absl::Status WriteAll(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t size = write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) return CannotWrite(name);
    bytes.remove_prefix(static_cast<size_t>(size));
  }
  return absl::OkStatus();
}

bool IsTerminal(const std::string& output) {
  return output == kStandardStream && isatty(STDOUT_FILENO) != 0;
}

absl::Status CheckWritable(const std::string& path) {
  // Opening a named pipe would wait for its reader, and closing it would end that reader's input.
  std::error_code missing;
  if (std::filesystem::is_fifo(path, missing)) return absl::OkStatus();
  return OutputFiles().Open(Numbered(path, 0));
}

OutputFiles::~OutputFiles() {
  for (const Pending& file : pending_) {
    if (!file.temporary.empty()) unlink(file.temporary.c_str());
  }
}

absl::Status OutputFiles::Open(const std::string& path) {
  MW_RETURN_IF_ERROR(Close());
  if (path == kStandardStream) {
    current_name_ = "standard output";
    current_ = FileHandle(STDOUT_FILENO);
    return absl::OkStatus();
  }
  if (path.empty()) return BadInput("the output's name is empty; give -o a file's name");
  current_name_ = path;
  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) return CannotWrite(path);
  if (exists && !S_ISREG(existing.st_mode)) {
    current_ = FileHandle(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    return current_.number() < 0 ? CannotWrite(path) : absl::OkStatus();
  }
  for (const std::string& input : spared_) {
    if (!exists || !IsSameFile(input, existing)) continue;
    return BadInput(path, " is an input of this command, and would be lost; give -o another name");
  }
  Pending file{path, FollowLinks(path), ""};
  std::error_code unknown;
  const std::filesystem::path place = std::filesystem::canonical(Folder(file.target), unknown) /
                                      std::filesystem::path(file.target).filename();
  if (!targets_.insert(place).second) return TwoOutputsAre(path);
  current_ = FileHandle(OpenNameless(Folder(file.target)));
  if (current_.number() < 0) {
    const SignalPause pause;
    file.temporary = TemporaryName(Folder(file.target), pause);
    current_ =
        FileHandle(open(file.temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (current_.number() < 0) return CannotWrite(path);
  }
  if (exists) fchmod(current_.number(), existing.st_mode & 0777);
  pending_.push_back(std::move(file));
  return absl::OkStatus();
}

absl::Status OutputFiles::Append(std::string_view bytes) {
  return WriteAll(current_.number(), bytes, current_name_);
}

absl::Status OutputFiles::Write(const std::string& path, std::string_view bytes) {
  MW_RETURN_IF_ERROR(Open(path));
  if (IsTerminal(path) && bytes.find('\0') != std::string_view::npos) {
    return BadInput("this output is not text; name a file for it with -o FILE");
  }
  return Append(bytes);
}

absl::Status OutputFiles::Put(const NamedFile& file) {
  if (const auto begun = in_pieces_.find(file.path); file.in_pieces && begun != in_pieces_.end()) {
    return WriteAll(begun->second.number(), file.bytes, file.path);
  }
  std::error_code missing;
  if (file.may_replace != nullptr && std::filesystem::is_regular_file(file.path, missing)) {
    MW_ASSIGN_OR_RETURN(const std::string existing, ReadFile(file.path));
    if (!file.may_replace(existing)) {
      return BadInput(file.path,
                      " was edited, or mapwright did not write it, and it would be lost; "
                      "move it away, or choose another name");
    }
  }
  MW_RETURN_IF_ERROR(Write(file.path, file.bytes));
  if (file.in_pieces) in_pieces_.emplace(file.path, fcntl(current_.number(), F_DUPFD_CLOEXEC, 3));
  return absl::OkStatus();
}

absl::Status OutputFiles::Close() {
  const FileHandle closing = std::move(current_);
  if (pending_.empty() || !pending_.back().temporary.empty()) return absl::OkStatus();
  Pending& file = pending_.back();
  const SignalPause pause;
  file.temporary = TemporaryName(Folder(file.target), pause);
  const std::string nameless = Cat("/proc/self/fd/", closing.number());
  if (linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, file.temporary.c_str(), AT_SYMLINK_FOLLOW) < 0) {
    return CannotWrite(file.name);
  }
  return absl::OkStatus();
}

absl::Status OutputFiles::Commit() {
  MW_RETURN_IF_ERROR(Close());
  const SignalPause pause;
  for (const Pending& file : pending_) {
    if (std::rename(file.temporary.c_str(), file.target.c_str()) != 0) {
      return CannotWrite(file.name);
    }
  }
  pending_.clear();
  return absl::OkStatus();
}

}  // namespace mapwright
