#include "stages/core/stream.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <google/protobuf/io/coded_stream.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "proto/map.pb.h"
#include "stages/core/paths.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/views.h"

namespace mapwright {
namespace {

using google::protobuf::io::CodedOutputStream;
using MaybeBytes = std::optional<std::string>;

constexpr int kEndOfFile = -1;

absl::Status NotAStream() {
  return BadInput(
      "not a mapwright stream, which as text starts with `maps {` and as JSON with `{`; to read a "
      "game's file, pass it through mw-import");
}

std::string Frame(std::string_view tag, std::string_view bytes) {
  std::array<uint8_t, 10> length{};
  uint8_t* end = CodedOutputStream::WriteVarint64ToArray(bytes.size(), length.data());
  return Cat(tag, std::string(length.data(), end), bytes);
}

absl::StatusOr<ReadMore> OpenWithStdio(const std::string& path) {
  const std::shared_ptr<std::FILE> file(
      path == kStandardStream ? stdin : std::fopen(path.c_str(), "rb"), [](std::FILE* opened) {
        if (opened != nullptr && opened != stdin) std::fclose(opened);
      });
  const auto reason = [] { return std::generic_category().message(errno); };
  if (file == nullptr) return BadInput("cannot read ", path, ": ", reason());
  return [file, reason](std::string& bytes) -> absl::StatusOr<bool> {
    std::array<char, 4096> block{};
    const size_t size = std::fread(block.data(), 1, block.size(), file.get());
    if (std::ferror(file.get()) != 0) return BadInput("cannot be read: ", reason());
    bytes.append(block.data(), size);
    return size > 0;
  };
}

// How far the search for the end of a block in a view has come.
struct Block {
  size_t size = 0;
  size_t lines = 0;
  int depth = 0;
  char open = 0;  // The quote or `#` whose end has yet to come.
  char last = 0;  // Zero after an escaped backslash.

  // Stops at the closing brace, or where the nesting is too deep.
  void Extend(std::string_view text) {
    for (const char letter : text) {
      ++size;
      if (letter == '\n' || letter == '\r') {
        if (letter == '\r' || last != '\r') ++lines;
        open = 0;
      } else if (open != 0) {
        if (letter == open && open != '#' && last != '\\') open = 0;
      } else if (letter == '"' || letter == '\'' || letter == '#') {
        open = letter;
      } else if ((letter == '{' && ++depth > kMaxNesting) || (letter == '}' && --depth == 0)) {
        return;
      }
      last = letter == '\\' && last == '\\' ? '\0' : letter;
    }
  }
};

}  // namespace

// Cuts one input into records.
class StreamReader::File {
 public:
  File(ReadMore more, std::string bytes, std::string name)
      : more_(std::move(more)), buffer_(std::move(bytes)), name_(std::move(name)) {}

  const std::string& name() const { return name_; }

  absl::StatusOr<MaybeBytes> Next() {
    absl::StatusOr<MaybeBytes> next = Cut();
    if (!read_error_.ok()) next = read_error_;
    if (!next.ok()) return BadInput(name_, ": ", next.status().message());
    return next;
  }

 private:
  absl::StatusOr<MaybeBytes> Cut() {
    if (!binary_) MW_RETURN_IF_ERROR(Start());
    return *binary_ ? NextBinary() : NextInView();
  }

  // Up to `size` of the bytes that come next; fewer only at the end of the file.
  std::string_view Ahead(size_t size) {
    while (buffer_.size() - at_ < size && more_) {
      buffer_.erase(0, at_);
      discarded_ += std::exchange(at_, 0);
      const absl::StatusOr<bool> more = more_(buffer_);
      read_error_ = more.status();
      if (!more.value_or(false)) more_ = nullptr;
    }
    return std::string_view(buffer_).substr(at_, size);
  }

  int Peek() {
    const std::string_view next = Ahead(1);
    return next.empty() ? kEndOfFile : static_cast<unsigned char>(next[0]);
  }

  int Take() {
    const int byte = Peek();
    if (byte != kEndOfFile) ++at_;
    if (byte == '\n' || (byte == '\r' && Peek() != '\n')) ++line_;
    return byte;
  }

