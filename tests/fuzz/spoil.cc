#include "tests/fuzz/spoil.h"

#include <google/protobuf/descriptor.h>
#include <google/protobuf/reflection.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"

namespace mapwright::fuzz {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;
using google::protobuf::Reflection;

constexpr int kDeepest = 12;
constexpr size_t kMostRepeatedBytes = 400'000;

int64_t OddInteger(int64_t old, Random& random) {
  constexpr std::array<int64_t, 12> kExtremes = {0,   -1,   1,     2,         255,       256,
                                                 999, 5000, 65536, 100000000, INT32_MAX, INT32_MIN};
  if (random.Chance(0.5)) return random.Pick(kExtremes);
  return random.Chance(0.5) ? old % INT32_MAX + random.Between(-3, 3) : random.Between(-2, 40);
}

double OddNumber(double old, Random& random) {
  using Limits = std::numeric_limits<double>;
  const std::array<double, 10> extremes = {
      0, -1, -old, 1000 * old, 1e-300, 1e9, 1e300, -1e300, Limits::infinity(), Limits::quiet_NaN()};
  return random.Pick(extremes);
}

// ASCII stays ASCII, since a string field must hold UTF-8.
std::string OddText(std::string text, Random& random) {
  if (std::any_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; })) text.clear();
  const int at = random.Below(Count(text));
  const char symbol = text.empty() || random.Chance(0.4)
                          ? static_cast<char>(random.Between(32, 126))
                          : random.Pick(text);
  switch (random.Below(8)) {
    case 0:
      return "";
    case 1:
      return text.substr(0, at);
    case 2:
      return text + std::string(random.Chance(0.5) ? 1 : 5000, symbol);
    case 3:
      return std::string(text.size(), symbol);
    case 4:
      return "<a href='\"'>&\n%s";
    default:
      return text.replace(at, 1, 1, symbol);
  }
}

// One value of a field: an element if `index` is 0 or more.
struct Slot {
  Message& message;
  const FieldDescriptor* field;
  int index;

  template <typename T, typename Get, typename Set, typename Change>
  void Apply(Get get, Set set, Change change) const {
    const Reflection& reflection = *message.GetReflection();
    if (index < 0) {
      (reflection.*set)(&message, field, static_cast<T>(change((reflection.*get)(message, field))));
      return;
    }
    const auto list = reflection.GetMutableRepeatedFieldRef<T>(&message, field);
    list.Set(index, static_cast<T>(change(list.Get(index))));
  }
};

void SpoilValue(const Slot& slot, Random& random) {
  const auto integer = [&](auto old) { return OddInteger(static_cast<int64_t>(old), random); };
  const auto text = [&](const std::string& old) {
    return slot.field->type() == FieldDescriptor::TYPE_BYTES ? SpoilBytes(old, random)
                                                             : OddText(old, random);
  };
  switch (slot.field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_INT32:
      return slot.Apply<int32_t>(&Reflection::GetInt32, &Reflection::SetInt32, integer);
    case FieldDescriptor::CPPTYPE_ENUM:
      return slot.Apply<int32_t>(&Reflection::GetEnumValue, &Reflection::SetEnumValue, integer);
    case FieldDescriptor::CPPTYPE_UINT32:
      return slot.Apply<uint32_t>(&Reflection::GetUInt32, &Reflection::SetUInt32, integer);
    case FieldDescriptor::CPPTYPE_INT64:
      return slot.Apply<int64_t>(&Reflection::GetInt64, &Reflection::SetInt64, integer);
    case FieldDescriptor::CPPTYPE_UINT64:
      return slot.Apply<uint64_t>(&Reflection::GetUInt64, &Reflection::SetUInt64, integer);
    case FieldDescriptor::CPPTYPE_DOUBLE:
      return slot.Apply<double>(&Reflection::GetDouble, &Reflection::SetDouble,
                                [&](double old) { return OddNumber(old, random); });
    case FieldDescriptor::CPPTYPE_BOOL:
      return slot.Apply<bool>(&Reflection::GetBool, &Reflection::SetBool,
                              [](bool old) { return !old; });
    case FieldDescriptor::CPPTYPE_STRING:
      return slot.Apply<std::string>(&Reflection::GetString, &Reflection::SetString, text);
    default:
      return slot.message.GetReflection()->ClearField(&slot.message, slot.field);
  }
}

