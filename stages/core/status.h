// Errors, and what each kind means to the command that meets it.
//
// A message is one line without the command's name: what is wrong and where,
// and what would be right.
#pragma once

#include <absl/status/status.h>
#include <absl/status/statusor.h>
#include <absl/strings/str_cat.h>

#include <string>
#include <string_view>
#include <utility>

namespace mapwright {
namespace internal {

// Debian's Abseil has a string_view of its own.
inline absl::string_view Piece(std::string_view text) { return {text.data(), text.size()}; }
template <typename T>
const T& Piece(const T& value) {
  return value;
}

}  // namespace internal

// absl::StrCat that also takes std::string_view.
template <typename... Parts>
std::string Cat(const Parts&... parts) {
  return absl::StrCat(internal::Piece(parts)...);
}

// Bad usage or unreadable input. The command stops with exit status 2.
template <typename... Parts>
absl::Status BadInput(const Parts&... parts) {
  return absl::InvalidArgumentError(Cat(parts...));
}

// This attempt found no valid layer. The stage tries again, within a bound.
template <typename... Parts>
absl::Status Unlucky(const Parts&... parts) {
  return absl::AbortedError(Cat(parts...));
}

// No further attempt would help. The stage drops the map.
template <typename... Parts>
absl::Status Exhausted(const Parts&... parts) {
  return absl::ResourceExhaustedError(Cat(parts...));
}

// Whether an error means that no valid map came out, rather than bad usage or input.
inline bool IsNoResult(const absl::Status& status) {
  return absl::IsAborted(status) || absl::IsResourceExhausted(status);
}

// `status`, saying first where it arose.
inline absl::Status About(std::string_view where, const absl::Status& status) {
  return status.ok() ? status : absl::Status(status.code(), Cat(where, ": ", status.message()));
}

// `error`, saying which map it is about unless that is the first.
inline absl::Status AboutMap(const absl::Status& error, size_t position) {
  return position == 0 ? error : About(Cat("map ", position), error);
}

// The error for a stream that was finished properly but holds no map.
inline absl::Status NoMapCameIn() {
  return Exhausted("no map came in; an earlier stage dropped them all");
}

}  // namespace mapwright

#define MW_RETURN_IF_ERROR(expression)                                            \
  do {                                                                            \
    if (absl::Status mw_status = (expression); !mw_status.ok()) return mw_status; \
  } while (false)

#define MW_JOIN_TOKENS(a, b) a##b
#define MW_UNIQUE_NAME(line) MW_JOIN_TOKENS(mw_result_, line)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define MW_ASSIGN_OR_RETURN(target, expression)                                 \
  auto MW_UNIQUE_NAME(__LINE__) = (expression);                                 \
  if (!MW_UNIQUE_NAME(__LINE__).ok()) return MW_UNIQUE_NAME(__LINE__).status(); \
  target = *std::move(MW_UNIQUE_NAME(__LINE__))
// NOLINTEND(bugprone-macro-parentheses)
