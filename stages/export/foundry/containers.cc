#include "stages/export/foundry/containers.h"

#include <zlib.h>

#include <cstdint>

namespace mapwright::foundry {
namespace {

// Appends the `size` lowest bytes of a number, the least first.
void Put(std::string& out, int size, uint64_t value) {
  for (int i = 0; i < size; ++i) out += static_cast<char>(value >> 8 * i);
}

// Appends the length as a varint, and then the bytes.
void PutSized(std::string& out, std::string_view bytes) {
  size_t length = bytes.size();
  for (; length >= 0x80; length >>= 7) out += static_cast<char>(length | 0x80);
  out += static_cast<char>(length);
  out += bytes;
}

// CRC-32C, turned and offset as LevelDB stores it.
uint32_t MaskedCrc(std::string_view bytes) {
  constexpr uint32_t kCastagnoli = 0x82F63B78;
  constexpr uint32_t kMaskOffset = 0xA282EAD8;
  uint32_t crc = ~uint32_t{0};
  for (const char byte : bytes) {
    crc ^= static_cast<uint8_t>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc % 2 * kCastagnoli);
  }
  return (~crc >> 15 | ~crc << 17) + kMaskOffset;
}

// A log of one record, cut into fragments that each fill a block.
std::string LogOf(std::string_view record) {
  enum Fragment : char { kWhole = 1, kFirst, kMiddle, kLast };
  constexpr size_t kBlock = 32768;
  constexpr size_t kHeader = 7;
  std::string log;
  for (size_t at = 0; at < record.size(); at += kBlock - kHeader) {
    const std::string_view part = record.substr(at, kBlock - kHeader);
    const bool last = at + part.size() == record.size();
    std::string body(1, at == 0 ? (last ? kWhole : kFirst) : (last ? kLast : kMiddle));
    body += part;
    Put(log, 4, MaskedCrc(body));
    Put(log, 2, part.size());
    log += body;
  }
  return log;
}

// What a member's header and its entry in the directory have in common.
std::string ZipFields(const Member& member) {
  constexpr int kVersionToRead = 10;
  constexpr int kFirstDay = 0x21;  // 1 January 1980.
  std::string fields;
  Put(fields, 2, kVersionToRead);
  Put(fields, 6, 0);  // No flags, no compression, and midnight.
  Put(fields, 2, kFirstDay);
  Put(fields, 4,
      crc32_z(0, reinterpret_cast<const Bytef*>(member.bytes.data()), member.bytes.size()));
  Put(fields, 4, member.bytes.size());
  Put(fields, 4, member.bytes.size());
  Put(fields, 2, member.path.size());
  Put(fields, 2, 0);  // No extra field.
  return fields;
}

}  // namespace

std::string Zip(const std::vector<Member>& members) {
  constexpr int kMadeByDos = 20;
  std::string zip;
  std::string directory;
  for (const Member& member : members) {
    const std::string fields = ZipFields(member);
    directory += "PK\1\2";
    Put(directory, 2, kMadeByDos);
    directory += fields;
    directory.append(10, '\0');  // No comment, the first disk, and no attributes.
    Put(directory, 4, zip.size());
    directory += member.path;
    zip.append("PK\3\4").append(fields).append(member.path).append(member.bytes);
  }
  const size_t start = zip.size();
  zip.append(directory).append("PK\5\6").append(4, '\0');
  Put(zip, 2, members.size());
  Put(zip, 2, members.size());
  Put(zip, 4, directory.size());
  Put(zip, 4, start);
  Put(zip, 2, 0);
  return zip;
}

std::vector<Member> LevelDb(std::string_view key, std::string_view value) {
  enum Tag : char { kComparator = 1, kLogNumber, kNextFileNumber, kLastSequence };
  constexpr char kPut = 1;
  std::string manifest(1, kComparator);
  PutSized(manifest, "leveldb.BytewiseComparator");
  manifest += {kLogNumber, 2, kNextFileNumber, 3, kLastSequence, 0};

  std::string batch;
  Put(batch, 8, 1);  // Its sequence number,
  Put(batch, 4, 1);  // and the number of its changes.
  batch += kPut;
  PutSized(batch, key);
  PutSized(batch, value);
  return {{"CURRENT", "MANIFEST-000001\n"},
          {"MANIFEST-000001", LogOf(manifest)},
          {"000002.log", LogOf(batch)}};
}

}  // namespace mapwright::foundry