  absl::Status Start() {
    const std::string_view start = Ahead(2);
    if (start.empty()) return BadInput("empty; a stream of maps was expected");
    binary_ = IsBinaryStream(start) || start == kMapTag.substr(0, 1);
    const bool wide =
        start == "\xFF\xFE" || start == "\xFE\xFF" || start.find('\0') != std::string_view::npos;
    if (!wide) return absl::OkStatus();
    if (Ahead(kMaxViewBytes + 1).size() > kMaxViewBytes) {
      return BadInput("larger than the limit of ", kMaxViewBytes >> 20,
                      " MiB for text that is not UTF-8");
    }
    absl::StatusOr<std::string> text = DecodeText(buffer_);
    if (!text.ok()) return NotAStream();
    buffer_ = *std::move(text);
    return absl::OkStatus();
  }

  absl::Status CutShort() const {
    return BadInput("the stream was cut short at byte ", discarded_ + buffer_.size(),
                    "; the command that wrote it did not finish");
  }

  absl::Status Damaged(std::string_view how) const {
    return BadInput("the stream is damaged at byte ", discarded_ + at_, ": ", how);
  }

  absl::StatusOr<size_t> TakeLength() {
    size_t length = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      const int byte = Take();
      if (byte == kEndOfFile) return CutShort();
      length |= static_cast<size_t>(byte & 0x7F) << shift;
      if (byte < 0x80 && length <= kMaxRecordBytes) return length;
      if (byte < 0x80) break;
    }
    return BadInput("the record near byte ", discarded_ + at_, " is larger than the limit of ",
                    kMaxRecordBytes >> 20, " MiB");
  }

  absl::StatusOr<MaybeBytes> NextBinary() {
    while (true) {
      const std::string tag(Ahead(2));
      if (tag.empty() && finished_) {
        if (unclosed_ <= 0) return std::nullopt;
        return BadInput("no End counts ", unclosed_,
                        " of its maps, so one of the streams that were joined was cut short");
      }
      if (tag.size() < 2) return CutShort();
      if (!IsBinaryStream(tag)) return Damaged("no record starts there");
      at_ += tag.size();
      MW_ASSIGN_OR_RETURN(const size_t length, TakeLength());
      const std::string_view bytes = Ahead(length);
      if (bytes.size() < length) return CutShort();
      at_ += length;
      finished_ = tag == kEndTag;
      if (!finished_) {
        ++unclosed_;
        return std::string(bytes);
      }
      v1::End end;
      if (!end.ParseFromString(std::string(bytes))) return Damaged("an End cannot be read");
      unclosed_ -= static_cast<int64_t>(std::min<uint64_t>(end.maps(), INT32_MAX));
    }
  }

  // Passes what may stand between two maps of a view, such as the brackets of a JSON list.
  void SkipFiller() {
    constexpr absl::string_view kFiller = " \t\r\n,;:[]\xEF\xBB\xBF\x1A";
    for (bool comment = false; Peek() != kEndOfFile; Take()) {
      const auto letter = static_cast<char>(Peek());
      comment = letter == '#' || (comment && letter != '\n' && letter != '\r');
      if (!comment && !absl::StrContains(kFiller, letter)) return;
    }
  }

  // Takes all from a `{` to the `}` that matches it.
  absl::StatusOr<std::string> TakeBlock() {
    const size_t first_line = line_;
    Block scan;
    do {
      if (scan.size > kMaxViewBytes) {
        return BadInput("the map on line ", first_line, " is larger than the limit of ",
                        kMaxViewBytes >> 20, " MiB");
      }
      if (Ahead(scan.size + 1).size() == scan.size) {
        return BadInput("the { on line ", first_line,
                        " is never closed; the text was cut short, or a } is missing");
      }
      scan.Extend(std::string_view(buffer_).substr(at_ + scan.size));
      if (scan.depth > kMaxNesting) {
        return BadInput("line ", first_line + scan.lines, " is nested past the limit of ",
                        kMaxNesting, " levels");
      }
    } while (scan.depth > 0);
    const std::string_view block = Ahead(scan.size);
    at_ += scan.size;
    line_ += scan.lines;
    absl::StatusOr<std::string> text = DecodeText(block);
    // Blank lines in front make the message count from the top of the file.
    return text.ok() ? text : DecodeText(Cat(std::string(first_line - 1, '\n'), block));
  }

