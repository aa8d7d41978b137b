// The two containers of a Foundry module: a zip file, and a LevelDB database with one record.
//
// Both are written here because a module must come out byte for byte the same, in memory, and in a
// browser too. LevelDB itself needs threads and adds a log with the time of day, and a zip of
// pictures that are packed already needs nothing but its headers. tests/judges/tabletops.sh has
// Foundry's own package read the result.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mapwright::foundry {

struct Member {
  std::string path;  // With forward slashes, in ASCII.
  std::string bytes;
};

// The members are stored as they are, without a date. There are under 65,536, and under 4 GB.
std::string Zip(const std::vector<Member>& members);

// The files of a database whose one record is still in its log, where opening it finds the record.
// The formats are those of LevelDB's doc/log_format.md, db/version_edit.cc and db/write_batch.cc.
std::vector<Member> LevelDb(std::string_view key, std::string_view value);

}  // namespace mapwright::foundry