std::string SpoilList(Message& message, const FieldDescriptor* field, Random& random) {
  const Reflection& reflection = *message.GetReflection();
  const int size = reflection.FieldSize(message, field);
  if (size == 0 && field->message_type() != nullptr) {
    reflection.AddMessage(&message, field);
    return " given an empty element";
  }
  if (size == 0) return " left empty";
  const int kind = random.Below(5);
  if (kind == 0) {
    reflection.ClearField(&message, field);
    return " emptied";
  }
  if (kind <= 2) {
    reflection.SwapElements(&message, field, random.Below(size), size - 1);
    if (kind == 1) return " reordered";
    reflection.RemoveLast(&message, field);
    return " shortened";
  }
  // Merging a copy that holds nothing but the list appends the list.
  const std::unique_ptr<Message> list(message.New());
  const std::unique_ptr<Message> rest(message.New());
  rest->CopyFrom(message);
  reflection.SwapFields(rest.get(), list.get(), {field});
  const size_t most = kMostRepeatedBytes / std::max<size_t>(list->ByteSizeLong(), 1);
  const size_t copies = std::min<size_t>(kind == 3 ? 1 : 300, most);
  for (size_t i = 0; i < copies; ++i) message.MergeFrom(*list);
  return Cat(" repeated ", copies, " more times");
}

// Mostly a field that is set. A map's own layers are never added, since nothing would read them.
const FieldDescriptor* PickField(const Message& message, int depth, Random& random) {
  std::vector<const FieldDescriptor*> set;
  message.GetReflection()->ListFields(message, &set);
  if (!set.empty() && (depth == 0 || random.Chance(0.85))) return random.Pick(set);
  const google::protobuf::Descriptor& type = *message.GetDescriptor();
  return type.field_count() == 0 ? nullptr : type.field(random.Below(type.field_count()));
}

}  // namespace

std::string Spoil(Message& message, Random& random) {
  std::string path;
  Message* at = &message;
  for (int depth = 0; depth < kDeepest; ++depth) {
    const FieldDescriptor* field = PickField(*at, depth, random);
    if (field == nullptr) break;
    path += Cat(depth > 0 ? "." : "", field->name());
    const Reflection& reflection = *at->GetReflection();
    int index = -1;
    if (field->is_repeated()) {
      const int size = reflection.FieldSize(*at, field);
      if (size == 0 || random.Chance(0.25)) return path + SpoilList(*at, field, random);
      index = random.Below(size);
      path += Cat("[", index, "]");
    }
    if (field->message_type() == nullptr || (index < 0 && random.Chance(0.04))) {
      SpoilValue({*at, field, index}, random);
      return path + " changed";
    }
    at = index < 0 ? reflection.MutableMessage(at, field)
                   : reflection.MutableRepeatedMessage(at, field, index);
  }
  return path + " kept";
}

std::string SpoilBytes(std::string bytes, Random& random) {
  constexpr std::string_view kDigits = "0123456789";
  const size_t at = random.Below(Count(bytes));
  const size_t length = random.Between(1, 16);
  switch (random.Below(5)) {
    case 0:
      return bytes.erase(at, random.Chance(0.2) ? bytes.size() : length);
    case 1:
      return bytes.insert(at, bytes.substr(random.Below(Count(bytes)), length));
    case 2:
      return bytes.replace(at, 1, 1, static_cast<char>(random.Below(256)));
    case 3:
      return bytes.replace(at, 4, "\xFF\xFF\xFF\x7F");
    default:
      const size_t first = std::min(bytes.find_first_of(kDigits, at), bytes.size());
      const size_t end = bytes.find_first_not_of(kDigits, first);
      return bytes.replace(first, end - first, Cat(OddInteger(0, random)));
  }
}

}  // namespace mapwright::fuzz