  absl::StatusOr<MaybeBytes> NextInView() {
    while (true) {
      SkipFiller();
      if (Peek() == kEndOfFile) {
        if (finished_) return std::nullopt;
        return BadInput("holds no map; a stream of maps was expected");
      }
      const std::string word = Peek() == '{' ? "" : Lower(Ahead(4));
      at_ += word.size();
      SkipFiller();
      if (Peek() != '{' || (!word.empty() && word != "maps" && word != "ends")) {
        return finished_ ? BadInput("line ", line_, ": expected the start of a map") : NotAStream();
      }
      const size_t line = line_;
      MW_ASSIGN_OR_RETURN(const std::string block, TakeBlock());
      finished_ = true;
      if (word == "ends") continue;
      MW_ASSIGN_OR_RETURN(std::string bytes,
                          word.empty() ? ParseJsonView(block, line) : ParseTextView(block, line));
      if (bytes.size() <= kMaxRecordBytes) return bytes;
      return BadInput("the map on line ", line, " encodes to more than the limit of ",
                      kMaxRecordBytes >> 20, " MiB");
    }
  }

  ReadMore more_;
  std::string buffer_;
  std::string name_;
  size_t at_ = 0;         // The next byte of the buffer.
  size_t discarded_ = 0;  // The bytes before the buffer.
  size_t line_ = 1;
  std::optional<bool> binary_;
  bool finished_ = false;  // Whether the input may stop here.
  int64_t unclosed_ = 0;   // Binary maps read, less those that the Ends have counted.
  absl::Status read_error_;
};

StreamReader::StreamReader(std::vector<std::string> paths)
    : StreamReader(OpenWithStdio, std::move(paths)) {}

StreamReader::StreamReader(OpenSource open, std::vector<std::string> paths)
    : open_(std::move(open)), paths_(std::move(paths)) {}

StreamReader::StreamReader(std::string bytes, std::string name)
    : file_(std::make_unique<File>(nullptr, std::move(bytes), std::move(name))) {}

StreamReader::~StreamReader() = default;

absl::StatusOr<std::optional<Record>> StreamReader::Next() {
  while (file_ != nullptr || next_path_ < paths_.size()) {
    if (file_ == nullptr) {
      const std::string& path = paths_[next_path_++];
      MW_ASSIGN_OR_RETURN(ReadMore more, open_(path));
      file_ = std::make_unique<File>(std::move(more), "", InputName(path));
    }
    MW_ASSIGN_OR_RETURN(MaybeBytes bytes, file_->Next());
    if (bytes) return Record{*std::move(bytes), position_++, file_->name()};
    file_.reset();
  }
  return std::nullopt;
}

absl::Status ParseMap(const Record& record, v1::Map& map) {
  const bool parsed = map.ParseFromString(record.bytes);
  if (map.recipe().format_version() > kFormatVersion) {
    return BadInput(record.source, ": map ", record.position, " has format version ",
                    map.recipe().format_version(), ", but this release reads version ",
                    kFormatVersion, "; install a newer mapwright");
  }
  if (parsed) return absl::OkStatus();
  return BadInput(record.source, ": map ", record.position,
                  " is damaged, or nested past the limit of ", kMaxNesting, " levels");
}

absl::StatusOr<std::vector<v1::Map>> ReadAllMaps(StreamReader& reader) {
  std::vector<v1::Map> maps;
  for (size_t total = 0; total <= kMaxFileBytes;) {
    MW_ASSIGN_OR_RETURN(const std::optional<Record> record, reader.Next());
    if (!record) return maps;
    MW_RETURN_IF_ERROR(ParseMap(*record, maps.emplace_back()));
    total += record->bytes.size() + sizeof(v1::Map);
  }
  return BadInput("the maps are larger than the limit of ", kMaxFileBytes >> 20,
                  " MiB for a stream that is held whole");
}

bool IsBinaryStream(std::string_view bytes) {
  return bytes.starts_with(kMapTag) || bytes.starts_with(kEndTag);
}

bool IsView(std::string_view bytes) {
  // Without zero bytes, byte-order marks and spaces, any Unicode file reads as ASCII.
  constexpr std::string_view kSkipped("\0 \t\r\n[\xEF\xBB\xBF\xFE\xFF", 11);
  std::string start;
  for (const char byte : bytes.substr(0, 400)) {
    if (kSkipped.find(byte) == std::string_view::npos) start += absl::ascii_tolower(byte);
  }
  return start.starts_with("maps{") || start.starts_with(R"({"recipe":)");
}

std::string FrameMap(std::string_view map_bytes) { return Frame(kMapTag, map_bytes); }

std::string FrameEnd(uint64_t maps) {
  v1::End end;
  end.set_maps(maps);
  return Frame(kEndTag, end.SerializeAsString());
}

}  // namespace mapwright
