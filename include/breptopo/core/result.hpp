#pragma once

#include <breptopo/core/error.hpp>

#include <cstdio>
#include <cstdlib>
#include <optional>
#include <utility>

namespace breptopo {
namespace detail {

/// Reading the value of a failed Result is a programmer's mistake, so it stops the program.
[[noreturn]] inline void abort_on_unchecked(const Error& error) {
  std::fprintf(stderr, "breptopo: used the value of a failed result: %s\n", error.message.c_str());
  std::abort();
}

}  // namespace detail

/// A value, or the Error that prevented it. Test it before using the value.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(const T& value) : value_(value) {}
  Result(T&& value) : value_(std::move(value)) {}
  Result(Error error) : error_(std::move(error)) {}

  explicit operator bool() const { return value_.has_value(); }

  T& operator*() & { return *operator->(); }
  const T& operator*() const& { return *operator->(); }
  /// By value, so that `for (auto x : *make())` does not dangle.
  T operator*() && { return std::move(*operator->()); }
  T* operator->() {
    if (!value_) detail::abort_on_unchecked(error_);
    return &*value_;
  }
  const T* operator->() const {
    if (!value_) detail::abort_on_unchecked(error_);
    return &*value_;
  }

  /// Meaningful only if the result tests false.
  [[nodiscard]] const Error& error() const { return error_; }

 private:
  std::optional<T> value_;
  Error error_;
};

/// Success, or the Error that prevented it.
template <>
class [[nodiscard]] Result<void> {
 public:
  Result() = default;
  Result(Error error) : failed_(true), error_(std::move(error)) {}

  explicit operator bool() const { return !failed_; }
  [[nodiscard]] const Error& error() const { return error_; }

 private:
  bool failed_ = false;
  Error error_;
};

}  // namespace breptopo
